package org.splitlink.reception;

import org.splitlink.modulation.ChannelState;
import org.splitlink.modulation.Modulation;
import org.splitlink.modulation.SoftDecisions;
import org.splitlink.signal.BlockArray;
import org.splitlink.signal.Kernels;

/**
 * Estimates each block's gain g and noise level σ² from its own samples, as the downlink has no pilots.
 *
 * <p>It starts from the block's received power, then alternates soft decisions on the symbols with the most probable g
 * and σ² under those decisions (expectation–maximisation). The long-term statistics are its priors.
 */
final class Tracker implements ChannelEstimator {
    private static final int ROUNDS = Integer.getInteger("rounds", 4);

    /** The number of samples that the mean noise level counts for. */
    private static final double PRIOR_SAMPLES = 4;

    /** The standard deviation of the interference from block to block, over its mean, that the start assumes. */
    private static final double INTERFERENCE_SPREAD = Double.parseDouble(System.getProperty("spread", "0.4"));

    private BlockArray sums = new BlockArray(2, 1);

    @Override
    public void estimate(MeanChannel mean, Modulation modulation, BlockArray samples, ChannelState state) {
        sums = BlockArray.reuse(sums, 2, samples.blocks());
        Kernels.correlate(samples, samples, sums);
        for (int block = 0; block < samples.blocks(); block++) {
            start(mean, samples.rows(), block, state);
        }
        for (int round = 0; round < ROUNDS; round++) {
            SoftDecisions.correlate(modulation, samples, state, sums);
            for (int block = 0; block < samples.blocks(); block++) {
                refine(mean, samples.rows(), block, state);
            }
        }
    }

    /** Shares a block's surplus of power between gain and noise, by how much each is expected to vary. */
    private void start(MeanChannel mean, int samples, int block, ChannelState state) {
        double expected = mean.power() + mean.disturbance();
        double received = sums.real(1, block) / samples;
        double gainSpread = mean.gainVariance() * (3 * mean.meanGainPower() + mean.gainVariance());
        double noiseDeviation = INTERFERENCE_SPREAD * mean.disturbance();
        double share = gainSpread / (gainSpread + noiseDeviation * noiseDeviation + expected * expected / samples);
        // A power law with that slope at the mean keeps both parts positive in a deep fade.
        double exponent = share * expected / Math.max(mean.power(), Double.MIN_NORMAL);
        double ratio = received / expected;
        double gainPower = mean.power() * StrictMath.pow(ratio, exponent);
        double noise =
                mean.disturbance() * StrictMath.pow(ratio, Math.min(1, (1 - share) * expected / mean.disturbance()));
        double scale = Math.sqrt(gainPower / Math.max(mean.meanGainPower(), Double.MIN_NORMAL));
        state.set(block, scale * mean.gainReal(), scale * mean.gainImaginary(), noise);
    }

    private void refine(MeanChannel mean, int samples, int block, ChannelState state) {
        double correlationReal = sums.real(0, block);
        double correlationImaginary = sums.imaginary(0, block);
        double sent = sums.imaginary(1, block);
        double noise = state.noise(block);
        double weight = noise + mean.gainVariance() * sent;
        double real = (noise * mean.gainReal() + mean.gainVariance() * correlationReal) / weight;
        double imaginary = (noise * mean.gainImaginary() + mean.gainVariance() * correlationImaginary) / weight;
        double residual = sums.real(1, block)
                - 2 * (real * correlationReal + imaginary * correlationImaginary)
                + (real * real + imaginary * imaginary) * sent;
        double doubt = mean.gainVariance() * noise / weight;
        double level = (residual + doubt * sent + PRIOR_SAMPLES * mean.disturbance()) / (samples + PRIOR_SAMPLES);
        state.set(block, real, imaginary, level);
    }
}
