package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.channel.Gains;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.Fading;
import org.splitlink.network.User;
import org.splitlink.network.settings.Aging;
import org.splitlink.network.settings.Hardware;
import org.splitlink.network.settings.LineOfSight;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Line of sight, aging, hardware and users' own pilot powers: the design's moments against the sample path. */
class RealisticLinkTest {
    private static final int ANTENNAS = 5;
    private static final int USERS = 3;
    private static final int BLOCKS = 8000;

    /** Some 2,500 means are compared, so chance alone passes five standard errors about once in 600 seeds. */
    private static final double STANDARD_ERRORS = 5;

    static List<Arguments> cases() {
        List<Arguments> cases = new ArrayList<>();
        for (String estimator : Rules.estimators()) {
            for (LineOfSight.Phase phase : LineOfSight.Phase.values()) {
                cases.add(Arguments.of(estimator, phase, false, false));
                cases.add(Arguments.of(estimator, phase, true, false));
                cases.add(Arguments.of(estimator, phase, false, true));
                cases.add(Arguments.of(estimator, phase, true, true));
            }
        }
        return cases;
    }

    private static Setup setup(String estimator, LineOfSight.Phase phase, boolean imported, boolean flawed) {
        Random random = new Random(3);
        List<User> users = new ArrayList<>();
        for (int k = 0; k < USERS; k++) {
            Fading.Clustered link = Edits.with(
                    (Fading.Clustered) Setups.clustered(-104 - 3 * k, List.of(random.nextDouble(-50, 50))),
                    "direct",
                    new Fading.Direct(3 - 2 * k, random.nextDouble(-50, 50)));
            User user = imported && k == 2
                    ? Layouts.imported(USERS, 1, ANTENNAS, random).get(k)
                    : User.ofOneSite("ue" + k, 0, link, null);
            users.add(Edits.with(user, "pilot", k % 2, "pilotDbm", 6.0 - 4 * k, "speedMps", 12.0 * k + 8));
        }
        Scheme scheme = Setups.withSampling(
                Setups.halfCommon(estimator, "mr", "mean-gain", USERS), Scheme.Normalisation.AVERAGE, BLOCKS);
        if (estimator.equals("gaussian-error")) {
            scheme = Edits.with(scheme, "errorVariance", 0.3);
        }
        Setup setup = Edits.with(
                Setups.of(ANTENNAS, 25, users, scheme),
                "lineOfSight.phase",
                phase,
                "aging.carrierGhz",
                3.5,
                "aging.delayMs",
                1.0);
        return flawed ? Edits.with(setup, "hardware", new Hardware(0.7, 0.6, 0.8, 0.9)) : setup;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyMomentIsTheMeanOfItsSamples(String estimator, LineOfSight.Phase phase, boolean imported, boolean flawed) {
        Design design = Setups.design(setup(estimator, phase, imported, flawed));
        assertThat(design.exactMoments()).isEqualTo(!flawed);
        double errors = STANDARD_ERRORS * (flawed ? Math.sqrt(2) : 1);
        Gains gains = new GainSampler(design, RandomSource.of(7), BLOCKS).draw(0);
        Estimation estimation = design.estimation(0);
        EstimateSampler uplink = new EstimateSampler(design.channels(), 0, estimation, RandomSource.of(7), BLOCKS);
        uplink.draw(0);
        for (int k = 0; k < USERS; k++) {
            UserGains expected = design.gains(k);
            for (int stream : design.powered().toArray()) {
                BlockArray gain = gains.at(k, stream);
                assertMean(block -> gain.real(0, block), expected.meanReal()[stream], errors);
                assertMean(block -> gain.imaginary(0, block), expected.meanImaginary()[stream], errors);
                assertMean(block -> Samples.power(gain, block), expected.power(stream), errors);
            }
            BlockArray distortion = gains.distortion(k);
            assertMean(block -> distortion.real(0, block), expected.distortion(), errors);
            BlockArray estimate = uplink.estimates().part(k, ANTENNAS);
            assertMean(
                    block -> Samples.power(estimate, block),
                    estimation.moments(k).power(),
                    STANDARD_ERRORS);
            Kernels.addScaled(-1, uplink.pilotChannels().part(k, ANTENNAS), estimate);
            assertMean(block -> Samples.power(estimate, block), estimation.errorPower(k), STANDARD_ERRORS);
            assertThat(estimation.errorCovariance(k).trace()).isCloseTo(estimation.errorPower(k), within(1e-9));
        }
    }

    private static void assertMean(IntToDoubleFunction sample, double expected, double errors) {
        SummaryStatistics statistics = new SummaryStatistics();
        for (int block = 0; block < BLOCKS; block++) {
            statistics.addValue(sample.applyAsDouble(block));
        }
        double rounding = 1e-6 * Math.abs(expected) + 1e-7;
        assertThat(statistics.getMean())
                .isCloseTo(expected, within(errors * statistics.getStandardDeviation() / Math.sqrt(BLOCKS) + rounding));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mmse", "ew-mmse", "ls"})
    void theCorrelationsBehindMaxMinWeightsGiveThePowerOfAnySum(String estimator) {
        Estimation estimation = Setups.design(setup(estimator, LineOfSight.Phase.FIXED, false, false))
                .estimation(0);
        double[] weights = {0.3, -1, 2};
        Matrix correlations = estimation.estimateCorrelations(Ids.upTo(USERS));
        double power = 0;
        for (int k = 0; k < USERS; k++) {
            power += weights[k] * RealArrays.dot(correlations.realRow(k), weights);
        }
        assertThat(power).isCloseTo(estimation.moments(weights).power(), withinPercentage(1e-8));
    }

    /** Values of J₀ from SciPy. */
    @ParameterizedTest
    @CsvSource({
        "0, 1",
        "1, 0.7651976865579665",
        "2.404825557695773, 0",
        "5, -0.1775967713143383",
        "1000, 0.02478668615242003",
        "20000, 0.005565974904956129"
    })
    void theCorrelationFollowsJakes(double argument, double expected) {
        double speed = argument * 299_792_458 / (2 * Math.PI * 100e9 * 0.002);
        Aging aging = new Aging(1, 100.0, 2.0, speed);
        assertThat(aging.correlation(Setups.user("ue", 0, -100, 0.0))).isCloseTo(expected, within(1e-7));
    }
}
