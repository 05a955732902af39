package org.splitlink.config.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.splitlink.design.Design;
import org.splitlink.design.Designer;
import org.splitlink.design.Rules;
import org.splitlink.formats.text.Document;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

/** Scenarios for tests. */
final class Scenarios {
    static final Path ROOT = Path.of(System.getProperty("splitlink.root"));
    static final Path EXAMPLES = ROOT.resolve("scenarios/examples");
    static final Path COVARIANCES = ROOT.resolve("scenarios/src/test/resources/covariances");

    static final String TWO_USERS = """
            users:
              - {name: ue1, gain_db: -105, cluster_angles_deg: [-20, 3]}
              - {name: ue2, x_m: 80, y_m: 35}
            """;

    /** Every key away from its default. */
    static final String EVERY_KEY = """
            format: 1
            seed: 9007199254740993
            blocks: 2e4
            array: {antennas: 8, spacing_wavelengths: 0.4}
            coherence: {samples: 100, pilot_samples: 4}
            power: {downlink_dbm: 31, pilot_dbm: 11, noise_dbm: -91}
            scattering: {angular_spread_deg: 5, clusters: 2, cluster_range_deg: 0}
            path_loss: {at_1m_db: -30, exponent: 3, shadowing_std_db: 0}
            users:
              - {name: 007, gain_db: -105, cluster_angles_deg: [-20, 3.125], pilot: 3}
              - {x_m: 0, y_m: 100, velocity_mps: [1, -2]}
            scheme:
              rate_splitting: false
              estimator: ls
              precoder: rzf
              normalisation: per-block
              common_weights: [2, -1]
              allocation: fixed
              common_share: 0.5
              private_shares: [0.3, 0.2]
              sic: data-aided
              moment_blocks: 500
            link:
              symbols: gaussian
              frame_blocks: 20
              receiver: tracking
              feedback: {delay_blocks: 3, harq: true, max_transmissions: 2, rate_adaptation: true, target_bler: 0.2}
            mobility: {block_duration_ms: 2, refresh_blocks: 300}
            timeline:
              - {block: 50, set: {scheme.allocation: equal, scheme: {common_weights: equal}}}
              - {block: 60, leave: 007}
              - {block: 80, join: {name: late, x_m: -60, y_m: 90, gain_db: -99}}
            """;

    private Scenarios() {}

    static ScenarioSource source(String text, String... settings) {
        ScenarioSource source = ScenarioSource.of(Document.parse("cell.yaml", text), COVARIANCES);
        for (String setting : settings) {
            source = source.withSetting(setting);
        }
        return source;
    }

    static Setup setup(String text, String... settings) {
        return source(text, settings).load().scenario().setup();
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files
                    .filter(file -> file.toString().endsWith(".yaml")
                            && !file.toString().endsWith("-study.yaml"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    static List<Document> reference(String file) {
        return Document.read(ROOT.resolve("sim-core/src/test/resources/reference/" + file))
                .items();
    }

    static Document referenceCase(String file, String name) {
        return reference(file).stream()
                .filter(each -> each.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Design design(Scenario scenario) {
        return new Designer().design(scenario.setup(), Rules.of(scenario.setup().scheme()), scenario.seed());
    }
}
