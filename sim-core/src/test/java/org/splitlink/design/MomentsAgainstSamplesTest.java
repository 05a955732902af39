package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitlink.fixtures.PaperCell;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

class MomentsAgainstSamplesTest {
    private static final int ANTENNAS = 7;
    private static final int USERS = 3;
    private static final int BLOCKS = 4000;

    /** Some 3,000 means are compared, so chance alone passes five standard errors about once in 500 seeds. */
    private static final double STANDARD_ERRORS = 5;

    static List<Arguments> schemes() {
        List<Arguments> schemes = new ArrayList<>();
        for (String estimator : Rules.estimators()) {
            for (String precoder : Rules.precoders()) {
                if (estimator.equals("gaussian-error") && precoder.equals("optimal-bilinear")) {
                    continue;
                }
                if (precoder.equals("wmmse")) {
                    // It has no fixed shares. WmmsePrecoderTest compares its moments with samples.
                    continue;
                }
                schemes.add(Arguments.of(estimator, precoder, false, Scheme.Normalisation.AVERAGE));
                schemes.add(Arguments.of(estimator, precoder, true, Scheme.Normalisation.AVERAGE));
                schemes.add(Arguments.of(estimator, precoder, true, Scheme.Normalisation.PER_BLOCK));
            }
        }
        return schemes;
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void everyMomentIsTheMeanOfItsSamples(
            String estimator, String precoder, boolean imported, Scheme.Normalisation normalisation) {
        Random random = new Random(1);
        int pilots = precoder.equals("optimal-bilinear") ? 1 : 2;
        List<User> users = imported
                ? Layouts.imported(USERS, pilots, ANTENNAS, random)
                : Layouts.clustered(USERS, pilots, true, random);
        Scheme scheme =
                Setups.withSampling(Setups.halfCommon(estimator, precoder, "mean-gain", USERS), normalisation, BLOCKS);
        Design design = Setups.design(Setups.of(ANTENNAS, 25, users, scheme));
        PaperCell moments = new PaperCell(design);
        Samples samples = Samples.of(design, 0, BLOCKS);
        // Sampled moments have as many blocks behind them, and so as much error, as the samples here.
        double errors = STANDARD_ERRORS * (moments.exact() ? 1 : Math.sqrt(2));
        for (int i = 0; i <= USERS; i++) {
            assertMeanPower(samples.precoders().part(i, ANTENNAS), 1, errors);
            for (int k = 0; k < USERS; k++) {
                BlockArray gain = samples.gains().slice(k * (USERS + 1) + i, 1);
                assertMean(block -> gain.real(0, block), moments.meanReal(k, i), errors);
                assertMean(block -> gain.imaginary(0, block), moments.meanImaginary(k, i), errors);
                assertMeanPower(gain, moments.secondMoment(k, i), errors);
            }
        }
        for (int k = 0; k < USERS; k++) {
            BlockArray estimate = samples.estimates().part(k, ANTENNAS);
            BlockArray channel = samples.channels().part(k, ANTENNAS);
            assertMeanPower(channel, moments.channelPower(k), STANDARD_ERRORS);
            assertMeanPower(estimate, moments.estimatePower(k), STANDARD_ERRORS);
            Kernels.addScaled(-1, estimate, channel);
            assertMeanPower(channel, moments.estimationError(k), STANDARD_ERRORS);
        }
    }

    private static void assertMeanPower(BlockArray column, double expected, double errors) {
        assertMean(block -> Samples.power(column, block), expected, errors);
    }

    private static void assertMean(IntToDoubleFunction sample, double expected, double errors) {
        SummaryStatistics statistics = new SummaryStatistics();
        for (int block = 0; block < BLOCKS; block++) {
            statistics.addValue(sample.applyAsDouble(block));
        }
        double rounding = 1e-6 * Math.abs(expected) + 1e-8;
        assertThat(statistics.getMean())
                .isCloseTo(expected, within(errors * statistics.getStandardDeviation() / Math.sqrt(BLOCKS) + rounding));
    }

    @Test
    void theStatedVarianceOfASampledBoundIsItsVarianceOverSeeds() {
        Scheme scheme = Setups.withSampling(
                Setups.withWeights(Setups.halfCommon("mmse", "rzf", "mean-gain", USERS), new Scheme.EqualWeights()),
                Scheme.Normalisation.PER_BLOCK,
                500);
        Setup setup = Setups.of(ANTENNAS, 30, Layouts.clustered(USERS, 2, true, new Random(2)), scheme);
        Designer designer = new Designer();
        SummaryStatistics common = new SummaryStatistics();
        SummaryStatistics own = new SummaryStatistics();
        double statedCommon = 0;
        double statedOwn = 0;
        int seeds = 300;
        for (int seed = 0; seed < seeds; seed++) {
            Design design = designer.design(setup, Rules.of(scheme), seed);
            common.addValue(new PaperCell(design).commonSinr(0));
            own.addValue(new PaperCell(design).privateSinr(0));
            statedCommon += new PaperCell(design).commonSinrVariance(0) / seeds;
            statedOwn += new PaperCell(design).privateSinrVariance(0) / seeds;
        }
        // Four standard errors of a variance from 300 values.
        assertThat(common.getVariance()).isCloseTo(statedCommon, withinPercentage(33));
        assertThat(own.getVariance()).isCloseTo(statedOwn, withinPercentage(33));
    }
}
