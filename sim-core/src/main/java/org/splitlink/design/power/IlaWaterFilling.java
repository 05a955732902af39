package org.splitlink.design.power;

import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.math.algebra.RealArrays;

/** Iterative linear approximation and water-filling, adapted from the paper's Algorithm 1. See docs/model.md. */
public final class IlaWaterFilling implements Allocation {
    private static final double LEAST_RISE = 1e-9;
    private static final int MOST_ITERATIONS = 5000;
    private static final int MOST_HALVINGS = 40;

    @Override
    public double[] withoutSplitting(PowerProblem problem) {
        return climb(problem.privateBound(), problem.equalShares());
    }

    @Override
    public Split withSplitting(PowerProblem problem, double[] unsplit) {
        CommonBeams common = problem.commonBeams(problem.equalShares());
        HardeningBound bound = common.bound();
        double[] shares = climb(bound, problem.equalShares());
        boolean pays = bound.rates(shares).sum()
                > (1 + LEAST_RISE) * bound.rates(unsplit).sum();
        return new Split(pays ? shares : unsplit, common);
    }

    /** Steps toward each linearisation's water-filling solution for as long as the sum SE rises. */
    static double[] climb(HardeningBound bound, double[] start) {
        double[] shares = start;
        double rate = sumRate(bound, shares);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] target = new Linearisation(bound, shares).waterFill();
            double before = rate;
            double step = 1;
            for (int halving = 0; halving < MOST_HALVINGS && rate == before; halving++, step /= 2) {
                double[] trial = RealArrays.scaled(1 - step, shares);
                RealArrays.add(trial, step, target);
                double trialRate = sumRate(bound, trial);
                if (trialRate > rate) {
                    shares = trial;
                    rate = trialRate;
                }
            }
            if (rate - before <= LEAST_RISE * rate) {
                break;
            }
        }
        return shares;
    }

    /** The canceller's κ applies throughout, or its jump at ρ_c = 0 would keep the climb from leaving there. */
    private static double sumRate(HardeningBound bound, double[] shares) {
        double[] cancelling = shares.clone();
        cancelling[bound.users()] = Math.max(shares[bound.users()], 1e-200);
        return bound.rates(cancelling).sum();
    }
}
