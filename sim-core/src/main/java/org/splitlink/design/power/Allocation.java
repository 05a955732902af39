package org.splitlink.design.power;

import org.splitlink.network.settings.Rule;

/** A rule that shares out the downlink power. Stateless. Shares are K + 1 fractions, the common stream's last. */
public interface Allocation extends Rule {
    /** The shares when there is no common stream, whose own is 0. */
    double[] withoutSplitting(PowerProblem problem);

    /**
     * The shares and common precoder with rate splitting.
     *
     * @param unsplit what {@link #withoutSplitting} returned, as a start or something to beat
     */
    Split withSplitting(PowerProblem problem, double[] unsplit);
}
