package org.splitlink.phy.modulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.phy.coding.Packed;

class DemapperTest {
    private static final int ROWS = 9;
    private static final int BLOCKS = 21;

    /** The formulas of TS 38.211, 5.1.3 to 5.1.6. Bit i of {@code label} is b(i). */
    private static Complex point(Modulation modulation, int label) {
        return new Complex(axis(modulation, label), axis(modulation, label >> 1));
    }

    private static double axis(Modulation modulation, int label) {
        int s0 = 1 - 2 * (label & 1);
        int s2 = 1 - 2 * (label >> 2 & 1);
        int s4 = 1 - 2 * (label >> 4 & 1);
        int s6 = 1 - 2 * (label >> 6 & 1);
        return switch (modulation) {
            case QPSK -> s0 / Math.sqrt(2);
            case QAM16 -> s0 * (2 - s2) / Math.sqrt(10);
            case QAM64 -> s0 * (4 - s2 * (2 - s4)) / Math.sqrt(42);
            case QAM256 -> s0 * (8 - s2 * (4 - s4 * (2 - s6))) / Math.sqrt(170);
        };
    }

    /** ln Σ exp(−|y − g·s|²/σ²) over the points s with that bit 0, less the same over those with it 1. */
    private static double exactLlr(Modulation modulation, int bit, Complex sample, Complex gain, double noise) {
        double[] logSums = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int label = 0; label < 1 << modulation.bitsPerSymbol(); label++) {
            double distance =
                    sample.subtract(gain.multiply(point(modulation, label))).abs();
            double metric = -distance * distance / noise;
            double sum = logSums[label >> bit & 1];
            logSums[label >> bit & 1] = Math.max(sum, metric) + Math.log1p(Math.exp(-Math.abs(sum - metric)));
        }
        return logSums[0] - logSums[1];
    }

    /** Symbol n carries the label n. */
    private static BlockArray everyPoint(Modulation modulation) {
        long[][] planes = new long[modulation.bitsPerSymbol()][];
        for (int bit = 0; bit < planes.length; bit++) {
            planes[bit] = Packed.allocate(13 * BLOCKS);
            for (int symbol = 0; symbol < 13 * BLOCKS; symbol++) {
                planes[bit][symbol / 64] |= (long) (symbol >> bit & 1) << symbol;
            }
        }
        BlockArray symbols = new BlockArray(13, BLOCKS);
        SymbolKernels.INSTANCE.map(modulation, planes, symbols);
        return symbols;
    }

    @ParameterizedTest
    @EnumSource(Modulation.class)
    void theMapperFollowsTheStandard(Modulation modulation) {
        BlockArray symbols = everyPoint(modulation);
        for (int label = 0; label < 1 << modulation.bitsPerSymbol(); label++) {
            Complex sent = new Complex(
                    symbols.real(label / BLOCKS, label % BLOCKS), symbols.imaginary(label / BLOCKS, label % BLOCKS));

            assertThat(sent.subtract(point(modulation, label)).abs()).isLessThan(1e-6);
        }
    }

    /** Each block has its own gain, and the SNRs run from −15 to 25 dB. */
    @ParameterizedTest
    @EnumSource(Modulation.class)
    void llrsMatchTheSumOverAllPoints(Modulation modulation) {
        BlockArray samples = new BlockArray(ROWS, BLOCKS);
        Kernels.gaussian(RandomSource.of(1), 0, 2, samples);
        ChannelState state = new ChannelState(BLOCKS);
        Complex[] gains = new Complex[BLOCKS];
        double[] noises = new double[BLOCKS];
        for (int block = 0; block < BLOCKS; block++) {
            gains[block] = new Complex(2 * Math.cos(block), 2 * Math.sin(block));
            noises[block] = 4 * Math.pow(10, 1.5 - 0.2 * block);
            state.set(block, gains[block].getReal(), gains[block].getImaginary(), noises[block]);
        }

        float[][] llrs = new Demapper().demap(modulation, samples, state);

        // Each of the nested sums of two terms is within 0.02, on either side of the ratio.
        double slack = 2 * 0.02 * (modulation.bitsPerAxis() - 1) + 1e-3;
        for (int symbol = 0; symbol < ROWS * BLOCKS; symbol++) {
            int block = symbol % BLOCKS;
            Complex sample =
                    new Complex(samples.real(symbol / BLOCKS, block), samples.imaginary(symbol / BLOCKS, block));
            for (int bit = 0; bit < modulation.bitsPerSymbol(); bit++) {
                assertThat((double) llrs[bit][symbol])
                        .isCloseTo(exactLlr(modulation, bit, sample, gains[block], noises[block]), within(slack));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Modulation.class)
    void llrsStayFiniteAtAnySnrAndRightWithoutNoise(Modulation modulation) {
        for (float gain : new float[] {0, 0x1p-50f, 1, 0x1p50f}) {
            for (double noise : new double[] {0, 1e-300, 1e-30, 1, 1e30, 1e300}) {
                BlockArray samples = everyPoint(modulation);
                Kernels.scale(gain, samples, samples);
                ChannelState state = new ChannelState(BLOCKS);
                state.fill(gain, 0, noise);

                float[][] llrs = new Demapper().demap(modulation, samples, state);

                for (int bit = 0; bit < modulation.bitsPerSymbol(); bit++) {
                    for (int symbol = 0; symbol < 256; symbol++) {
                        float forSentBit = llrs[bit][symbol] * (1 - 2 * (symbol >> bit & 1));
                        assertThat(forSentBit).isFinite();
                        if (gain > 0 && noise == 0) {
                            assertThat(forSentBit).isGreaterThan(20);
                        }
                    }
                }
            }
        }
    }
}
