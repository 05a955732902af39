package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splitlink.math.algebra.Matrices.inverse;
import static org.splitlink.math.algebra.Matrices.plain;
import static org.splitlink.math.algebra.Matrices.relativeError;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.channel.Gains;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.power.Allocation;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.power.Split;
import org.splitlink.design.precoding.BlockwisePrecoder;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.Fading;
import org.splitlink.network.Grouping;
import org.splitlink.network.Network;
import org.splitlink.network.Site;
import org.splitlink.network.Stream;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.StreamPower;

class CentralPrecodingTest {
    private static final int ANTENNAS = 3;
    private static final int SITES = 4;
    private static final int USERS = 5;

    /** Sites with unequal budgets, users with one to three serving sites, and some links without gain. */
    private static Setup network(int seed, String estimator, String precoder, String allocation) {
        Random random = new Random(RandomSource.mix(seed));
        List<Site> sites = IntStream.range(0, SITES)
                .mapToObj(l -> Setups.site("s" + l, 20.0 + 3 * l))
                .toList();
        List<User> users = new ArrayList<>();
        for (int k = 0; k < USERS; k++) {
            int first = random.nextInt(SITES);
            Ids serving =
                    Ids.of(first, (first + 1) % SITES, (first + 2) % SITES).first(1 + random.nextInt(3));
            List<Fading> links = new ArrayList<>();
            for (int l = 0; l < SITES; l++) {
                links.add(
                        !serving.contains(l) && random.nextInt(4) == 0
                                ? new Fading.None()
                                : Setups.clustered(
                                        -95 - 20 * random.nextDouble(),
                                        List.of(50 * random.nextGaussian() % 60, 10.0 * k)));
            }
            users.add(Setups.user("u" + k, k % 3, "g" + k % 2, null, serving, links));
        }
        Scheme scheme = Edits.with(
                Setups.scheme(estimator, precoder, allocation, "mean-gain"),
                "cooperation",
                Scheme.Cooperation.CENTRAL,
                "layers",
                List.of(Grouping.ALL, Grouping.GROUP),
                "momentBlocks",
                500);
        return Setups.of(ANTENNAS, 20, users, scheme).with(new Network(sites, users), scheme);
    }

    /** Some blocks of every site's estimates and of the precoders that the central processor returns. */
    private record Blocks(Design design, List<BlockArray> estimates, List<BlockArray> precoders) {
        static Blocks of(Design design, int count) {
            List<BlockArray> observations = new ArrayList<>();
            List<BlockArray> estimates = new ArrayList<>();
            for (int l = 0; l < SITES; l++) {
                var uplink = new EstimateSampler(design.channels(), l, design.estimation(l), RandomSource.of(7), count);
                uplink.draw(0);
                observations.add(uplink.observations());
                estimates.add(uplink.estimates());
            }
            return new Blocks(
                    design,
                    estimates,
                    design.newCentralTransmitter().orElseThrow().precode(observations, estimates));
        }

        BlockArray part(int stream, int site) {
            return precoders.get(site).part(design.layout().sentBy(site).indexOf(stream), ANTENNAS);
        }

        Matrix stack(Ids sites, int block, IntFunction<BlockArray> part, IntToDoubleFunction factor) {
            Matrix column = new Matrix(sites.size() * ANTENNAS, 1, true);
            for (int row = 0; row < column.rows(); row++) {
                int site = sites.get(row / ANTENNAS);
                double scale = factor.applyAsDouble(site);
                BlockArray values = part.apply(site);
                column.set(
                        row,
                        0,
                        scale * values.real(row % ANTENNAS, block),
                        scale * values.imaginary(row % ANTENNAS, block));
            }
            return column;
        }

        Matrix estimate(int user, Ids sites, int block) {
            return stack(sites, block, site -> estimates.get(site).part(user, ANTENNAS), site -> 1);
        }

        Matrix precoder(int stream, int block) {
            return stack(
                    design.layout().stream(stream).sites(),
                    block,
                    site -> part(stream, site),
                    site -> Math.sqrt(design.power(stream, site) / design.power(stream)));
        }
    }

    /** The definition, with one dense inverse on the stacked antennas. */
    private static FieldMatrix<Complex> direction(Blocks blocks, int stream, int block) {
        Setup setup = blocks.design().setup();
        String precoder = setup.scheme().precoder();
        Stream sent = blocks.design().layout().stream(stream);
        Ids sites = sent.sites();
        if (stream >= USERS || precoder.equals("mr")) {
            Matrix sum = new Matrix(sites.size() * ANTENNAS, 1, true);
            for (int user : sent.owners().toArray()) {
                sum.add(
                        1,
                        blocks.stack(
                                sites,
                                block,
                                site -> blocks.estimates().get(site).part(user, ANTENNAS),
                                site -> setup.users().get(user).servingSites().contains(site) ? 1 : 0));
            }
            return plain(sum);
        }
        FieldMatrix<Complex> received = plain(new Matrix(sites.size() * ANTENNAS, sites.size() * ANTENNAS, true));
        for (int user = 0; user < USERS; user++) {
            if (precoder.equals("mmse")
                    || setup.users().get(user).servingSites().stream().anyMatch(sites::contains)) {
                Matrix estimate = blocks.estimate(user, sites, block);
                FieldMatrix<Complex> errors = received.scalarMultiply(Complex.ZERO);
                for (int i = 0; i < sites.size() && precoder.endsWith("mmse"); i++) {
                    Estimation site = blocks.design().estimation(sites.get(i));
                    if (site.users().contains(user)) {
                        errors.setSubMatrix(plain(site.errorCovariance(user)).getData(), i * ANTENNAS, i * ANTENNAS);
                    }
                }
                received = received.add(errors).add(plain(estimate.times(estimate.adjoint())));
            }
        }
        int cell = setup.users().get(stream).cell();
        double ridge =
                precoder.equals("zf") ? 1e-9 : setup.network().servedBy(cell).size() / setup.budgetMw(cell);
        return inverse(received, ridge).multiply(plain(blocks.estimate(stream, sites, block)));
    }

    @ParameterizedTest
    @CsvSource({"mr,ew-mmse", "zf,mmse", "rzf,mmse", "partial-mmse,mmse", "partial-mmse,ls", "mmse,mmse", "mmse,perfect"
    })
    void everyStreamsPrecoderMatchesItsDefinition(String precoder, String estimator) {
        for (int seed = 0; seed < 4; seed++) {
            Setup setup = network(seed, estimator, precoder, "fixed");
            Scheme scheme = Setups.withShares(setup.scheme(), 0.02, Collections.nCopies(USERS, 0.004));
            scheme = Setups.withWeights(
                    Setups.withSampling(scheme, Scheme.Normalisation.PER_BLOCK, 100), new Scheme.EqualWeights());
            Blocks blocks = Blocks.of(Setups.design(setup.withScheme(scheme)), 3);
            for (int stream = 0; stream < blocks.design().layout().size(); stream++) {
                for (int block = 0; block < 3; block++) {
                    FieldMatrix<Complex> expected = direction(blocks, stream, block);
                    double length = Math.sqrt(Arrays.stream(expected.getColumn(0))
                            .mapToDouble(x -> x.abs() * x.abs())
                            .sum());
                    assertThat(relativeError(
                                    blocks.precoder(stream, block), expected.scalarMultiply(new Complex(1 / length))))
                            .as("seed %d, stream %d", seed, stream)
                            .isLessThan(2e-3);
                }
            }
        }
    }

    /** Fresh samples show each site's mean power, and each user's mean gains. */
    @ParameterizedTest
    @CsvSource({"mr,equal", "mr,proportional-fair", "rzf,max-min", "mmse,sum-se", "partial-mmse,equal"})
    void theBusiestSiteMeetsItsBudgetAndTheMomentsAreThoseOfSamples(String precoder, String allocation) {
        int count = 4000;
        Design design =
                Setups.design(Edits.with(network(5, "mmse", precoder, allocation), "scheme.momentBlocks", count));
        Blocks blocks = Blocks.of(design, count);
        double busiest = 0;
        for (int site = 0; site < SITES; site++) {
            SummaryStatistics radiated = new SummaryStatistics();
            int[] sent = design.layout().sentBy(site).toArray();
            int l = site;
            IntStream.range(0, count)
                    .forEach(block -> radiated.addValue(Arrays.stream(sent)
                            .mapToDouble(s -> design.power(s, l) * Samples.power(blocks.part(s, l), block))
                            .sum()));
            double stated =
                    Arrays.stream(sent).mapToDouble(s -> design.power(s, l)).sum();
            assertMean(radiated, stated);
            busiest = Math.max(busiest, stated / design.setup().budgetMw(site));
        }
        assertThat(busiest).isCloseTo(1, within(1e-9));
        assertThat(design.exactMoments()).isEqualTo(precoder.equals("mr"));
        Gains gains = new GainSampler(design, RandomSource.of(8), count).draw(0);
        for (int user = 0; user < USERS; user++) {
            for (int stream : design.powered().toArray()) {
                BlockArray gain = gains.at(user, stream);
                SummaryStatistics real = new SummaryStatistics();
                SummaryStatistics power = new SummaryStatistics();
                for (int block = 0; block < count; block++) {
                    real.addValue(gain.real(0, block));
                    power.addValue(Samples.power(gain, block));
                }
                assertMean(real, design.gains(user).meanReal()[stream]);
                assertMean(power, design.gains(user).power(stream));
            }
        }
    }

    /** Five standard errors of the difference of two means of as many blocks. */
    private static void assertMean(SummaryStatistics samples, double expected) {
        double error = samples.getStandardDeviation() * Math.sqrt(2.0 / samples.getN());
        assertThat(samples.getMean()).isCloseTo(expected, within(5 * error + 1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sum-se", "max-min", "proportional-fair"})
    void noOtherPowersWithinTheBudgetsDoBetter(String allocation) {
        for (int seed = 0; seed < 3; seed++) {
            Setup setup = Edits.with(network(seed, "mmse", "rzf", allocation), "scheme.rateSplitting", false);
            Designer designer = new Designer();
            Design best = designer.design(setup, Rules.of(setup.scheme()), 1);
            double value = Measures.of(allocation, SpanResult.of(best));
            Random random = new Random(seed);
            for (int trial = 0; trial < 100; trial++) {
                double size = Math.pow(10, 0.5 - 2 * random.nextDouble());
                Allocation nearby = new Allocation() {
                    @Override
                    public double[] withoutSplitting(PowerProblem problem) {
                        double[] shares = new double[USERS];
                        Arrays.setAll(shares, k -> (best.share(k) + 1e-6) * Math.exp(size * random.nextGaussian()));
                        return problem.budgets(problem.silentCommonBeams()).filled(shares);
                    }

                    @Override
                    public Split withSplitting(PowerProblem problem, double[] unsplit) {
                        throw new AssertionError("there is no splitting");
                    }
                };
                Design other = designer.design(setup, Rules.of(setup.scheme()).withAllocation(nearby), 1);
                assertThat(Measures.of(allocation, SpanResult.of(other))).isLessThan(value + 2e-3 * Math.abs(value));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mr", "mmse"})
    void uselessCsitGivesIsotropicPrecoders(String precoder) {
        Design design = Setups.design(Edits.with(
                network(1, "gaussian-error", precoder, "equal"),
                "scheme.errorVariance",
                1.0,
                "scheme.momentBlocks",
                4000));
        for (int user = 0; user < USERS; user++) {
            int k = user;
            double gain = design.layout().stream(user).sites().stream()
                    .mapToDouble(site -> design.channels().site(site).channelPower(k) / ANTENNAS)
                    .average()
                    .orElseThrow();
            assertThat(design.beamMoments(user, 0).variance(user)).isCloseTo(gain, within(0.1 * gain));
        }
    }

    @Test
    void aDesignerThatRemembersGivesWhatANewOneDoes() {
        Designer designer = new Designer();
        Setup setup = network(1, "mmse", "mmse", "equal");
        for (Setup next : List.of(
                setup,
                Edits.with(setup, "scheme.regularisationDbm", 0.0),
                network(2, "mmse", "mmse", "equal"),
                Edits.with(setup, "scheme.cooperation", Scheme.Cooperation.LOCAL),
                setup)) {
            assertThat(designer.design(next, Rules.of(next.scheme()), 1).rates().sum())
                    .isEqualTo(Setups.design(next).rates().sum());
        }
    }

    @Test
    void whatCannotWorkCentrallyIsRefused() {
        assertThatThrownBy(() -> Setups.design(network(1, "mmse", "zf", "equal")))
                .hasMessageContaining("the sites of u");
        Setup setup = network(1, "mmse", "mr", "fixed");
        assertThatThrownBy(() -> new Designer()
                        .design(
                                setup,
                                Rules.of(setup.scheme())
                                        .withPrecoder(new BlockwisePrecoder((estimates, p) -> estimates)),
                                1))
                .hasMessageContaining("one site at a time");
        assertThatThrownBy(() -> Setups.design(Edits.with(
                        setup, "scheme.powersMw", Map.of("u0", new StreamPower(0, Map.of("s0", 1.0))))))
                .hasMessageContaining("a stream has one power");
        assertThatThrownBy(() -> Setups.design(
                        Edits.with(setup, "scheme.powersMw", Map.of("u0", new StreamPower(2000, Map.of())))))
                .hasMessageContaining("times its budget");
    }
}
