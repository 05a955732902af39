package org.splitlink.phy.receiver;

import org.splitlink.design.Design;
import org.splitlink.phy.sic.Canceller;

/**
 * The long-term statistics of one stream at one UE, with powers applied.
 *
 * @param gainVariance of the gain from block to block
 * @param disturbance the mean power of interference and thermal noise
 */
public record MeanChannel(double gainReal, double gainImaginary, double gainVariance, double disturbance) {
    /** A stream among all the others, with nothing cancelled. */
    public static MeanChannel uncancelled(Design design, int user, int stream) {
        double disturbance = 1;
        for (int other = 0; other <= design.cell().users(); other++) {
            disturbance +=
                    other == stream ? 0 : design.power(other) * design.moments().secondMoment(user, other);
        }
        double amplitude = Math.sqrt(design.power(stream));
        return new MeanChannel(
                amplitude * design.moments().meanReal(user, stream),
                amplitude * design.moments().meanImaginary(user, stream),
                design.power(stream) * design.moments().variance(user, stream),
                disturbance);
    }

    /** A user's private stream once {@code canceller} has removed the common one. */
    public static MeanChannel cancelled(Design design, int user, Canceller canceller) {
        MeanChannel before = uncancelled(design, user, user);
        MeanChannel common = uncancelled(design, user, design.cell().users());
        double kept = canceller.signalKept(design.setup().coherence().dataSamples());
        double removed = common.power() - canceller.commonVarianceLeft() * common.gainVariance;
        return new MeanChannel(
                kept * before.gainReal,
                kept * before.gainImaginary,
                kept * kept * before.gainVariance,
                kept * (Math.max(1, before.disturbance - removed) + (1 - kept) * before.power()));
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
    double trackedSinr() {
        return power() / disturbance;
    }

    /** All that a receiver which trusts the mean gain takes for noise. */
    public double effectiveNoise() {
        return gainVariance + disturbance;
    }
}
