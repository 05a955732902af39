package org.splitlink.design.power;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.Setups;
import org.splitlink.network.Grouping;
import org.splitlink.network.settings.Setup;

class NetworkOptimaTest {
    @ParameterizedTest
    @ValueSource(strings = {"max-min", "sum-se"})
    void allocationsReachTheBestKnownValues(String allocation) {
        DoubleSummaryStatistics reached = new DoubleSummaryStatistics();
        SoftAssertions softly = new SoftAssertions();
        for (JsonNode layout : Setups.reference("network-optima.json")) {
            Setup setup = TestNetworks.of(layout.get("scenario"));
            for (JsonNode known : layout.get("best_known")) {
                JsonNode scheme = known.get("scheme");
                List<Grouping> layers = new ArrayList<>();
                scheme.path("layers").forEach(layer -> layers.add(grouping(layer)));
                Grouping noma = scheme.has("noma") ? grouping(scheme.get("noma")) : null;
                Allocated found = Allocated.of(TestNetworks.with(setup, allocation, layers, noma));
                double percent = 100 * found.measure() / known.get(allocation).asDouble();
                reached.accept(percent);
                softly.assertThat(percent)
                        .as("%s, %s", layout.get("name"), scheme)
                        .isGreaterThanOrEqualTo(99.5);
                softly.assertThat(found.busiest()).isLessThanOrEqualTo(1 + 1e-12);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "network-optima.json, %s: %.3f%% to %.3f%%%n",
                allocation,
                reached.getMin(),
                reached.getMax());
        softly.assertThat(reached.getCount()).isEqualTo(22);
        softly.assertAll();
    }

    private static Grouping grouping(JsonNode name) {
        return Grouping.valueOf(name.asText().toUpperCase(Locale.ROOT));
    }
}
