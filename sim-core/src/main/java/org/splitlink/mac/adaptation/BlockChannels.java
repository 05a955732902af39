package org.splitlink.mac.adaptation;

import java.util.List;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.receiver.MeanChannel;

/**
 * A stream's true channel at one user in each of some blocks: y = gain·s + interferer·q + n, where q is a QPSK symbol and n is
 * Gaussian.
 *
 * @param noise the power of all but the wanted stream, the interferer included
 */
record BlockChannels(
        double[] real, double[] imaginary, double[] noise, double[] interfererReal, double[] interfererImaginary) {
    /** A label's bits from here on are the interferer's. */
    private static final int INTERFERER_BIT = 8;

    BlockChannels(int blocks) {
        this(new double[blocks], new double[blocks], new double[blocks], new double[blocks], new double[blocks]);
    }

    /** The same powers, with all interference Gaussian. */
    BlockChannels allGaussian() {
        return new BlockChannels(real, imaginary, noise, new double[blocks()], new double[blocks()]);
    }

    /** What data-aided SIC leaves, if what it takes from the wanted stream returns as Gaussian noise. */
    BlockChannels afterFits(double kept) {
        BlockChannels rest = new BlockChannels(blocks());
        for (int block = 0; block < blocks(); block++) {
            rest.real[block] = kept * real[block];
            rest.imaginary[block] = kept * imaginary[block];
            rest.noise[block] = kept * (noise[block] + (1 - kept) * gainPower(block));
            rest.interfererReal[block] = kept * interfererReal[block];
            rest.interfererImaginary[block] = kept * interfererImaginary[block];
        }
        return rest;
    }

    double interfererPower(int block) {
        return interfererReal[block] * interfererReal[block] + interfererImaginary[block] * interfererImaginary[block];
    }

    double gaussianPower(int block) {
        return Math.max(0, noise[block] - interfererPower(block));
    }

    /** The bit that a symbol with this label carries in one of the demapper's planes. */
    static int bit(Modulation modulation, int label, int plane) {
        return (label >> (plane / 2 + plane % 2 * modulation.bitsPerAxis())) & 1;
    }

    int blocks() {
        return noise.length;
    }

    double gainPower(int block) {
        return real[block] * real[block] + imaginary[block] * imaginary[block];
    }

    /** By block, how far the gain, its variation and the noise lie from their means, which the design knows. */
    List<double[]> departuresFrom(MeanChannel mean) {
        double[][] departures = new double[4][blocks()];
        for (int block = 0; block < blocks(); block++) {
            double x = real[block] - mean.gainReal();
            double y = imaginary[block] - mean.gainImaginary();
            departures[0][block] = x;
            departures[1][block] = y;
            departures[2][block] = x * x + y * y - mean.gainVariance();
            departures[3][block] = noise[block] - mean.disturbance();
        }
        return List.of(departures);
    }

    /**
     * Samples of some blocks from {@code first} on, before the fits.
     *
     * @param labels row after row, random bits that choose each symbol
     */
    BlockArray samples(Modulation modulation, int[] labels, int first, int blocks, RandomSource source) {
        BlockArray samples = new BlockArray(labels.length / blocks, blocks);
        Kernels.gaussian(source, first, 1, samples);
        float[] levels = new float[modulation.levels()];
        for (int bits = 0; bits < levels.length; bits++) {
            levels[bits] = modulation.level(bits);
        }
        for (int block = 0; block < blocks; block++) {
            double deviation = Math.sqrt(gaussianPower(first + block));
            double c = Math.sqrt(0.5) * interfererReal[first + block];
            double d = Math.sqrt(0.5) * interfererImaginary[first + block];
            double a = real[first + block];
            double b = imaginary[first + block];
            for (int row = 0; row < samples.rows(); row++) {
                int bits = labels[row * blocks + block];
                float x = levels[bits & (levels.length - 1)];
                float y = levels[(bits >> modulation.bitsPerAxis()) & (levels.length - 1)];
                int u = 1 - ((bits >> INTERFERER_BIT) & 2);
                int v = 1 - ((bits >> (INTERFERER_BIT + 1)) & 2);
                samples.set(
                        row,
                        block,
                        (float) (a * x - b * y + c * u - d * v + deviation * samples.real(row, block)),
                        (float) (a * y + b * x + c * v + d * u + deviation * samples.imaginary(row, block)));
            }
        }
        return samples;
    }
}
