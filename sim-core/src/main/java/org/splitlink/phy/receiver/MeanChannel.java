package org.splitlink.phy.receiver;

/**
 * The statistics of one stream in the samples that it is decoded from, over the noise, with powers applied. They are
 * the long-term ones, or those of one block given what the user has learnt of it.
 *
 * @param gainVariance of the gain around that mean
 * @param disturbance the mean power of interference and thermal noise
 */
public record MeanChannel(double gainReal, double gainImaginary, double gainVariance, double disturbance)
        implements GainPrior {
    @Override
    public MeanChannel at(int block) {
        return this;
    }
    /** |E g|². */
    public double meanGainPower() {
        return gainReal * gainReal + gainImaginary * gainImaginary;
    }

    /** E|g|². */
    public double power() {
        return meanGainPower() + gainVariance;
    }

    /** The mean SINR of a receiver that knows each block's gain. */
    public double trackedSinr() {
        return power() / disturbance;
    }

    /** All that a receiver which trusts the mean gain takes for noise. */
    public double effectiveNoise() {
        return gainVariance + disturbance;
    }
}
