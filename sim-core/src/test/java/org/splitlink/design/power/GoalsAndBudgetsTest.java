package org.splitlink.design.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitlink.design.bounds.HardeningRates;
import org.splitlink.design.bounds.RateModel;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.network.settings.Setup;

/** The search with goals, budgets and rates other than a scenario's. */
class GoalsAndBudgetsTest {
    private static final double NO_CAP = Double.POSITIVE_INFINITY;

    /** Streams that do not interfere, with the SE ln(1 + gain·share). */
    private record Parallel(double... gains) implements RateModel {
        @Override
        public Point at(double[] shares) {
            return new Point() {
                @Override
                public double[] rates() {
                    return IntStream.range(0, gains.length)
                            .mapToDouble(k -> Math.log1p(gains[k] * shares[k]))
                            .toArray();
                }

                @Override
                public Slopes slopes(double[] prices) {
                    double[] benefit = new double[shares.length];
                    for (int k = 0; k < gains.length; k++) {
                        benefit[k] = prices[k] * gains[k] * shares[k] / (1 + gains[k] * shares[k]);
                    }
                    return new Slopes(benefit, new double[shares.length]);
                }
            };
        }
    }

    private static double[] best(Fairness fairness, double[] weights, double cap, Budgets budgets) {
        Setup setup = TestNetworks.grid(1, 2, 1, 4, 1, Edits.with(Setups.scheme(), "layers", List.of()), new Random(1));
        PowerProblem problem = Allocated.problem(setup);
        Goal goal = new Goal(problem.layout(), fairness, weights, cap);
        Search search = new Search(
                new Landscape(problem.silentCommonBeams(), goal, new Parallel(10, 5), budgets), problem.equalShares());
        search.tryFrom(problem.equalShares(), Ascent.TIGHT);
        return search.finish().shares();
    }

    private static Budgets oneSite() {
        return new Budgets(1, List.of(new Budgets.Load(0, 0, 1), new Budgets.Load(1, 0, 1)));
    }

    @Test
    void weightsGiveWeightedWaterFilling() {
        // ρ_k = w_k·level − 1/gain_k, and the level is 1.3/4.
        assertThat(best(Fairness.SUM, new double[] {1, 3}, NO_CAP, oneSite()))
                .containsExactly(new double[] {0.225, 0.775}, within(1e-4));
    }

    @Test
    void aCappedStreamLeavesTheRestToOthers() {
        assertThat(best(Fairness.SUM, new double[] {1, 1}, Math.log(5), oneSite()))
                .containsExactly(new double[] {0.4, 0.6}, within(1e-4));
    }

    @Test
    void aPowerMayLoadSeveralSites() {
        Budgets crossed = new Budgets(
                2,
                List.of(
                        new Budgets.Load(0, 0, 2),
                        new Budgets.Load(0, 1, 1),
                        new Budgets.Load(1, 0, 1),
                        new Budgets.Load(1, 1, 2)));
        assertThat(best(Fairness.SUM, new double[] {1, 1}, NO_CAP, crossed))
                .containsExactly(new double[] {1 / 3.0, 1 / 3.0}, within(1e-4));
        assertThat(best(Fairness.MAX_MIN, new double[] {1, 1}, NO_CAP, crossed))
                .containsExactly(new double[] {0.2, 0.4}, within(1e-4));
    }

    @Test
    void theSearchesRatesAreTheBounds() {
        for (int seed = 0; seed < 20; seed++) {
            Setup setup = RandomNetworks.of(seed);
            Split split = Allocated.of(Allocated.problem(setup), RandomNetworks.SCATTERED)
                    .split();
            SinrModel model = split.common().model();
            double[] expected = Arrays.stream(model.sinrs(split.shares()))
                    .map(setup.coherence()::spectralEfficiency)
                    .toArray();
            assertThat(new HardeningRates(model).at(split.shares()).rates()).containsExactly(expected, within(1e-12));
        }
    }

    @ParameterizedTest
    @EnumSource(Fairness.class)
    void slopesAreTheSmoothedGoalsDerivatives(Fairness fairness) {
        Random random = new Random(1);
        for (int seed = 0; seed < 20; seed++) {
            PowerProblem problem = Allocated.problem(RandomNetworks.of(seed));
            double[] shares = random.doubles(problem.beams().size(), 0.1, 1).toArray();
            CommonBeams common = problem.commonBeams(problem.equalShares());
            Goal goal = new Goal(
                    problem.layout(),
                    fairness,
                    random.doubles(problem.users()).toArray(),
                    seed % 2 == 0 ? NO_CAP : 0.5);
            SmoothedGoal smoothed = new SmoothedGoal(
                    new Landscape(common, goal, problem.rates(common), problem.budgets(common)), 4, null);
            double[] slopes = smoothed.at(shares).gradient().slopes();
            for (int b = 0; b < shares.length; b++) {
                double[] moved = shares.clone();
                moved[b] *= Math.exp(1e-6);
                assertThat(slopes[b])
                        .isCloseTo((smoothed.at(moved).value - smoothed.at(shares).value) / 1e-6, within(1e-5));
            }
        }
    }
}
