package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.design.bounds.RateModel;
import org.splitlink.design.power.Allocation;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.Fairness;
import org.splitlink.design.power.Goal;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.power.Split;
import org.splitlink.design.power.SumSeAllocation;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Reception;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

class ErgodicDesignTest {
    private static Setup ergodic(Setup setup, String allocation, int blocks) {
        return setup.withScheme(Edits.with(
                setup.scheme(), "bound", Scheme.Bound.ERGODIC, "allocation", allocation, "momentBlocks", blocks));
    }

    /** Some have flawed hardware, and some precode centrally. */
    private static Setup network(long seed) {
        Setup setup = RandomNetworks.of(seed);
        if (seed % 2 == 0) {
            setup = Edits.with(setup, "hardware.bsTx", 0.9, "hardware.ueRx", 0.8);
        }
        return seed % 3 == 0 ? Edits.with(setup, "scheme.cooperation", Scheme.Cooperation.CENTRAL) : setup;
    }

    /** Hands a problem to a test. */
    private static Design designWith(Setup setup, BiConsumer<PowerProblem, Split> check) {
        Allocation spy = new Allocation() {
            @Override
            public double[] withoutSplitting(PowerProblem problem) {
                return problem.equalShares();
            }

            @Override
            public Split withSplitting(PowerProblem problem, double[] unsplit) {
                double[] shares = new double[problem.beams().size()];
                Arrays.setAll(shares, b -> problem.beams().get(b).stream() % 5 == 4 ? 0 : 1 + b % 3);
                shares = RealArrays.scaled(1 / RealArrays.sum(shares), shares);
                CommonBeams common = problem.commonBeams(shares);
                Split split = new Split(problem.budgets(common).filled(shares), common);
                check.accept(problem, split);
                return split;
            }
        };
        return new Designer().design(setup, Rules.of(setup.scheme()).withAllocation(spy), 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 9, 12})
    void theRatesThatAreFittedAreTheBoundOnOtherBlocks(long seed) {
        List<double[]> fitted = new ArrayList<>();
        Setup setup = ergodic(network(seed), "equal", 3001);
        Design design = designWith(
                setup,
                (problem, split) -> fitted.add(
                        problem.rates(split.common()).at(split.shares()).rates()));

        for (Reception reception : design.layout().receptionsOf(design.powered())) {
            double sinr = setup.coherence().sinr(fitted.get(0)[reception.index()]);
            double error = Math.sqrt(2 * design.sinrVariance(reception));
            assertThat(Math.abs(sinr - design.sinr(reception))).isBetween(1e-5 * error, 4.5 * error);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 9, 12})
    void slopesAreTheRatesDerivatives(long seed) {
        designWith(ergodic(network(seed), "equal", 301), (problem, split) -> {
            RateModel model = problem.rates(split.common());
            double[] prices = new Random(seed)
                    .doubles(problem.layout().receptions().size())
                    .toArray();
            RateModel.Slopes slopes = model.at(split.shares()).slopes(prices);
            for (int b = 0; b < split.shares().length; b++) {
                double[] up = split.shares();
                double[] down = split.shares();
                up[b] *= Math.exp(0.01);
                down[b] /= Math.exp(0.01);
                double change = RealArrays.dot(prices, model.at(up).rates())
                        - RealArrays.dot(prices, model.at(down).rates());
                assertThat(slopes.benefit()[b] - slopes.harm()[b]).isCloseTo(change / 0.02, within(1e-4));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"sum-se", "equal", "max-min"})
    void oneUserAloneGainsNothingFromSplitting(String allocation) {
        for (double dbm : new double[] {0, 30, 60}) {
            Scheme scheme = Setups.scheme("mmse", "mr", allocation, "data-aided");
            Design design = Setups.design(
                    ergodic(Setups.of(8, dbm, List.of(Setups.user("ue1", 0, -105, 20.0)), scheme), allocation, 2000));
            assertThat(design.rates().sum()).isCloseTo(design.sumSeWithoutSplitting(), within(1e-5));
        }
    }

    private static Setup twoUsers(Scheme.Bound bound) {
        List<User> users = List.of(Setups.user("ue1", 0, -100, 10.0), Setups.user("ue2", 0, -103, 20.0));
        Scheme scheme = Setups.scheme("mmse", "mr", "sum-se", "data-aided");
        return Setups.of(8, 30, users, Edits.with(scheme, "bound", bound, "momentBlocks", 2000));
    }

    @Test
    void noSharesOnAGridBeatTheSearch() {
        Setup setup = twoUsers(Scheme.Bound.ERGODIC);
        designWith(setup, (problem, ignored) -> {
            Allocation allocation = new SumSeAllocation();
            Split split = allocation.withSplitting(problem, allocation.withoutSplitting(problem));
            RateModel model = problem.rates(split.common());
            Goal goal = problem.goal(Fairness.SUM);
            double found = goal.value(model.at(split.shares()).rates());
            for (double first = -12; first <= 12; first += 0.5) {
                for (double second = -12; second <= 12; second += 0.5) {
                    double[] shares = {Math.exp(first), Math.exp(second), 1};
                    shares = RealArrays.scaled(1 / RealArrays.sum(shares), shares);
                    assertThat(goal.value(model.at(shares).rates())).isLessThan(found + 1e-5);
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource(Scheme.Bound.class)
    void aHeavierUserGetsMoreAndAllOfTheCommonStream(Scheme.Bound bound) {
        double before = -1;
        for (double weight : new double[] {0, 0.8, 1.25, 100}) {
            Design design = Setups.design(Edits.with(twoUsers(bound), "scheme.userWeights", List.of(1.0, weight)));
            assertThat(design.rates().portions(2)[weight > 1 ? 0 : 1]).isZero();
            assertThat(design.rates().totals()[1]).isGreaterThan(before - 1e-3);
            before = design.rates().totals()[1];
            if (weight == 0 || weight == 100) {
                assertThat(design.rates().totals()[weight == 0 ? 1 : 0])
                        .isLessThan(0.01 * design.rates().sum());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Scheme.Bound.class)
    void aCapSpreadsTheRateOverMoreStreams(Scheme.Bound bound) {
        ToDoubleFunction<Design> counted = design -> IntStream.range(0, 3)
                .mapToDouble(stream -> Math.min(1, design.rates().of(stream)))
                .sum();
        Design free = Setups.design(twoUsers(bound));
        Design capped = Setups.design(Edits.with(twoUsers(bound), "scheme.maxStreamSe", 1.0));
        assertThat(counted.applyAsDouble(capped)).isGreaterThan(counted.applyAsDouble(free) + 0.1);
    }

    @Test
    void weightsThatCannotServeAreRefused() {
        Setup setup = twoUsers(Scheme.Bound.HARDENING);
        assertThatThrownBy(() -> Setups.design(Edits.with(setup, "scheme.userWeights", List.of(1.0))))
                .hasMessageContaining("lists 1 weights, but there are 2 users");
        assertThatThrownBy(() -> Setups.design(Edits.with(setup, "scheme.userWeights", List.of(0.0, 0.0))))
                .hasMessageContaining("all zero");
        for (String allocation : List.of("max-min", "ila-wf")) {
            assertThatThrownBy(() -> Setups.design(Edits.with(
                            setup, "scheme.userWeights", List.of(1.0, 2.0), "scheme.allocation", allocation)))
                    .hasMessageContainingAll("scheme.user_weights", "use sum-se");
        }
    }
}
