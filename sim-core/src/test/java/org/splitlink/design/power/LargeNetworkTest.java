package org.splitlink.design.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Grouping;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Allocates in large networks, and prints the processor time that it takes. */
@EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
class LargeNetworkTest {
    @ParameterizedTest
    @CsvSource({"16,160,1,100,CELL", "100,40,100,4,ALL", "100,40,100,4,CELL"})
    void maxMinImprovesOnEqualPowers(int sites, int users, int serving, int antennas, Grouping layer) {
        Scheme scheme = Setups.scheme("mmse", "mr", "max-min", "data-aided");
        Setup setup = TestNetworks.grid(sites, users, serving, antennas, 10, scheme, new Random(1));
        PowerProblem problem = Allocated.problem(TestNetworks.with(setup, "max-min", List.of(layer), null));
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Allocated found = Allocated.of(problem, FairAllocation.maxMin());
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%d sites, %d beams: least SE %.4f in %.1f s%n",
                sites,
                problem.beams().size(),
                found.measure(),
                seconds);
        assertThat(found.busiest()).isCloseTo(1, within(1e-12));
        assertThat(found.measure())
                .isGreaterThan(RealArrays.min(
                        problem.privateModel().rates(problem.equalShares()).totals()));
    }
}
