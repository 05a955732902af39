package org.splitlink.design.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Grouping;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.UnsupportedSetupException;

class NetworkAllocationsTest {
    @ParameterizedTest
    @ValueSource(strings = {"equal", "sum-se", "max-min", "proportional-fair"})
    void eachFillsABudgetAndLosesNothingByALayer(String allocation) {
        for (int seed = 0; seed < 10; seed++) {
            Setup setup = RandomNetworks.of(seed);
            List<Grouping> layers = setup.scheme().layers();
            // Under NOMA a user can get nothing at any power: a decoder on another pilot has no mean gain on its
            // stream.
            PowerProblem problem = Allocated.problem(TestNetworks.with(
                    setup, allocation, List.of(), setup.scheme().noma()));
            double fewer =
                    new Allocated(problem, new Split(problem.equalShares(), problem.silentCommonBeams())).measure();
            for (int count = 0; count <= layers.size(); count++) {
                Allocated found = Allocated.of(TestNetworks.with(
                        setup,
                        allocation,
                        layers.subList(0, count),
                        setup.scheme().noma()));
                assertThat(found.busiest()).isCloseTo(1, within(1e-12));
                assertThat(found.measure())
                        .as("seed %d, %d layers", seed, count)
                        .isGreaterThanOrEqualTo(fewer * (1 - 1e-9));
                fewer = found.measure();
            }
        }
    }

    @Test
    void equalGivesALayerOneShareOfEveryBudgetInEqualParts() {
        int split = 0;
        for (int seed = 0; seed < 20; seed++) {
            Setup setup = RandomNetworks.of(seed);
            Allocated found = Allocated.of(setup);
            StreamLayout layout = setup.layout();
            Map<Integer, Double> byLayer = new HashMap<>();
            for (int b = 0; b < found.shares().length; b++) {
                Beam beam = found.problem().beams().get(b);
                int layer = layout.stream(beam.stream()).layer();
                int peers = layout.sentBy(beam.site())
                        .filter(s -> layout.stream(s).layer() == layer)
                        .size();
                double share = peers * found.shares()[b] * setup.totalBudgetMw() / setup.budgetMw(beam.site());
                assertThat(share).isCloseTo(byLayer.computeIfAbsent(layer, unused -> share), within(1e-12));
            }
            split += byLayer.get(found.problem().layers()) < 0.99 ? 1 : 0;
        }
        assertThat(split).isPositive();
    }

    @Test
    void fixedKeepsTheListedSharesOrNamesTheSiteThatCannot() {
        Setup setup = TestNetworks.grid(3, 3, 2, 8, 2, Setups.scheme(), new Random(1));
        setup = TestNetworks.with(setup, "fixed", List.of(Grouping.ALL, Grouping.CELL), Grouping.GROUP);
        Allocated found = Allocated.of(withShares(setup, 0.2, 0.1, 0, 0.05));
        double[] byStream = found.problem().privateModel().streamShares(found.shares());
        assertThat(Arrays.copyOf(byStream, 4)).containsExactly(new double[] {0.1, 0, 0.05, 0.1}, within(1e-15));
        assertThat(RealArrays.sum(byStream)).isCloseTo(0.35, within(1e-15));

        Setup mostlyCommon = withShares(TestNetworks.with(setup, "fixed", List.of(), null), 0.9, 0.1, 0, 0);
        assertThat(Allocated.of(mostlyCommon).busiest()).isCloseTo(1, within(1e-12));
        Setup greedy = withShares(setup, 0, 1, 0, 0);
        assertThatThrownBy(() -> Allocated.of(greedy))
                .isInstanceOf(UnsupportedSetupException.class)
                .hasMessageContaining("ask site bs");
    }

    private static Setup withShares(Setup setup, double common, double... privates) {
        return Edits.with(
                Edits.with(setup, "scheme.commonShare", common), "scheme.privateShares", RealArrays.toList(privates));
    }

    @Test
    void ilaWfIsForThePapersLayoutAlone() {
        Setup one = TestNetworks.grid(1, 6, 1, 8, 2, Setups.scheme(), new Random(1));
        Setup two = TestNetworks.grid(2, 6, 1, 8, 2, Setups.scheme(), new Random(1));
        Map.of(
                        "one site", TestNetworks.with(two, "ila-wf", List.of(Grouping.ALL), null),
                        "at most one common stream", TestNetworks.with(one, "ila-wf", List.of(Grouping.PILOT), null),
                        "without NOMA", TestNetworks.with(one, "ila-wf", List.of(), Grouping.ALL))
                .forEach((reason, setup) -> assertThatThrownBy(() -> Allocated.of(setup))
                        .isInstanceOf(UnsupportedSetupException.class)
                        .hasMessageContaining(reason));
        assertThat(Allocated.of(TestNetworks.with(one, "ila-wf", List.of(), null))
                        .measure())
                .isPositive();
    }

    @Test
    void maxMinWeightsServeEachSitesWeakestOwnerBest() {
        Random random = new Random(1);
        for (int seed = 0; seed < 10; seed++) {
            Setup setup = Edits.with(RandomNetworks.of(seed), "scheme.commonWeights", new Scheme.MaxMinWeights());
            double[] best = weakestOwners(setup);
            for (int trial = 0; trial < 5; trial++) {
                List<Double> weights =
                        random.doubles(setup.users().size()).boxed().toList();
                double[] other =
                        weakestOwners(Edits.with(setup, "scheme.commonWeights", new Scheme.ListedWeights(weights)));
                for (int b = 0; b < best.length; b++) {
                    assertThat(best[b]).isGreaterThanOrEqualTo(other[b] * (1 - 1e-6));
                }
            }
        }
    }

    /** By beam, the least Re E{h_kᴴw}/√D_k of the owners that its site serves. */
    private static double[] weakestOwners(Setup setup) {
        PowerProblem problem = Allocated.problem(setup);
        double[] shares = problem.equalShares();
        SinrModel model = problem.commonBeams(shares).model();
        double[] least = RealArrays.filled(shares.length, Double.POSITIVE_INFINITY);
        for (int b = 0; b < least.length; b++) {
            Beam beam = model.beams().get(b);
            for (int k : model.layout().stream(beam.stream())
                    .owners()
                    .filter(setup.network().servedBy(beam.site())::contains)
                    .toArray()) {
                double reaching = 1
                        + IntStream.range(0, problem.users())
                                .mapToDouble(model.gains(k, shares)::power)
                                .sum();
                least[b] = Math.min(least[b], model.moments().get(b).meanReal(k) / Math.sqrt(reaching));
            }
        }
        return least;
    }
}
