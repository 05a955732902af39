package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.config.study.Studies;

/** Files that version 1.0.0 wrote. A later one may add fields and simulate otherwise, but must read them whole. */
class StoredFormatsTest {
    private static final Path STORED = Invocation.ROOT.resolve("scenarios/src/test/resources/format-1");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"scenario.yaml", "bounds/result.json"})
    void aScenarioKeepsItsMeaningAndAResultItsFields(String file) throws IOException {
        assertThat(succeeds("bounds", STORED.resolve(file), "--out", folder)
                        .err()
                        .lines())
                .allMatch(line -> line.contains("version is \"1.0.0\""));

        JsonNode stored = result(STORED.resolve("bounds"));
        JsonNode now = result(folder);
        assertHolds(now.get("scenario"), stored.get("scenario"), true);
        assertHolds(now, stored, false);
        assertThat(now.at("/sum/bound_se").asDouble())
                .isCloseTo(stored.at("/sum/bound_se").asDouble(), withinPercentage(1e-3));
    }

    @Test
    void aStudyGivesItsGrid() throws IOException {
        succeeds("sweep", STORED.resolve("study.yaml"), "--no-report", "--out", folder);

        List<Map<String, String>> rows = Studies.rows(folder.resolve("results.csv"));

        assertThat(rows).hasSize(16).allMatch(row -> row.get("fingerprint").isEmpty());
        assertThat(rows.get(15))
                .containsEntry("power.downlink_dbm", "30")
                .containsEntry("scheme.allocation", "max-min")
                .containsEntry("variant", "split")
                .containsEntry("drop", "1");
    }

    @Test
    void aTraceGivesItsMessages() throws IOException {
        Invocation all = succeeds("trace", "show", STORED.resolve("gaussian"), "--json");
        List<String> block = succeeds("trace", "show", STORED.resolve("gaussian"), "--json", "--blocks=4:5")
                .out()
                .lines()
                .toList();

        assertThat(all.err()).isEmpty();
        assertThat(all.out().lines().filter(line -> line.contains("\"type\":\"pilot\"")))
                .hasSize(2 * 8);
        List<String> stored = Files.readAllLines(STORED.resolve("gaussian/block-4.jsonl"));
        assertThat(block).isNotEmpty().hasSameSizeAs(stored);
        for (int line = 0; line < stored.size(); line++) {
            assertHolds(JSON.readTree(block.get(line)), JSON.readTree(stored.get(line)), true);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "coded"})
    void aCheckpointGivesItsResultAndResumesToTheRightEnd(String name) throws IOException {
        Path resumed = Files.createDirectory(folder.resolve("resumed"));
        for (String file : List.of("checkpoint.bin", "trace.slt", "trace.slt.index")) {
            Files.copy(STORED.resolve(name).resolve(file), resumed.resolve(file));
        }
        JsonNode stored = result(STORED.resolve(name));

        JsonNode again = run(name, "resumed", "--resume");
        assertHolds(again, stored, false);
        for (String figure : List.of("/fingerprint", "/blocks_done", "/sum/delivered_se", "/users/0/bits")) {
            assertHolds(again.requiredAt(figure), stored.requiredAt(figure), true);
        }

        JsonNode extended = run(name, "resumed", "--resume", "--set=blocks=100");
        assertThat(extended.get("blocks_done").asInt()).isEqualTo(100);
        succeeds("trace", "diff", STORED.resolve(name), resumed, "--blocks=0:" + stored.get("blocks_done"));

        // A coded run's first blocks had the rates of 1.0.0, so no uninterrupted run of today need equal it.
        if (name.equals("gaussian")) {
            assertThat(run(name, "short").get("fingerprint")).isEqualTo(stored.get("fingerprint"));
            JsonNode whole = run(name, "whole", "--set=blocks=100");
            assertThat(extended.equals(StoredFormatsTest::compareButForRounding, whole))
                    .as("%s, but uninterrupted %s", extended, whole)
                    .isTrue();
        }
    }

    /** A checkpoint keeps its bounds, and 1.0.0 added their terms in another order. */
    private static int compareButForRounding(JsonNode one, JsonNode other) {
        return one.equals(other) || (one.isDouble() && Math.abs(one.doubleValue() / other.doubleValue() - 1) < 1e-14)
                ? 0
                : 1;
    }

    private JsonNode run(String name, String out, String... options) throws IOException {
        succeeds(Stream.concat(
                        Stream.of("run", STORED.resolve(name + ".yaml"), "--no-report", "--out", folder.resolve(out)),
                        Stream.of(options))
                .toArray());
        return result(folder.resolve(out));
    }

    /** Every stored field is still there, with the same type and, if asked, the same value. */
    private static void assertHolds(JsonNode now, JsonNode stored, boolean sameValues) {
        assertThat(now.getNodeType()).as("what was %s", stored).isEqualTo(stored.getNodeType());
        if (stored.isObject()) {
            stored.forEachEntry((name, field) -> assertHolds(now.required(name), field, sameValues));
        } else if (stored.isArray()) {
            for (int index = 0; index < stored.size(); index++) {
                assertHolds(now.required(index), stored.get(index), sameValues);
            }
        } else if (sameValues) {
            assertThat(now).isEqualTo(stored);
        }
    }

    private static JsonNode result(Path results) throws IOException {
        return JSON.readTree(results.resolve("result.json").toFile());
    }

    private static Invocation succeeds(Object... arguments) {
        Invocation invocation = Invocation.of(arguments);
        assertThat(invocation.status()).as(invocation.err()).isZero();
        return invocation;
    }
}
