package org.splitlink.design.wmmse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Grouping;
import org.splitlink.network.Network;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.User;

class BlockOptimiserTest {
    private static final double BITS = 1 / Math.log(2);

    /** The first user is the weakest. */
    static RateGoal goal(Grouping noma, double cap, double... weights) {
        List<User> users = new ArrayList<>();
        for (int k = 0; k < weights.length; k++) {
            users.add(Setups.user("ue" + k, k, -100, 0.0));
        }
        return RateGoal.of(StreamLayout.of(Network.ofOneSite(users), List.of(Grouping.ALL), noma), weights, cap);
    }

    private static Forms white(int users, double error) {
        double[] levels = RealArrays.filled(users + 1, error);
        levels[users] = 1;
        return new WhiteForms(levels);
    }

    /** h₁[m] = 1 and h₂[m] = exp(j·m·angle), at 20 dB. */
    private static BlockOptimiser.Solution twoUsers(double degrees, RateGoal goal) {
        Matrix channels = new Matrix(2, 4, true);
        for (int m = 0; m < 4; m++) {
            double phase = Math.toRadians(m * degrees);
            channels.set(0, m, 10, 0);
            channels.set(1, m, 10 * Math.cos(phase), 10 * Math.sin(phase));
        }
        return new BlockOptimiser(goal, white(2, 0)).solve(channels, true);
    }

    /** The figures are from the code of Mao, Clerckx and Li's group. */
    @Test
    void reachesThePublishedSumRates() {
        BlockOptimiser.Solution solution = twoUsers(20, goal(null, Double.POSITIVE_INFINITY, 1, 1));
        assertThat(BITS * solution.split().value()).isCloseTo(11.686, within(0.005));
        assertThat(BITS * solution.unsplit().value()).isCloseTo(9.868, within(0.005));
        assertThat(BITS
                        * twoUsers(20, goal(Grouping.ALL, Double.POSITIVE_INFINITY, 1, 1))
                                .unsplit()
                                .value())
                .isCloseTo(8.647, within(0.005));
    }

    @Test
    void findsTheOptimaThatAreKnownInClosedForm() {
        RateGoal equal = goal(null, Double.POSITIVE_INFINITY, 1, 1);
        assertThat(twoUsers(90, equal).split().value()).as("orthogonal").isCloseTo(2 * Math.log(201), within(1e-3));
        assertThat(twoUsers(0, equal).split().value()).as("aligned").isCloseTo(Math.log(401), within(1e-3));
        // Weighted water-filling: the powers plus the noise, 402 in all, are in the ratio of the weights.
        assertThat(twoUsers(90, goal(null, Double.POSITIVE_INFINITY, 1, 0.5))
                        .split()
                        .value())
                .isCloseTo(Math.log(268) + 0.5 * Math.log(134), within(1e-3));
        assertThat(twoUsers(20, goal(null, Double.POSITIVE_INFINITY, 0, 1))
                        .split()
                        .value())
                .isCloseTo(Math.log(401), within(1e-3));
        assertThat(twoUsers(90, goal(null, 1.5, 1, 1)).split().value())
                .as("capped")
                .isCloseTo(4.5, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"10, 0, false", "1000, 0, false", "100, 6.3, false", "1000, 15.8, false", "100, 6.3, true"})
    void comesCloseToTheBestOfManyRandomStarts(double snr, double error, boolean noma) {
        RateGoal goal = goal(noma ? Grouping.ALL : null, Double.POSITIVE_INFINITY, 1, 1, 1, 1);
        BlockOptimiser optimiser = new BlockOptimiser(goal, white(4, error));
        Climber climber = new Climber(goal);
        Random random = new Random(1);
        double found = 0;
        double best = 0;
        for (int block = 0; block < 30; block++) {
            Matrix estimates = new Matrix(4, 4, true);
            for (int i = 0; i < 16; i++) {
                estimates.set(i / 4, i % 4, random.nextGaussian(), random.nextGaussian());
            }
            estimates = estimates.scaled(Math.sqrt((snr - error) / 2));
            double value = optimiser.solve(estimates, true).split().value();
            found += value;
            for (int start = 0; start < 12; start++) {
                Candidate point = new Candidate(5, 4);
                Arrays.setAll(point.entries(), i -> random.nextGaussian());
                for (int s = 0; s < 5; s++) {
                    point.switchOn(s);
                }
                climber.climb(new BlockChannel(estimates, white(4, error)), point, 1e-6, 0);
                value = Math.max(value, point.value());
            }
            best += value;
        }
        assertThat(found / best).isGreaterThan(0.997);
    }
}
