package org.splitlink.design.power;

import java.util.Arrays;
import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.math.algebra.RealArrays;

/** The shares with the highest {@link Fairness} measure that a search finds. Splitting is used only where it gains. */
abstract class OptimisingAllocation implements Allocation {
    /** A smoothing that lets an ascent roam. */
    static final double LOOSE = 4;

    /** One that keeps it near its start. */
    static final double TIGHT = 64;

    private static final int MOST_REFINEMENTS = 6;
    private static final double WORTH_REFINING = 1e-4;

    /** Less than this is within the searches' own tolerance. */
    private static final double REAL_GAIN = 1e-6;

    private final Fairness fairness;

    OptimisingAllocation(Fairness fairness) {
        this.fairness = fairness;
    }

    final Fairness fairness() {
        return fairness;
    }

    /** Tries starts with no common stream. */
    abstract void explorePrivate(Search search, PowerProblem problem);

    /** Tries starts with a common stream. */
    abstract void exploreSplit(Search search, PowerProblem problem, double[] unsplit);

    @Override
    public final double[] withoutSplitting(PowerProblem problem) {
        Search search = new Search(problem.privateBound(), fairness, problem.equalShares());
        explorePrivate(search, problem);
        return search.finish();
    }

    @Override
    public final Split withSplitting(PowerProblem problem, double[] unsplit) {
        CommonBeams forEqualPowers = problem.commonBeams(problem.equalShares());
        Split best = search(problem, forEqualPowers, unsplit);
        if (problem.canRefineCommonBeams()) {
            Split other = search(problem, problem.commonBeams(unsplit), unsplit);
            best = refine(problem, value(other) > value(best) ? other : best);
        }
        Split plain = new Split(unsplit, forEqualPowers);
        return best.shares()[problem.users()] > 0 && value(best) > value(plain) + REAL_GAIN ? best : plain;
    }

    private Split search(PowerProblem problem, CommonBeams common, double[] unsplit) {
        Search search = new Search(common.bound(), fairness, unsplit);
        if (reachesEveryone(common.bound())) {
            exploreSplit(search, problem, unsplit);
        }
        return new Split(search.finish(), common);
    }

    /** Takes turns between the common weights for the present powers, and the powers for those weights. */
    private Split refine(PowerProblem problem, Split start) {
        Split best = start;
        for (int round = 0; round < MOST_REFINEMENTS && best.shares()[problem.users()] > 0; round++) {
            CommonBeams common = problem.commonBeams(best.shares());
            Search search = new Search(common.bound(), fairness, best.shares());
            search.tryFrom(revived(best.shares()), TIGHT);
            Split next = new Split(search.finish(), common);
            double gain = value(next) - value(best);
            best = gain > 0 ? next : best;
            if (!(gain > WORTH_REFINING)) {
                break;
            }
        }
        return best;
    }

    private double value(Split split) {
        return fairness.of(split.common().bound(), split.shares());
    }

    private static boolean reachesEveryone(HardeningBound bound) {
        for (int k = 0; k < bound.users(); k++) {
            if (!(bound.commonSignal(k) > 0)) {
                return false;
            }
        }
        return true;
    }

    /** With a little power on every private stream that has next to none, so that an ascent can bring it back. */
    static double[] revived(double[] shares) {
        int users = shares.length - 1;
        double faint = 1e-4 * RealArrays.sum(Arrays.copyOf(shares, users)) / users + 1e-30;
        double[] result = shares.clone();
        for (int k = 0; k < users; k++) {
            result[k] = Math.max(shares[k], faint);
        }
        return result;
    }

    /** The private shares scaled down to make room for a common one. */
    static double[] withCommonShare(double[] unsplit, double commonShare) {
        double[] shares = RealArrays.scaled((1 - commonShare) / RealArrays.sum(unsplit), unsplit);
        shares[shares.length - 1] = commonShare;
        return shares;
    }
}
