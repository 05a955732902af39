package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FurtherColumnsTest {
    @Test
    void columnsThatTheFirstReleaseIgnoredAreReadOnRequest(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("users.csv"), "gain_db,angle_1_deg,Elevation (deg)\n-100,10,3\n");
        ScenarioSource source = ScenarioSource.parse("users_file: users.csv", folder);

        assertThat(source.load().scenario().setup().users().get(0).fading())
                .hasFieldOrPropertyWithValue("elevationDeg", 0.0);
        assertThat(source.load().warnings()).singleElement().asString().endsWith("to read elevation_deg");
        assertThat(source.withSetting("users_file_further_columns=true")
                        .withSetting("scattering.model=gaussian")
                        .load()
                        .scenario()
                        .setup()
                        .users()
                        .get(0)
                        .fading())
                .hasFieldOrPropertyWithValue("elevationDeg", 3.0);
    }
}
