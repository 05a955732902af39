package org.splitlink.design.wmmse;

import java.util.Arrays;

/**
 * A smooth stand-in for the least of some rates R: the minimum of λᵀR + ‖λ − λ₀‖²/2β over all shares λ. It is never
 * below the least rate, and meets it once λ₀ holds the Lagrange multipliers. This is an augmented Lagrangian.
 */
final class LeastRate {
    private final double[] rates;
    private final double[] shares;
    private final double[] multipliers;
    private double least;

    LeastRate(int count) {
        rates = new double[count];
        shares = new double[count];
        multipliers = new double[count];
    }

    /** Starts with equal multipliers on the first {@code count} rates. */
    void reset(int count) {
        Arrays.fill(multipliers, 0);
        Arrays.fill(multipliers, 0, count, 1.0 / count);
    }

    void reset(double[] newMultipliers) {
        System.arraycopy(newMultipliers, 0, multipliers, 0, multipliers.length);
    }

    double[] shares() {
        return shares.clone();
    }

    void set(int index, double rate) {
        rates[index] = rate;
    }

    /** The stand-in, for the stiffness β. */
    double smoothed(double stiffness) {
        least = rates[0];
        if (rates.length == 1) {
            shares[0] = 1;
            return least;
        }
        for (double rate : rates) {
            least = Math.min(least, rate);
        }
        for (int i = 0; i < rates.length; i++) {
            shares[i] = multipliers[i] - stiffness * (rates[i] - least);
        }
        double level = level();
        double excess = 0;
        for (int i = 0; i < rates.length; i++) {
            shares[i] = Math.max(0, shares[i] - level);
            double moved = shares[i] - multipliers[i];
            excess += shares[i] * (rates[i] - least) + moved * moved / (2 * stiffness);
        }
        return least + excess;
    }

    /** The level above which the shares add up to 1. It rises until no further share falls below it. */
    private double level() {
        double level = Double.NEGATIVE_INFINITY;
        for (int before = rates.length + 1; ; ) {
            double sum = 0;
            int above = 0;
            for (double share : shares) {
                if (share > level) {
                    sum += share;
                    above++;
                }
            }
            if (above >= before || above == 0) {
                return level;
            }
            before = above;
            level = (sum - 1) / above;
        }
    }

    double least() {
        return least;
    }

    /** The slope of the stand-in in one rate. */
    double share(int index) {
        return shares[index];
    }

    void updateMultipliers() {
        System.arraycopy(shares, 0, multipliers, 0, shares.length);
    }
}
