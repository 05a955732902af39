package org.splitlink.phy.receiver;

import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.modulation.SoftDecisions;

/**
 * Estimates each block's gain g and noise level σ² from its own samples.
 *
 * <p>It starts from the block's pilot, or without one from its received power. It then alternates soft decisions on
 * the symbols with the most probable g and σ² under those decisions and the prior (expectation–maximisation).
 */
final class Tracker implements GainEstimator {
    /** The number of samples that the prior's noise level counts for: the long-term one, and that from pilots. */
    private static final double BLIND_PRIOR_SAMPLES = 4;

    private static final double PILOT_PRIOR_SAMPLES = 16;

    private static final int ROUNDS_AFTER_PILOTS = 4;

    /** The standard deviation of the interference from block to block, over its mean, that the start assumes. */
    private static final double INTERFERENCE_SPREAD = 0.4;

    /** Power says nothing of the phase, so the start counts this share of the gain's variance as noise. */
    private static final double UNEXPLAINED = 0.25;

    /** Below this mean SINR, decisions on single symbols would only fit the gain to the noise. */
    private static final double LEAST_SINR_FOR_DECISIONS = 0.1;

    private final boolean blind;
    private BlockArray sums = new BlockArray(2, 1);

    private Tracker(boolean blind) {
        this.blind = blind;
    }

    static Tracker blind() {
        return new Tracker(true);
    }

    static Tracker afterPilots() {
        return new Tracker(false);
    }

    @Override
    public boolean readsSamples() {
        return true;
    }

    @Override
    public void estimate(GainPrior prior, Modulation modulation, BlockArray samples, ChannelState state) {
        sums = BlockArray.reuse(sums, 2, samples.blocks());
        Kernels.correlate(samples, samples, sums);
        if (blind) {
            for (int block = 0; block < samples.blocks(); block++) {
                start(prior.at(block), samples.rows(), block, state);
            }
        } else {
            GainEstimator.trust(prior, state);
        }
        int[] strong = Ids.where(samples.blocks(), block -> allowsDecisions(prior.at(block)))
                .toArray();
        if (strong.length == 0) {
            return;
        }
        // Denser constellations need more rounds to come into focus.
        int rounds = modulation == Modulation.QPSK ? 2 : blind ? 4 + modulation.bitsPerSymbol() : ROUNDS_AFTER_PILOTS;
        for (int round = 0; round < rounds; round++) {
            SoftDecisions.correlate(modulation, samples, state, sums);
            for (int block : strong) {
                refine(prior.at(block), samples.rows(), block, state);
            }
        }
        for (int block : strong) {
            allowForQuarterTurns(prior.at(block), block, state);
        }
    }

    private static boolean allowsDecisions(MeanChannel mean) {
        return mean.power() >= LEAST_SINR_FOR_DECISIONS * mean.disturbance();
    }

    /** Shares a block's surplus of power between gain and noise, by how much each is expected to vary. */
    private void start(MeanChannel mean, int samples, int block, ChannelState state) {
        double expected = mean.power() + mean.disturbance();
        double received = sums.real(1, block) / samples;
        double gainSpread = mean.gainVariance() * (3 * mean.meanGainPower() + mean.gainVariance());
        double noiseDeviation = INTERFERENCE_SPREAD * mean.disturbance();
        double share = gainSpread / (gainSpread + noiseDeviation * noiseDeviation + expected * expected / samples);
        // A power law with that slope at the mean keeps both parts positive in a deep fade.
        double ratio = received / expected;
        double gainRatio = StrictMath.pow(ratio, share * expected / Math.max(mean.power(), Double.MIN_NORMAL));
        double noiseRatio = StrictMath.pow(ratio, Math.min(1, (1 - share) * expected / mean.disturbance()));
        double scale = Math.sqrt(gainRatio);
        double noise = noiseRatio * mean.disturbance() + UNEXPLAINED * gainRatio * mean.gainVariance();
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
        double priorSamples = blind ? BLIND_PRIOR_SAMPLES : PILOT_PRIOR_SAMPLES;
        double level = (residual + doubt * sent + priorSamples * mean.disturbance()) / (samples + priorSamples);
        state.set(block, real, imaginary, level);
    }

    /**
     * A square constellation looks the same after a quarter turn, so only the prior tells g from jg, −g and −jg. This
     * takes their mean, and counts the doubt as noise.
     */
    private static void allowForQuarterTurns(MeanChannel mean, int block, ChannelState state) {
        double real = state.gainReal(block);
        double imaginary = state.gainImaginary(block);
        double precision = 2 / Math.max(mean.gainVariance(), 1e-30);
        double along = precision * (real * mean.gainReal() + imaginary * mean.gainImaginary());
        double across = precision * (real * mean.gainImaginary() - imaginary * mean.gainReal());
        // The weights e^±along and e^±across factor into those of the two diagonals.
        double rising = StrictMath.tanh((along + across) / 2);
        double falling = StrictMath.tanh((along - across) / 2);
        double turnReal = (rising + falling) / 2;
        double turnImaginary = (rising - falling) / 2;
        double doubt = 1 - turnReal * turnReal - turnImaginary * turnImaginary;
        state.set(
                block,
                real * turnReal - imaginary * turnImaginary,
                real * turnImaginary + imaginary * turnReal,
                state.noise(block) + doubt * (real * real + imaginary * imaginary));
    }
}
