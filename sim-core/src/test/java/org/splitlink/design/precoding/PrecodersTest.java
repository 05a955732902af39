package org.splitlink.design.precoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splitlink.math.algebra.Matrices.inverse;
import static org.splitlink.math.algebra.Matrices.plain;
import static org.splitlink.math.algebra.Matrices.relativeError;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.Design;
import org.splitlink.design.Designer;
import org.splitlink.design.Layouts;
import org.splitlink.design.Rules;
import org.splitlink.design.Samples;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.PaperCell;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Matrices;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.Network;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

class PrecodersTest {
    private static final int ANTENNAS = 12;

    private static Design perBlock(String estimator, String precoder, double downlinkDbm, List<User> users) {
        Scheme scheme = Setups.withSampling(
                Setups.scheme(estimator, precoder, "equal", "mean-gain"), Scheme.Normalisation.PER_BLOCK, 64);
        return Setups.design(Setups.of(ANTENNAS, downlinkDbm, users, scheme));
    }

    /** The same cell beside a site that serves nobody. */
    private static Design inNetwork(Design cell) {
        Setup setup = cell.setup();
        List<User> users = setup.users().stream()
                .map(user -> user.withLinks(List.of(user.fading(), user.fading())))
                .toList();
        List<Site> sites = List.of(Site.DEFAULT, Setups.site("idle", null));
        return Setups.design(setup.with(new Network(sites, users), setup.scheme()));
    }

    private static double powerPerUser(Design design) {
        return Math.pow(10, design.setup().power().downlinkDbm() / 10)
                / design.channels().site(0).users();
    }

    private static FieldMatrix<Complex> covarianceSum(SiteStatistics cell) {
        return plain(cell.covariances().sum(RealArrays.filled(cell.users(), 1)));
    }

    /** Compares each block's precoders with the unit columns of (ĤĤᴴ + interference + I/p)⁻¹·Ĥ. */
    private static void assertDirections(Design design, FieldMatrix<Complex> interference, double tolerance) {
        Samples samples = Samples.of(design, 0, 20);
        for (int block = 0; block < 20; block++) {
            Matrix estimates = Matrices.columns(samples.estimates(), ANTENNAS, block);
            FieldMatrix<Complex> received =
                    plain(estimates).multiply(plain(estimates.adjoint())).add(interference);
            FieldMatrix<Complex> expected =
                    inverse(received, 1 / powerPerUser(design)).multiply(plain(estimates));
            for (int k = 0; k < design.channels().site(0).users(); k++) {
                double length = Math.sqrt(Arrays.stream(expected.getColumn(k))
                        .mapToDouble(entry -> entry.abs() * entry.abs())
                        .sum());
                Matrix actual = Matrices.columns(samples.precoders().part(k, ANTENNAS), ANTENNAS, block);
                assertThat(relativeError(actual, expected.getColumnMatrix(k).scalarMultiply(new Complex(1 / length))))
                        .isLessThan(tolerance);
            }
        }
    }

    private static FieldMatrix<Complex> nothing() {
        return plain(new Matrix(ANTENNAS, ANTENNAS, false));
    }

    @ParameterizedTest
    @CsvSource({"mmse,4,1,0", "mmse,4,2,30", "ls,4,1,70", "perfect,20,1,70"})
    void rzfMatchesItsDefinition(String estimator, int users, int pilots, double downlinkDbm) {
        List<User> layout = Layouts.clustered(users, pilots, false, new Random(1));
        assertDirections(perBlock(estimator, "rzf", downlinkDbm, layout), nothing(), 1e-3);
    }

    /** The powers go from single precision alone, through blocks that are done again, to the K×K inverse. */
    @ParameterizedTest
    @CsvSource({"mmse,10,20", "mmse,3,20", "ls,2,20", "perfect,1,20", "ls,1,14"})
    void aNetworksSmallSitesLoseNoAccuracy(String estimator, int pilots, int users) {
        List<User> layout = Layouts.clustered(users, pilots, false, new Random(2));
        for (double downlinkDbm = -5; downlinkDbm <= 70; downlinkDbm += 15) {
            assertDirections(inNetwork(perBlock(estimator, "rzf", downlinkDbm, layout)), nothing(), 1e-3);
            Design mmse = inNetwork(perBlock(estimator, "mmse", downlinkDbm, layout));
            assertDirections(mmse, plain(mmse.estimation(0).errorCovarianceSum()), 1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 0.01})
    void rzfTellsNearlyIdenticalUsersApartAtHighSnr(double apartDeg) {
        List<User> twins = List.of(Setups.user("a", 0, -100, 10.0), Setups.user("b", 0, -100, 10 + apartDeg));
        assertDirections(perBlock("mmse", "rzf", 80, twins), nothing(), 1e-4);
    }

    @Test
    void rzfDoesNotAmplifyTheRoundingBetweenParallelEstimates() {
        List<User> twins = List.of(Setups.user("a", 0, -100, 10.0), Setups.user("b", 0, -103, 10.0));
        Samples rzf = Samples.of(perBlock("mmse", "rzf", 90, twins), 0, 20);
        Samples mr = Samples.of(perBlock("mmse", "mr", 90, twins), 0, 20);
        for (int block = 0; block < 20; block++) {
            Matrix expected = Matrices.columns(mr.precoders(), ANTENNAS, block);
            assertThat(relativeError(Matrices.columns(rzf.precoders(), ANTENNAS, block), plain(expected)))
                    .isLessThan(1e-5);
        }
    }

    @Test
    void theRegularisationTakesThePlaceOfThePowerForEachUser() {
        List<User> users = Layouts.clustered(4, 2, false, new Random(1));
        Setup setup = perBlock("mmse", "partial-mmse", 40, users).setup();
        Samples given =
                Samples.of(Setups.design(Edits.with(setup, "scheme.regularisationDbm", 10 - 10 * Math.log10(4))), 0, 1);
        Samples implied = Samples.of(perBlock("mmse", "mmse", 10, users), 0, 1);
        Matrix expected = Matrices.columns(implied.precoders().slice(0, 4 * ANTENNAS), ANTENNAS, 0);
        assertThat(relativeError(
                        Matrices.columns(given.precoders().slice(0, 4 * ANTENNAS), ANTENNAS, 0), plain(expected)))
                .isLessThan(1e-5);
    }

    /** At 60 dB, rounding must leak less than a hundredth of the noise, also with as many users as antennas. */
    @ParameterizedTest
    @ValueSource(ints = {3, ANTENNAS})
    void zfLeaksNothingWithPerfectCsit(int users) {
        Design design = perBlock("perfect", "zf", 30, Layouts.clustered(users, 1, false, new Random(6)));
        Samples samples = Samples.of(design, 0, 200);
        for (int block = 0; block < 200; block++) {
            for (int k = 0; k < users; k++) {
                double gain = design.channels().site(0).channelPower(k) / ANTENNAS;
                for (int i = 0; i < users; i++) {
                    double power = Samples.power(samples.gains().slice(k * (users + 1) + i, 1), block);
                    assertThat(i == k ? 0 : 1e6 * power / gain).isLessThan(0.01);
                }
            }
        }
    }

    /** The pseudo-inverse is the limit of RZF, in which dependent estimates count by their lengths. */
    @ParameterizedTest
    @CsvSource({"ls,5,2", "perfect,20,1", "mmse,4,4"})
    void zfIsThePseudoInverse(String estimator, int users, int pilots) {
        List<User> layout = new ArrayList<>(Layouts.clustered(users, pilots, false, new Random(1)));
        layout.addAll(List.of(Setups.user("a", 0, -100, 10.0), Setups.user("b", 0, -106, 10.0)));
        Samples zf = Samples.of(perBlock(estimator, "zf", 0, layout), 0, 10);
        Samples rzf = Samples.of(perBlock(estimator, "rzf", 110, layout), 0, 10);
        int rows = layout.size() * ANTENNAS;
        for (int block = 0; block < 10; block++) {
            Matrix expected = Matrices.columns(rzf.precoders().slice(0, rows), ANTENNAS, block);
            assertThat(relativeError(Matrices.columns(zf.precoders().slice(0, rows), ANTENNAS, block), plain(expected)))
                    .isLessThan(1e-3);
        }
    }

    @Test
    void zfHasNoMeanPowerWithoutASpareAntenna() {
        Scheme scheme = Setups.scheme("mmse", "zf", "equal", "mean-gain");
        Setup setup = Setups.of(3, 30, Layouts.clustered(3, 3, false, new Random(1)), scheme);
        assertThatThrownBy(() -> Setups.design(setup)).hasMessageContaining("site bs has 3 for 3");
    }

    @ParameterizedTest
    @CsvSource({"mmse,false,20", "mmse,true,60", "ls,true,20"})
    void mmseMatchesItsDefinition(String estimator, boolean imported, double downlinkDbm) {
        Random random = new Random(2);
        List<User> users = imported ? Layouts.imported(3, 1, ANTENNAS, random) : Layouts.clustered(3, 1, true, random);
        Design design = perBlock(estimator, "mmse", downlinkDbm, users);
        SiteStatistics cell = design.channels().site(0);
        FieldMatrix<Complex> noise = plain(Matrix.identity(ANTENNAS).scaled(cell.pilotNoise(0)));
        FieldMatrix<Complex> observed = covarianceSum(cell).add(noise);
        FieldMatrix<Complex> errors = nothing();
        for (int k = 0; k < 3; k++) {
            FieldMatrix<Complex> own = plain(cell.covariances().working(k));
            errors = errors.add(
                    estimator.equals("ls")
                            ? observed.subtract(own)
                            : own.subtract(own.multiply(inverse(observed, 0)).multiply(own)));
        }
        assertDirections(design, errors, 1e-3);
    }

    /** At the optimum of the dual uplink, 1/(1 + γ_k) = C_kk/p. Unstructured covariances make C complex. */
    @Test
    void optimalBilinearReachesTheOptimumOfTheDualUplink() {
        int users = 4;
        Scheme scheme = Setups.scheme("ls", "optimal-bilinear", "equal", "mean-gain");
        Design design =
                Setups.design(Setups.of(ANTENNAS, 30, Layouts.imported(users, 1, ANTENNAS, new Random(3)), scheme));
        SiteStatistics cell = design.channels().site(0);
        double p = powerPerUser(design);
        FieldMatrix<Complex> left = inverse(covarianceSum(cell).scalarMultiply(new Complex(p)), 1);
        FieldMatrix<Complex> right = inverse(covarianceSum(cell), cell.pilotNoise(0));
        FieldMatrix<Complex> coupling = plain(new Matrix(users, users, true));
        for (int i = 0; i < users; i++) {
            FieldMatrix<Complex> filter =
                    left.multiply(plain(cell.covariances().atAntennas(i))).multiply(right);
            for (int k = 0; k < users; k++) {
                coupling.setEntry(
                        k,
                        i,
                        filter.multiply(plain(cell.covariances().atAntennas(k))).getTrace());
            }
        }
        PaperCell moments = new PaperCell(design);
        for (int k = 0; k < users; k++) {
            double received = 1;
            for (int j = 0; j < users; j++) {
                received += p * moments.secondMoment(j, k);
            }
            double wanted = p * (moments.secondMoment(k, k) - moments.variance(k, k));
            assertThat(1 - wanted / received)
                    .isCloseTo(inverse(coupling, 1 / p).getEntry(k, k).getReal() / p, within(1e-10));
        }
    }

    @Test
    void aBlockwiseRuleSeesAndGivesTheAntennaBasis() {
        Setup setup = perBlock("mmse", "mr", 20, Layouts.clustered(2, 1, true, new Random(4)))
                .setup();
        Precoder thirdAntennaAlone = new BlockwisePrecoder((estimates, power) -> {
            Matrix directions = new Matrix(estimates.rows(), estimates.columns(), true);
            for (int k = 0; k < estimates.rows(); k++) {
                directions.set(k, 2, estimates.real(k, 2), estimates.imaginary(k, 2));
            }
            return directions;
        });
        Design design = new Designer().design(setup, Rules.of(setup.scheme()).withPrecoder(thirdAntennaAlone), 1);
        Samples samples = Samples.of(design, 0, 1);
        design.channels().site(0).basis().toAntennas(samples.precoders());
        design.channels().site(0).basis().toAntennas(samples.estimates());
        double length = Math.sqrt(Samples.power(samples.estimates().slice(2, 1), 0));
        assertThat(samples.precoders().real(2, 0))
                .isCloseTo((float) (samples.estimates().real(2, 0) / length), within(1e-5f));
        assertThat(Samples.power(samples.precoders().slice(2, 1), 0)).isCloseTo(1, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mmse", "ew-mmse", "ls", "perfect"})
    void noNearbyWeightsBeatTheMaxMinWeights(String estimator) {
        Random random = new Random(5);
        for (int pilots = 1; pilots <= 3; pilots++) {
            List<User> users =
                    pilots == 2 ? Layouts.clustered(5, pilots, true, random) : Layouts.imported(5, pilots, 6, random);
            Setup setup = Setups.of(6, 30, users, Setups.halfCommon(estimator, "mr", "mean-gain", 5));
            Designer designer = new Designer();
            Design best = designer.design(setup, Rules.of(setup.scheme()), 1);
            List<Double> weights = SpanResult.of(best).design().commonWeights();
            assertThat(weights.stream().mapToDouble(Math::abs).max()).hasValue(1);
            for (int trial = 0; trial < 100; trial++) {
                double size = Math.pow(10, -3 * random.nextDouble());
                Scheme.CommonWeights nearby = new Scheme.ListedWeights(weights.stream()
                        .map(a -> a + size * random.nextGaussian())
                        .toList());
                Design other = designer.design(
                        setup.withScheme(Setups.withWeights(setup.scheme(), nearby)), Rules.of(setup.scheme()), 1);
                assertThat(leastCommonGain(other)).isLessThanOrEqualTo((1 + 1e-6) * leastCommonGain(best));
            }
        }
    }

    /** The least √π_k·Re E{h_kᴴw_c}. */
    private static double leastCommonGain(Design design) {
        int users = design.channels().site(0).users();
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < users; k++) {
            double interference = 1;
            for (int i = 0; i < users; i++) {
                interference += design.power(i) * new PaperCell(design).secondMoment(k, i);
            }
            least = Math.min(least, new PaperCell(design).meanReal(k, users) / Math.sqrt(interference));
        }
        return least;
    }
}
