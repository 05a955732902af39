package org.splitlink.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReleasedCommandsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/release-1.0.0/options.csv", numLinesToSkip = 1)
    void everyCommandKeepsItsOptions(String command, String options) {
        String help =
                Released.succeeds((Object[]) (command + " --help").split(" ")).out();

        assertThat(help).contains("splitlink " + command);
        for (String option : options.split(" ", -1)) {
            // One that took no value must not come to need one.
            assertThat(help)
                    .containsPattern("(?m)^  (-\\w, |    )" + option + (option.endsWith("=") ? "" : "[\\s\\[]"));
        }
    }

    @Test
    void theOptionsThatNoCommandListsStay(@TempDir Path out) {
        Released.repeat("bounds", out, "--resume", "--trace");

        assertThat(Released.succeeds("--version").out()).contains("1.");
        assertThat(Released.succeeds("-V")).isEqualTo(Released.succeeds("--version"));
        assertThat(Released.succeeds("-h")).isEqualTo(Released.succeeds("--help"));
    }

    @Test
    void boundsResumeOverStoredBoundsButOverNothingElse(@TempDir Path out) throws IOException {
        Path result = out.resolve("result.json");
        String bounds = Files.readString(Released.SAMPLES.resolve("whole/bounds/result.json"));
        Files.writeString(result, bounds);
        Released.repeat("bounds", out, "--resume");

        String simulated = Files.readString(Released.SAMPLES.resolve("whole/gaussian/result.json"));
        String ofOwnCode = bounds.replaceFirst("\\{", "{\"replaced_by_own_code\": [\"scheme.precoder\"],");
        for (String other : List.of(simulated, ofOwnCode, bounds.substring(0, bounds.length() - 9), "[]", "")) {
            Files.writeString(result, other);
            assertThat(Released.attempt("bounds", out, "--resume").err()).contains("holds other results");
            assertThat(result).hasContent(other);
        }
    }

    @Test
    void aLineOfBlerKeepsItsFields() throws IOException {
        String command = "bler --bits-per-symbol=2 --info-bits=100 --coded-bits=300 --es-n0-db=10 --codewords=5 --json";

        new Fields("mean_iterations")
                .assertHeld(
                        "bler",
                        Fields.read(Released.SAMPLES.resolve("bler.jsonl")),
                        Fields.JSON.readTree(
                                Released.succeeds((Object[]) command.split(" ")).out()));
    }
}
