package org.splitlink.design.power;

import java.util.Arrays;
import org.splitlink.math.algebra.RealArrays;

/** The highest least SE, or the highest sum of the SEs' logarithms. Both count the portions of the common stream. */
public final class FairAllocation extends OptimisingAllocation {
    private static final int MOST_SWITCHES = 10;

    /** A private stream with less than this part of its power without splitting counts as off. */
    private static final double FAINT = 0.01;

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
        if (fairness() == Fairness.MAX_MIN) {
            int[] costliest = RealArrays.indicesOfLargest(Arrays.copyOf(unsplit, problem.users()), MOST_SWITCHES);
            for (int user : costliest) {
                search.tryFrom(switched(search.leader(), user, unsplit), TIGHT);
            }
        }
    }

    /**
     * The local maxima of the least SE differ in who lives on the common stream alone. This start takes a user's private
     * stream away, or gives it back.
     */
    private static double[] switched(double[] leader, int user, double[] unsplit) {
        int users = leader.length - 1;
        double commonShare = Math.max(leader[users], 0.1);
        double[] usual = withCommonShare(unsplit, Math.min(commonShare, 1 - 1e-12));
        double[] start = leader.clone();
        for (int k = 0; k < users; k++) {
            start[k] = Math.max(leader[k], FAINT * usual[k]);
        }
        start[user] = leader[user] > FAINT * usual[user] ? 0 : usual[user];
        start[users] = commonShare;
        return start;
    }
}
