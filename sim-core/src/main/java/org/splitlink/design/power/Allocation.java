package org.splitlink.design.power;

import org.splitlink.network.settings.Rule;

/** A rule that shares out the downlink power. Stateless. It gives one share to each of the problem's beams. */
public interface Allocation extends Rule {
    /** The shares when only private streams may have power. */
    double[] withoutSplitting(PowerProblem problem);

    /**
     * The shares and common precoders with rate splitting.
     *
     * @param unsplit what {@link #withoutSplitting} returned, as a start or something to beat
     */
    Split withSplitting(PowerProblem problem, double[] unsplit);
}
