package org.splitlink.design.wmmse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.channel.Gains;
import org.splitlink.design.Design;
import org.splitlink.design.Designer;
import org.splitlink.design.GainSampler;
import org.splitlink.design.Layouts;
import org.splitlink.design.Rules;
import org.splitlink.design.bounds.ErgodicBound;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.precoding.BlockColumns;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.design.precoding.JointProblem;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Grouping;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Judges the precoders as they leave the rule, by the formula of the model and with coloured errors. */
class WmmsePrecoderTest {
    private static final int ANTENNAS = 8;
    private static final int USERS = 4;
    private static final int BLOCKS = 6;
    private static final List<Double> WEIGHTS = List.of(1.0, 0.7, 0.8, 0.5);

    private static Setup setup(boolean imported, Grouping noma, int blocks) {
        Random random = new Random(3);
        List<User> users =
                imported ? Layouts.imported(USERS, 2, ANTENNAS, random) : Layouts.clustered(USERS, 2, true, random);
        Scheme scheme = Edits.with(
                Setups.scheme("mmse", "wmmse", "sum-se", "mean-gain"),
                "bound",
                Scheme.Bound.ERGODIC,
                "momentBlocks",
                blocks,
                "userWeights",
                WEIGHTS,
                "layers",
                List.of(Grouping.ALL, Grouping.PILOT),
                "noma",
                noma);
        return Setups.of(ANTENNAS, 35, users, scheme);
    }

    private static JointProblem problem(Design design) {
        return new JointProblem(design.setup(), design.layout(), design.estimation(0));
    }

    private static BlockArray estimates(Design design, long first, int blocks) {
        EstimateSampler uplink =
                new EstimateSampler(design.channels(), 0, design.estimation(0), RandomSource.of(5), blocks);
        uplink.draw(first);
        return uplink.estimates();
    }

    private static BlockArray choose(Design design, BlockArray estimates) {
        BlockArray precoders = new BlockArray(design.layout().size() * ANTENNAS, estimates.blocks());
        new WmmsePrecoder().prepare(problem(design)).get().choose(estimates, true, precoders);
        return precoders;
    }

    /** With the precoders, which are rows, scaled to the budget. */
    private static double weightedSumRate(JointProblem problem, List<Matrix> errors, Matrix estimates, Matrix rows) {
        StreamLayout layout = problem.layout();
        Matrix precoders = rows.scaled(Math.sqrt(problem.budget() / rows.innerReal(rows)));
        Matrix gains = precoders.times(estimates.adjoint());
        double[] rates = RealArrays.filled(layout.size(), Double.POSITIVE_INFINITY);
        for (Reception reception : layout.receptions()) {
            int k = reception.user();
            // Rows are transposed vectors, so C enters as its conjugate.
            Matrix leaks = precoders.times(conjugate(errors.get(k))).times(precoders.adjoint());
            double signal = 0;
            double disturbance = 1;
            for (int t = 0; t < layout.size(); t++) {
                double power = Math.pow(Math.hypot(gains.real(t, k), gains.imaginary(t, k)), 2);
                if (!reception.earlier().contains(t)) {
                    signal += t == reception.stream() ? power : 0;
                    disturbance += leaks.real(t, t) + (t == reception.stream() ? 0 : power);
                }
            }
            rates[reception.stream()] = Math.min(rates[reception.stream()], Math.log1p(signal / disturbance));
        }
        double sum = 0;
        for (int s = 0; s < rates.length; s++) {
            sum += rates[s]
                    * layout.stream(s).owners().stream()
                            .mapToDouble(WEIGHTS::get)
                            .max()
                            .orElseThrow();
        }
        return sum;
    }

    private static Matrix conjugate(Matrix matrix) {
        Matrix result = new Matrix(ANTENNAS, ANTENNAS, true);
        for (int i = 0; i < ANTENNAS * ANTENNAS; i++) {
            int row = i / ANTENNAS;
            result.set(row, i % ANTENNAS, matrix.real(row, i % ANTENNAS), -matrix.imaginary(row, i % ANTENNAS));
        }
        return result;
    }

    @ParameterizedTest
    @CsvSource({"false,", "true,", "false, PILOT"})
    void aRandomSearchFindsNothingBetterNearby(boolean imported, Grouping noma) {
        Design design = Setups.design(setup(imported, noma, 2));
        JointProblem problem = problem(design);
        List<Matrix> errors =
                Ids.upTo(USERS).stream().mapToObj(problem::errorCovariance).toList();
        BlockArray estimates = estimates(design, 0, BLOCKS);
        BlockArray precoders = choose(design, estimates);
        Random random = new Random(1);
        for (int block = 0; block < BLOCKS; block++) {
            Matrix channel = BlockColumns.read(estimates, ANTENNAS, block);
            Matrix point = BlockColumns.read(precoders, ANTENNAS, block);
            assertThat(point.innerReal(point)).isCloseTo(problem.budget(), withinPercentage(1e-3));
            double found = weightedSumRate(problem, errors, channel, point);
            double best = found;
            for (int trial = 0; trial < 1000; trial++) {
                Matrix moved = point.scaled(1);
                int s = random.nextInt(point.rows());
                double step = Math.sqrt(point.rowPower(s)) * Math.pow(10, -1.5 - random.nextDouble());
                for (int m = 0; m < ANTENNAS; m++) {
                    moved.set(
                            s,
                            m,
                            point.real(s, m) + step * random.nextGaussian(),
                            point.imaginary(s, m) + step * random.nextGaussian());
                }
                double value = weightedSumRate(problem, errors, channel, moved);
                point = value > best ? moved : point;
                best = Math.max(best, value);
            }
            assertThat(best).isCloseTo(found, withinPercentage(0.05));
        }
    }

    @Test
    void aBlocksPrecodersDependOnThatBlockAlone() {
        Design design = Setups.design(setup(false, null, 2));
        BlockArray all = choose(design, estimates(design, 0, 20));
        BlockArray last = choose(design, estimates(design, 19, 1));
        for (int row = 0; row < all.rows(); row++) {
            assertThat(last.real(row, 0)).isEqualTo(all.real(row, 19));
            assertThat(last.imaginary(row, 0)).isEqualTo(all.imaginary(row, 19));
        }
    }

    @Test
    void theOwnersEstimatedGainsHaveNoPhase() {
        Design design = Setups.design(setup(false, null, 2));
        BlockArray estimates = estimates(design, 0, BLOCKS);
        BlockArray precoders = choose(design, estimates);
        for (int block = 0; block < BLOCKS; block++) {
            Matrix gains = BlockColumns.read(precoders, ANTENNAS, block)
                    .times(BlockColumns.read(estimates, ANTENNAS, block).adjoint());
            for (int k = 0; k < USERS; k++) {
                assertThat(Math.abs(gains.imaginary(k, k))).isLessThanOrEqualTo(1e-4 * gains.real(k, k));
            }
        }
    }

    /** A sampler solves the blocks of the design's one pass again, and sends them as a run would. */
    @Test
    void theMomentsAndTheBoundAreThoseOfWhatIsSent() {
        Design design = Setups.design(Edits.with(setup(false, null, 64), "hardware.bsTx", 0.99, "hardware.ueRx", 0.98));
        Gains gains = new GainSampler(design, RandomSource.of(1).child("ergodic-bound"), 64).draw(0);
        ErgodicBound bound = new ErgodicBound(design.layout());
        bound.add(gains, 64);
        for (Reception reception : design.layout().receptionsOf(design.powered())) {
            assertThat(design.sinr(reception)).isCloseTo(bound.sinrs()[reception.index()], withinPercentage(0.01));
            BlockArray gain = gains.at(reception.user(), reception.stream());
            double power = 0;
            for (int block = 0; block < 64; block++) {
                power += Math.pow(Math.hypot(gain.real(0, block), gain.imaginary(0, block)), 2) / 64;
            }
            assertThat(design.gains(reception.user()).power(reception.stream()))
                    .isCloseTo(power, withinPercentage(0.01));
        }
    }

    @Test
    void precodersBeyondTheBudgetAreRefused() {
        Setup setup = setup(false, null, 2);
        JointPrecoder greedy = problem -> () -> (estimates, splitting, precoders) -> precoders.set(0, 3, 100, 0);
        assertThatThrownBy(() ->
                        new Designer().design(setup, Rules.of(setup.scheme()).withPrecoder(greedy), 1))
                .hasMessage("the precoders of a block use 10000.0 mW, but the budget is 3162.28 mW");
    }
}
