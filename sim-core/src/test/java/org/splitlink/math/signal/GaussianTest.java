package org.splitlink.math.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.random.Threefry;

class GaussianTest {
    private static final int ROWS = 1000;
    private static final int BLOCKS = 2048;
    private static final double COUNT = (double) ROWS * BLOCKS;
    private static final BlockArray SAMPLES = draw(RandomSource.of(1).child("a"), 0);

    private static BlockArray draw(RandomSource source, long firstBlock) {
        BlockArray samples = new BlockArray(ROWS, BLOCKS);
        Kernels.gaussian(source, firstBlock, 1, samples);
        return samples;
    }

    private interface Statistic {
        double of(int row, int block);
    }

    private static void assertMean(Statistic statistic, double mean, double variance) {
        double sum = 0;
        for (int row = 0; row < ROWS; row++) {
            for (int block = 0; block < BLOCKS; block++) {
                sum += statistic.of(row, block);
            }
        }
        assertThat(sum / COUNT).isCloseTo(mean, within(4 * Math.sqrt(variance / COUNT)));
    }

    private static double power(BlockArray samples, int row, int block) {
        double re = samples.real(row, block);
        double im = samples.imaginary(row, block);
        return re * re + im * im;
    }

    @Test
    void threefryMatchesItsAuthorsKnownAnswers() {
        assertThat(Threefry.at(0, 0, 0)).isEqualTo(0x8bd507319d1c5ec6L);
        assertThat(Threefry.at(-1L, -1, -1)).isEqualTo(0x2d17272cfd36d048L);
    }

    @Test
    void polynomialsMatchTheFunctionsThatTheyReplace() {
        SplittableRandom random = new SplittableRandom(1);
        float[] out = new float[BlockArray.ROW];
        for (int i = 0; i < 20_000; i++) {
            int radiusWord = i == 0 ? -1 : random.nextInt() >>> random.nextInt(32);
            int angleWord = random.nextInt();
            BoxMuller.write(radiusWord, angleWord, 1, out, 0);
            double radius = Math.sqrt(-Math.log((float) (radiusWord >>> 1 | 1) * 0x1p-31));
            double angle = (angleWord << 1 | 1) * 0x1p-32 * Math.PI + (angleWord < 0 ? Math.PI : 0);
            assertThat(Math.hypot(out[0] - radius * Math.cos(angle), out[BlockArray.LANES] - radius * Math.sin(angle)))
                    .isLessThanOrEqualTo(1e-6 * radius);
        }
    }

    @Test
    void hasTheMomentsOfACircularGaussian() {
        assertMean(SAMPLES::real, 0, 0.5);
        assertMean(SAMPLES::imaginary, 0, 0.5);
        assertMean((r, b) -> SAMPLES.real(r, b) * SAMPLES.imaginary(r, b), 0, 0.25);
        assertMean((r, b) -> power(SAMPLES, r, b), 1, 1);
        assertMean((r, b) -> Math.pow(power(SAMPLES, r, b), 2), 2, 20);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 3, 7, 11})
    void hasExponentialTails(double threshold) {
        double chance = Math.exp(-threshold);
        assertMean((r, b) -> power(SAMPLES, r, b) > threshold ? 1 : 0, chance, chance * (1 - chance));
    }

    @Test
    void realAndImaginaryPartsAreJointlyNormal() {
        NormalDistribution normal = new NormalDistribution(0, Math.sqrt(0.5));
        double[] edges = IntStream.range(1, 16)
                .mapToDouble(i -> normal.inverseCumulativeProbability(i / 16.0))
                .toArray();
        long[] counts = new long[256];
        for (int row = 0; row < ROWS; row++) {
            for (int block = 0; block < BLOCKS; block++) {
                counts[
                        16 * ~Arrays.binarySearch(edges, SAMPLES.real(row, block))
                                + ~Arrays.binarySearch(edges, SAMPLES.imaginary(row, block))]++;
            }
        }
        double[] expected = new double[256];
        Arrays.fill(expected, COUNT / 256);
        assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(1e-4);
    }

    @Test
    void neighboursInRowBlockPurposeAndSeedAreUncorrelated() {
        assertUncorrelated(SAMPLES, 1, 0);
        assertUncorrelated(SAMPLES, 0, 1);
        assertUncorrelated(SAMPLES, 0, 16);
        assertUncorrelated(draw(RandomSource.of(1).child("b"), 0), 0, 0);
        assertUncorrelated(draw(RandomSource.of(2).child("a"), 0), 0, 0);
    }

    private static void assertUncorrelated(BlockArray other, int rowLag, int blockLag) {
        assertMean((r, b) -> SAMPLES.real(r, b) * other.real((r + rowLag) % ROWS, (b + blockLag) % BLOCKS), 0, 0.25);
        assertMean(
                (r, b) -> (power(SAMPLES, r, b) - 1) * (power(other, (r + rowLag) % ROWS, (b + blockLag) % BLOCKS) - 1),
                0,
                1);
    }

    @Test
    void anEntryDependsOnItsBlockAndNotOnTheWindow() {
        BlockArray later = new BlockArray(70, 5);
        Kernels.gaussian(RandomSource.of(1).child("a"), 37, 1, later);
        assertThat(later.imaginary(69, 4)).isEqualTo(SAMPLES.imaginary(69, 41));
    }
}
