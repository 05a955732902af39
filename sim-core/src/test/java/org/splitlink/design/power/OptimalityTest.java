package org.splitlink.design.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitlink.design.Designer;
import org.splitlink.design.Layouts;
import org.splitlink.design.Rules;
import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

class OptimalityTest {
    /** Runs an allocation, and keeps what it chose. */
    private static Split allocate(Setup setup, Designer designer) {
        Rules rules = Rules.of(setup.scheme());
        List<Split> chosen = new ArrayList<>();
        Allocation watched = new Allocation() {
            @Override
            public double[] withoutSplitting(PowerProblem problem) {
                return rules.allocation().withoutSplitting(problem);
            }

            @Override
            public Split withSplitting(PowerProblem problem, double[] unsplit) {
                chosen.add(rules.allocation().withSplitting(problem, unsplit));
                return chosen.get(0);
            }
        };
        designer.design(setup, rules.withAllocation(watched), 1);
        return chosen.get(0);
    }

    private static Setup randomSetup(Fairness fairness, int users, Random random) {
        String allocation = switch (fairness) {
            case SUM -> "sum-se";
            case PROPORTIONAL -> "proportional-fair";
            case MAX_MIN -> "max-min";
        };
        Scheme scheme = Setups.scheme(
                random.nextInt(5) == 0 ? "ls" : "mmse",
                random.nextInt(3) == 0 ? "mmse" : "mr",
                allocation,
                random.nextBoolean() ? "mean-gain" : "data-aided");
        int pilots = random.nextBoolean() ? 1 : 1 + random.nextInt(8);
        List<User> layout = Layouts.clustered(users, pilots, random.nextInt(3) == 0, random);
        return Setups.of(
                16 << random.nextInt(3),
                10 * random.nextInt(6),
                layout,
                Setups.withSampling(scheme, Scheme.Normalisation.AVERAGE, 300));
    }

    @ParameterizedTest
    @EnumSource(Fairness.class)
    void noPointOfAGridBeatsTheAllocationForTwoUsers(Fairness fairness) {
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            Split split = allocate(randomSetup(fairness, 2, random), new Designer());
            HardeningBound bound = split.common().bound();
            double best = Double.NEGATIVE_INFINITY;
            for (double second = -12; second <= 12; second += 0.25) {
                for (double common = -10; common <= 14; common += 0.25) {
                    double[] powers = {1, Math.exp(second), common > -10 ? Math.exp(common) : 0};
                    best = Math.max(best, fairness.of(bound, RealArrays.scaled(1 / RealArrays.sum(powers), powers)));
                }
            }
            assertThat(fairness.of(bound, split.shares())).isGreaterThan(best - 1e-5);
        }
    }

    @ParameterizedTest
    @EnumSource(Fairness.class)
    @EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
    void fortyRandomStartsRarelyDoBetter(Fairness fairness) {
        Random random = new Random(2);
        int cells = 300;
        int beaten = 0;
        double largestGap = 0;
        for (int trial = 0; trial < cells; trial++) {
            int users = 2 + random.nextInt(29);
            Split split = allocate(randomSetup(fairness, users, random), new Designer());
            HardeningBound bound = split.common().bound();
            Search search = new Search(bound, fairness, split.shares());
            for (int start = 0; start < 40; start++) {
                double[] powers = new double[users + 1];
                double spread = 1 + 4 * random.nextDouble();
                Arrays.setAll(powers, k -> k < users ? Math.exp(spread * random.nextGaussian()) : 0);
                powers[users] = RealArrays.sum(powers) * Math.exp(1 + 3 * random.nextGaussian());
                search.tryFrom(powers, start % 2 == 0 ? 16 : Ascent.ROUGH);
            }
            double gap = fairness.of(bound, search.finish()) - fairness.of(bound, split.shares());
            beaten += gap > 1e-3 ? 1 : 0;
            largestGap = Math.max(largestGap, gap);
        }
        System.out.printf(
                Locale.ROOT,
                "%s: beaten by over 0.1%% in %d of %d cells, by at most %.2f%%%n",
                fairness,
                beaten,
                cells,
                100 * largestGap);
        assertThat(beaten).isLessThanOrEqualTo(cells / 50);
    }
}
