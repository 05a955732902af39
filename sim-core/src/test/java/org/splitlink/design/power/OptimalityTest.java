package org.splitlink.design.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitlink.design.Layouts;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

class OptimalityTest {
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
            Allocated found = Allocated.of(randomSetup(fairness, 2, random));
            Landscape landscape = found.landscape(fairness);
            double best = Double.NEGATIVE_INFINITY;
            for (double second = -12; second <= 12; second += 0.25) {
                for (double common = -10; common <= 14; common += 0.25) {
                    double[] powers = {1, Math.exp(second), common > -10 ? Math.exp(common) : 0};
                    best = Math.max(best, landscape.at(powers).value());
                }
            }
            assertThat(landscape.at(found.shares()).value()).isGreaterThan(best - 1e-5);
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
            Allocated found = Allocated.of(randomSetup(fairness, users, random));
            Landscape landscape = found.landscape(fairness);
            Search search = new Search(landscape, found.shares());
            for (int start = 0; start < 40; start++) {
                double[] powers = new double[users + 1];
                double spread = 1 + 4 * random.nextDouble();
                Arrays.setAll(powers, k -> k < users ? Math.exp(spread * random.nextGaussian()) : 0);
                powers[users] = RealArrays.sum(powers) * Math.exp(1 + 3 * random.nextGaussian());
                search.tryFrom(powers, start % 2 == 0 ? 16 : Ascent.ROUGH);
            }
            double gap = search.finish().value() - landscape.at(found.shares()).value();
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
