package org.splitlink.design.bounds;

import org.splitlink.math.algebra.Ids;
import org.splitlink.phy.sic.Canceller;

/**
 * How each stream counts in one reception's SINR. This is the one statement of the hardening bound:
 *
 * <pre>γ = κ·|μ_s|² / (1 + distortion + Σ_t meanWeight(t)·|μ_t|² + varianceWeight(t)·V_t)</pre>
 *
 * @param kept κ
 * @param varianceLeft ν, the part of a cancelled stream's variance that remains
 */
public record SinrRow(int stream, Ids cancelled, double kept, double varianceLeft) {
    public static SinrRow of(int stream, Ids cancelled, Canceller canceller, int dataSamples) {
        return new SinrRow(
                stream, cancelled, canceller.signalKept(dataSamples, cancelled.size()), canceller.varianceLeft());
    }

    public double meanWeight(int other) {
        return other == stream ? 1 - kept : cancelled.contains(other) ? 0 : 1;
    }

    public double varianceWeight(int other) {
        return cancelled.contains(other) ? varianceLeft : 1;
    }

    public SinrTerms terms(UserGains gains) {
        double coherent = 0;
        double noncoherent = 0;
        double residual = 0;
        for (int t = 0; t < gains.streams(); t++) {
            double mean = meanWeight(t) * gains.meanPower(t);
            double variance = varianceWeight(t) * gains.variance()[t];
            if (cancelled.contains(t)) {
                residual += mean + variance;
            } else if (t != stream) {
                coherent += mean;
                noncoherent += variance;
            }
        }
        return new SinrTerms(
                kept,
                gains.meanPower(stream),
                gains.variance()[stream],
                coherent,
                noncoherent,
                residual,
                gains.distortion(),
                1);
    }
}
