package org.splitlink.measure.statistics;

/**
 * The chances of a wrong verdict that a test may take.
 *
 * @param wrongDisagreement of {@code disagrees} when every claim is within the tolerance
 * @param wrongAgreement of {@code agrees} when some claim is not
 */
public record Risk(double wrongDisagreement, double wrongAgreement) {
    public static final Risk PER_RUN = new Risk(0.001, 0.01);

    /** The first this many looks spend half of the risk. */
    private static final double EARLY_LOOKS = 10;

    /**
     * The risk for each of several tests that make one verdict. Any of them can raise a false alarm, so they share
     * that risk. A wrong claim passes only if its own test errs, so that risk needs no sharing.
     */
    public Risk among(int tests) {
        return new Risk(wrongDisagreement / Math.max(1, tests), wrongAgreement);
    }

    /** The risk for one look at a growing sample, counted from 0. The shares of all looks add up to 1. */
    public Risk atLook(int look) {
        double share = EARLY_LOOKS / ((EARLY_LOOKS + look) * (EARLY_LOOKS + look + 1));
        return new Risk(wrongDisagreement * share, wrongAgreement * share);
    }
}
