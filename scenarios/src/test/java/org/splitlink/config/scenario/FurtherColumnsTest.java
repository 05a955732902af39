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
        Files.writeString(folder.resolve("users.csv"), "gain_db,angle_1_deg,Pilot (dBm)\n-100,10,3\n");
        ScenarioSource source = ScenarioSource.parse("users_file: users.csv", folder);

        assertThat(source.load().scenario().setup().pilots().get(0).powerDbm()).isEqualTo(20);
        assertThat(source.load().warnings()).singleElement().asString().endsWith("to read pilot_dbm");
        assertThat(source.withSetting("users_file_further_columns=true")
                        .load()
                        .scenario()
                        .setup()
                        .pilots()
                        .get(0)
                        .powerDbm())
                .isEqualTo(3);
    }
}
