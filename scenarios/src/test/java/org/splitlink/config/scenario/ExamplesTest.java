package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splitlink.config.scenario.Scenarios.EXAMPLES;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.formats.text.Document;
import org.splitlink.measure.results.SpanResult;

class ExamplesTest {
    @ParameterizedTest
    @MethodSource("org.splitlink.config.scenario.Scenarios#examples")
    void loadsWithoutAWarning(Path example) {
        assertThat(ScenarioSource.read(example).load().warnings()).isEmpty();
    }

    @Test
    void theHotspotIsTheReferenceLayout() {
        Document reference = Scenarios.referenceCase("optima.json", "hotspot, 4 users, 40 dBm")
                .get("scenario");
        assertThat(ScenarioSource.read(EXAMPLES.resolve("hotspot.yaml")).load().scenario())
                .isEqualTo(ScenarioSource.of(reference, EXAMPLES)
                        .withSetting("link.symbols=coded")
                        .load()
                        .scenario());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hotspot.yaml", "data-aided.yaml", "fairness.yaml"})
    void splittingPaysWhereAnExampleSaysSo(String example) {
        SpanResult bounds = SpanResult.of(Scenarios.design(
                ScenarioSource.read(EXAMPLES.resolve(example)).load().scenario()));
        assertThat(bounds.design().commonShare()).isPositive();
        assertThat(bounds.sum().boundSe()).isGreaterThan(1.01 * bounds.sum().boundSeWithoutSplitting());
    }
}
