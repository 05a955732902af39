package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

class ReferenceOptimaTest {
    private record Target(String key, String allocation, String sic, boolean splitting) {}

    private static final List<Target> TARGETS = List.of(
            new Target("equal_sum_se", "equal", "mean-gain", true),
            new Target("ila_wf_sum_se", "ila-wf", "mean-gain", true),
            new Target("sum_se_without_splitting", "sum-se", "mean-gain", false),
            new Target("sum_se", "sum-se", "mean-gain", true),
            new Target("sum_se_data_aided", "sum-se", "data-aided", true),
            new Target("max_min_without_splitting", "max-min", "mean-gain", false),
            new Target("max_min", "max-min", "mean-gain", true),
            new Target("max_min_data_aided", "max-min", "data-aided", true));

    private static final Map<String, DoubleSummaryStatistics> PERCENT_REACHED = new LinkedHashMap<>();

    @AfterAll
    static void printWhatWasReached() {
        PERCENT_REACHED.forEach((key, percent) -> System.out.printf(
                Locale.ROOT, "optima.json, %s: %.3f%% to %.3f%%%n", key, percent.getMin(), percent.getMax()));
    }

    @TestFactory
    List<DynamicTest> allocationsReachTheBestKnownValues() {
        List<DynamicTest> tests = new ArrayList<>();
        for (JsonNode layout : Setups.reference("optima.json")) {
            tests.add(DynamicTest.dynamicTest(layout.get("name").asText(), () -> compare(layout)));
        }
        assertThat(tests).hasSize(9);
        return tests;
    }

    private static void compare(JsonNode layout) {
        Designer designer = new Designer();
        for (Target target : TARGETS) {
            Scheme scheme = Setups.withSplitting(
                    Setups.scheme("mmse", "mr", target.allocation(), target.sic()), target.splitting());
            Setup setup = Setups.of(layout.get("scenario")).withScheme(scheme);
            SpanResult result = SpanResult.of(designer.design(setup, Rules.of(scheme), 1));
            double best = layout.get("best_known").get(target.key()).asDouble();
            double percent = 100 * Measures.of(target.allocation(), result) / best;
            PERCENT_REACHED
                    .computeIfAbsent(target.key(), unused -> new DoubleSummaryStatistics())
                    .accept(percent);
            assertThat(percent).as(target.key()).isGreaterThanOrEqualTo(99.9);
            assertThat(Measures.totalShare(result)).isLessThanOrEqualTo(1 + 1e-12);
            if (target.key().equals("sum_se")) {
                double unsplit =
                        layout.at("/best_known/sum_se_without_splitting").asDouble();
                assertThat(result.sum().boundSeWithoutSplitting()).isCloseTo(unsplit, withinPercentage(0.1));
            }
        }
    }
}
