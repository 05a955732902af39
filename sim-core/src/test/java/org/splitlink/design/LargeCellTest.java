package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Designs cells up to the largest size, and prints the processor time that each step takes. */
@EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
class LargeCellTest {
    @ParameterizedTest
    @CsvSource({"100,10", "100,100", "1000,10", "1024,256"})
    void everyAllocationImprovesOnEqualPowers(int antennas, int users) {
        List<User> layout = Layouts.clustered(users, 1, false, new Random(1));
        Designer designer = new Designer();
        Scheme plain = Setups.withSplitting(Setups.scheme(), false);
        SpanResult equal = timed("moments", designer, Setups.of(antennas, 30, layout, plain));
        for (String allocation : List.of("equal", "ila-wf", "sum-se", "max-min", "proportional-fair")) {
            Scheme scheme = Setups.scheme("mmse", "mr", allocation, "data-aided");
            SpanResult result = timed(allocation, designer, Setups.of(antennas, 30, layout, scheme));
            assertThat(Measures.of(allocation, result)).isGreaterThanOrEqualTo(Measures.of(allocation, equal));
        }
    }

    private static SpanResult timed(String step, Designer designer, Setup setup) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        SpanResult result = SpanResult.of(designer.design(setup, Rules.of(setup.scheme()), 1));
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "M = %d, K = %d, %s: %.3f s%n",
                setup.array().antennas(),
                setup.users().size(),
                step,
                seconds);
        return result;
    }
}
