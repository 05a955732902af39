package org.splitlink.design.power;

import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.math.algebra.RealArrays;

/** Equal private powers, and the common share that maximises the sum SE. */
public final class EqualAllocation implements Allocation {
    /** The sum SE can have several peaks, so a scan comes first. Its steps are even in ln(ρ_c / private power). */
    private static final double SCAN_STEP = 0.5;

    private static final double LEAST_LOG_RATIO = -12;
    private static final double MOST_LOG_RATIO = 36;
    private static final int REFINEMENTS = 24;

    @Override
    public double[] withoutSplitting(PowerProblem problem) {
        return problem.equalShares();
    }

    @Override
    public Split withSplitting(PowerProblem problem, double[] unsplit) {
        CommonBeams common = problem.commonBeams(unsplit);
        HardeningBound bound = common.bound();
        double best = LEAST_LOG_RATIO;
        double bestRate = Double.NEGATIVE_INFINITY;
        for (double logRatio = LEAST_LOG_RATIO; logRatio <= MOST_LOG_RATIO; logRatio += SCAN_STEP) {
            double rate = bound.rates(shares(unsplit, logRatio)).sum();
            if (rate > bestRate) {
                best = logRatio;
                bestRate = rate;
            }
        }
        double step = SCAN_STEP;
        for (int i = 0; i < REFINEMENTS; i++) {
            step /= 2;
            for (double logRatio : new double[] {best - step, best + step}) {
                double rate = bound.rates(shares(unsplit, logRatio)).sum();
                if (rate > bestRate) {
                    best = logRatio;
                    bestRate = rate;
                }
            }
        }
        boolean pays = bestRate > (1 + 1e-9) * bound.rates(unsplit).sum();
        return new Split(pays ? shares(unsplit, best) : unsplit, common);
    }

    private static double[] shares(double[] equal, double logRatio) {
        double privates = 1 / (1 + StrictMath.exp(logRatio));
        double[] shares = RealArrays.scaled(privates, equal);
        shares[shares.length - 1] = 1 - privates;
        return shares;
    }
}
