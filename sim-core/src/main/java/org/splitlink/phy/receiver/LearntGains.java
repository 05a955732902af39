package org.splitlink.phy.receiver;

import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** What a user has learnt of each block of a frame: the gains of the streams that it decodes, and the power of the rest. */
public final class LearntGains {
    /** In a shorter block, fitting a cancelled stream's gain would take too much of the later streams with it. */
    private static final int FEWEST_SAMPLES_FOR_FITS = 16;

    private final Ids decoded;
    private final double[] errorVariances;
    private final int dataSamples;
    // By step in the decoding order, and block.
    private final double[][] real;
    private final double[][] imaginary;
    private final double[] undecoded;

    LearntGains(Ids decoded, double[] errorVariances, int dataSamples, int blocks) {
        this.decoded = decoded;
        this.errorVariances = errorVariances;
        this.dataSamples = dataSamples;
        real = new double[decoded.size()][blocks];
        imaginary = new double[decoded.size()][blocks];
        undecoded = RealArrays.filled(blocks, 1);
    }

    void set(int step, int block, double gainReal, double gainImaginary) {
        real[step][block] = gainReal;
        imaginary[step][block] = gainImaginary;
    }

    /** Adds to the thermal noise some power that is never cancelled. */
    void disturb(int block, double power) {
        undecoded[block] += power;
    }

    /** A stream once the {@code cancelled} ones are removed, which leaves the errors of their gains. */
    public GainPrior channel(int stream, Ids cancelled) {
        int wanted = decoded.indexOf(stream);
        MeanChannel[] channels = new MeanChannel[undecoded.length];
        double[] later = new double[decoded.size()];
        for (int block = 0; block < channels.length; block++) {
            for (int step = later.length - 1; step > 0; step--) {
                later[step - 1] = later[step] + power(step, block);
            }
            double rest = undecoded[block];
            for (int step = 0; step < wanted; step++) {
                double error = errorVariances[step];
                rest += cancelled.contains(decoded.get(step))
                        ? error * (1 - fitWeight(error, rest + later[step], dataSamples))
                        : power(step, block);
            }
            channels[block] = new MeanChannel(
                    real[wanted][block], imaginary[wanted][block], errorVariances[wanted], rest + later[wanted]);
        }
        return block -> channels[block];
    }

    private double power(int step, int block) {
        return real[step][block] * real[step][block]
                + imaginary[step][block] * imaginary[step][block]
                + errorVariances[step];
    }

    /** How far the linear MMSE estimate moves from the prior's gain toward the fit to symbols of this energy. */
    public double fitWeight(double errorVariance, double disturbance, double energy) {
        return dataSamples < FEWEST_SAMPLES_FOR_FITS
                ? 0
                : errorVariance * energy / (errorVariance * energy + disturbance);
    }

    /** One row: the gain of a decoded stream in each block, from its prior and from its symbols as further pilots. */
    BlockArray refined(GainPrior prior, BlockArray samples, BlockArray symbols) {
        BlockArray sums = new BlockArray(2, samples.blocks());
        Kernels.correlate(samples, symbols, sums);
        for (int block = 0; block < samples.blocks(); block++) {
            MeanChannel mean = prior.at(block);
            double energy = sums.imaginary(1, block);
            double weight = fitWeight(mean.gainVariance(), mean.disturbance(), energy);
            sums.set(0, block, (float) ((1 - weight) * mean.gainReal() + weight * sums.real(0, block) / energy), (float)
                    ((1 - weight) * mean.gainImaginary() + weight * sums.imaginary(0, block) / energy));
        }
        return sums.slice(0, 1);
    }
}
