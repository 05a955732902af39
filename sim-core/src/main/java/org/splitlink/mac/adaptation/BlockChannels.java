package org.splitlink.mac.adaptation;

import org.apache.commons.rng.UniformRandomProvider;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.receiver.MeanChannel;

/** A stream's true channel at one UE in each of some blocks: y = (real + j·imaginary)·s + CN(0, noise). */
record BlockChannels(double[] real, double[] imaginary, double[] noise) {
    BlockChannels(int blocks) {
        this(new double[blocks], new double[blocks], new double[blocks]);
    }

    int blocks() {
        return noise.length;
    }

    double gainPower(int block) {
        return real[block] * real[block] + imaginary[block] * imaginary[block];
    }

    /**
     * A copy that is shifted and scaled to the design's moments, which are known far better than a rehearsal can tell.
     * What remains of the rehearsal is the shape of the variation.
     */
    BlockChannels matchedTo(MeanChannel mean) {
        double meanReal = average(real);
        double meanImaginary = average(imaginary);
        double variance = 0;
        for (int block = 0; block < blocks(); block++) {
            double x = real[block] - meanReal;
            double y = imaginary[block] - meanImaginary;
            variance += (x * x + y * y) / blocks();
        }
        double spread = variance > 0 ? Math.sqrt(mean.gainVariance() / variance) : 0;
        double level = mean.disturbance() / average(noise);
        BlockChannels matched = new BlockChannels(blocks());
        for (int block = 0; block < blocks(); block++) {
            matched.real[block] = mean.gainReal() + spread * (real[block] - meanReal);
            matched.imaginary[block] = mean.gainImaginary() + spread * (imaginary[block] - meanImaginary);
            matched.noise[block] = level * noise[block];
        }
        return matched;
    }

    /** Samples of random symbols through these channels. */
    BlockArray samples(Modulation modulation, int rows, RandomSource source) {
        BlockArray samples = new BlockArray(rows, blocks());
        Kernels.gaussian(source.child("noise"), 0, 1, samples);
        UniformRandomProvider random = source.child("symbols").generator();
        for (int block = 0; block < blocks(); block++) {
            double deviation = Math.sqrt(noise[block]);
            for (int row = 0; row < rows; row++) {
                int bits = random.nextInt();
                float x = modulation.level(bits);
                float y = modulation.level(bits >> modulation.bitsPerAxis());
                samples.set(
                        row,
                        block,
                        (float) (real[block] * x - imaginary[block] * y + deviation * samples.real(row, block)),
                        (float) (real[block] * y + imaginary[block] * x + deviation * samples.imaginary(row, block)));
            }
        }
        return samples;
    }

    static double average(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}
