package org.splitlink.math.algebra;

import org.apache.commons.math3.distribution.BetaDistribution;

/** A closed interval. */
public record Interval(double low, double high) {
    /**
     * Clopper and Pearson's 95% interval for a probability, which keeps its level also with few events or none.
     *
     * @param events need not be whole, since a trial may fail in part
     */
    public static Interval ofProportion(double events, double trials) {
        return new Interval(lowerLimit(events, trials), 1 - lowerLimit(trials - events, trials));
    }

    private static double lowerLimit(double events, double trials) {
        return events <= 0
                ? 0
                : new BetaDistribution(null, events, trials - events + 1, 1e-15).inverseCumulativeProbability(0.025);
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
