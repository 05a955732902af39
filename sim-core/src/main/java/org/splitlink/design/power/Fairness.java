package org.splitlink.design.power;

import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.design.bounds.Rates;

/**
 * A measure of the users' total rates u: the logarithm of the power mean (mean of u^−β)^(−1/β). Each is symmetric and
 * concave in u, so portions that raise the weakest users to one level are the best for all of them.
 */
enum Fairness {
    /** β = −1. */
    SUM,
    /** β = 0, the geometric mean. */
    PROPORTIONAL,
    /** β → ∞. */
    MAX_MIN;

    /** β, where a minimum is to be smoothed with the exponent {@code sharpness}. */
    double exponent(double sharpness) {
        return switch (this) {
            case SUM -> -1;
            case PROPORTIONAL -> 0;
            case MAX_MIN -> sharpness;
        };
    }

    /** The exact measure. It leaves out users whom no power could reach, so that the others are still served. */
    double of(HardeningBound bound, double[] shares) {
        Rates rates = bound.rates(shares);
        if (this == SUM) {
            return StrictMath.log(rates.sum());
        }
        double[] totals = rates.totals();
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        int reachable = 0;
        for (int k = 0; k < totals.length; k++) {
            if (bound.signal(k) > 0) {
                least = Math.min(least, totals[k]);
                sum += this == PROPORTIONAL ? StrictMath.log(totals[k]) : 0;
                reachable++;
            }
        }
        if (reachable == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return this == MAX_MIN ? StrictMath.log(least) : sum / reachable;
    }
}
