package org.splitlink.measure.statistics;

import org.splitlink.math.algebra.Interval;
import org.splitlink.network.settings.Coherence;

/**
 * How far a claim may be from the truth and still be right: whichever of the two allows more.
 *
 * @param relative as a fraction of the true SINR, below 1
 * @param se in bit/s/Hz
 */
public record Tolerance(double relative, double se) {
    public static final Tolerance OF_RUN = new Tolerance(0.1, 0.002);

    /** The true SINRs for which a claim is right. */
    Interval truthsAround(double claimedSinr, Coherence coherence) {
        double claimedSe = coherence.spectralEfficiency(claimedSinr);
        return new Interval(
                Math.min(claimedSinr / (1 + relative), coherence.sinr(Math.max(0, claimedSe - se))),
                Math.max(claimedSinr / (1 - relative), coherence.sinr(claimedSe + se)));
    }
}
