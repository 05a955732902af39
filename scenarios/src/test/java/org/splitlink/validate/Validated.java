package org.splitlink.validate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.splitlink.cli.Invocation;

/** One {@code validate} command, and what it saved. */
record Validated(int status, String text, Path folder, JsonNode result) {
    static final boolean LONG = Boolean.getBoolean("splitlink.long");
    static final Path EXAMPLE = Invocation.ROOT.resolve("scenarios/examples/claims");

    /** A cell whose blocks cost little. */
    static final String SMALL_CELL = """
            array: {antennas: 8}
            coherence: {samples: 24, pilot_samples: 4}
            power: {downlink_dbm: 30}
            users:
              - {name: near, gain_db: -100, cluster_angles_deg: [-20, 3, 31]}
              - {name: far, gain_db: -104, cluster_angles_deg: [-45, 10, 40]}
            scheme: {allocation: fixed, common_share: 0.6, private_shares: [0.2, 0.2]}
            link: {symbols: gaussian}
            """;

    /** Saves to a new folder beside the scenario, with no report. */
    static Validated of(Path scenario, Object... options) throws IOException {
        return in(Files.createTempDirectory(scenario.getParent(), "out"), scenario, options);
    }

    static Validated in(Path folder, Path scenario, Object... options) throws IOException {
        Invocation command = Invocation.of(
                Stream.concat(Stream.of("validate", scenario, "--out", folder, "--no-report"), Stream.of(options))
                        .toArray());
        Path file = folder.resolve("result.json");
        ObjectMapper mapper = new ObjectMapper();
        return new Validated(
                command.status(),
                command.err() + command.out(),
                folder,
                Files.exists(file) ? mapper.readTree(file.toFile()) : mapper.missingNode());
    }

    static JsonNode reference(String file) throws IOException {
        return new ObjectMapper()
                .readTree(Invocation.ROOT
                        .resolve("sim-core/src/test/resources/reference/" + file)
                        .toFile());
    }

    JsonNode get(String field) {
        return result.path("validation").path(field);
    }

    long blocks() {
        return get("blocks").asLong();
    }

    /** As in "ue2 private". */
    List<String> disagreeing() {
        List<String> names = new ArrayList<>();
        get("disagreeing")
                .forEach(row -> names.add(
                        row.get("user").asText() + " " + row.get("stream").asText()));
        return names;
    }
}
