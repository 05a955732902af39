package org.splitlink.power;

/** The highest least SE, or the highest sum of the SEs' logarithms. Both count the portions of the common stream. */
public final class FairAllocation extends OptimisingAllocation {
    private FairAllocation(Fairness fairness) {
        super(fairness);
    }

    public static Allocation maxMin() {
        return new FairAllocation(Fairness.MAX_MIN);
    }

    public static Allocation proportional() {
        return new FairAllocation(Fairness.PROPORTIONAL);
    }

    /** Without a common stream both measures are concave in the logarithms of the powers, so one start is enough. */
    @Override
    void explorePrivate(Search search, PowerProblem problem) {
        search.tryFrom(problem.equalShares(), 1);
    }

    @Override
    void exploreSplit(Search search, PowerProblem problem, double[] unsplit) {
        search.tryFrom(withCommonShare(unsplit, 0.3), TIGHT);
        search.tryFrom(withCommonShare(unsplit, 0.9), LOOSE);
        search.tryFrom(withCommonShare(problem.equalShares(), 0.99), LOOSE);
    }
}
