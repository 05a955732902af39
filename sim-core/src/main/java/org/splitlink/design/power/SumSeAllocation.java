package org.splitlink.design.power;

import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.math.algebra.RealArrays;

/** The highest sum SE. Its local maxima differ in which few users are served, so the starts favour each in turn. */
public final class SumSeAllocation extends OptimisingAllocation {
    private static final int MOST_FAVOURITES = 12;

    public SumSeAllocation() {
        super(Fairness.SUM);
    }

    @Override
    void explorePrivate(Search search, PowerProblem problem) {
        search.tryFrom(revived(IlaWaterFilling.climb(problem.privateBound(), problem.equalShares())), TIGHT);
        search.tryFrom(problem.equalShares(), TIGHT);
        for (int user : favourites(problem.privateBound())) {
            search.tryFrom(favouring(user, problem), TIGHT);
        }
    }

    @Override
    void exploreSplit(Search search, PowerProblem problem, double[] unsplit) {
        search.tryFrom(withCommonShare(revived(unsplit), 0.5), TIGHT);
        search.tryFrom(withCommonShare(revived(unsplit), 0.99), TIGHT);
        search.tryFrom(withCommonShare(problem.equalShares(), 0.9), TIGHT);
        for (int user : favourites(problem.privateBound())) {
            search.tryFrom(withCommonShare(favouring(user, problem), 0.9), TIGHT);
        }
    }

    private static double[] favouring(int user, PowerProblem problem) {
        double[] shares = new double[problem.users() + 1];
        shares[user] = 1;
        return revived(shares);
    }

    /** The users who would do best alone. */
    private static int[] favourites(HardeningBound bound) {
        double[] aloneSinrs = new double[bound.users()];
        for (int k = 0; k < aloneSinrs.length; k++) {
            aloneSinrs[k] = bound.signal(k) / (bound.leakage(k, k) + 1);
        }
        return RealArrays.indicesOfLargest(aloneSinrs, MOST_FAVOURITES);
    }
}
