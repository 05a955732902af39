package org.splitlink.design.power;

import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.math.algebra.RealArrays;

/** The sum rate near given shares, as Σ ln(1 + g_i·ρ_i) − λ_i·ρ_i: a gain g and a leakage price λ for each stream. */
final class Linearisation {
    private static final int MOST_BISECTIONS = 200;

    private final double[] floors;
    private final double[] prices;

    Linearisation(HardeningBound bound, double[] shares) {
        int users = bound.users();
        floors = new double[users + 1];
        prices = new double[users + 1];
        double common = shares[users];
        int weakest = 0;
        double weakestGain = Double.POSITIVE_INFINITY;
        for (int k = 0; k < users; k++) {
            double gain = bound.commonSignal(k) / (bound.privatePower(k, shares) + common * bound.commonVariance(k));
            if (gain < weakestGain) {
                weakest = k;
                weakestGain = gain;
            }
            addPrivateStream(bound, shares, k);
        }
        addCommonStream(bound, shares, weakest);
    }

    private void addPrivateStream(HardeningBound bound, double[] shares, int k) {
        int users = bound.users();
        double residue = bound.commonVarianceLeft() * bound.commonVariance(k);
        double others = 1 + shares[users] * residue;
        for (int i = 0; i < users; i++) {
            others += i == k ? 0 : shares[i] * bound.leakage(k, i);
        }
        double signal = bound.signalKept() * bound.signal(k);
        double selfInterference = bound.leakage(k, k) + (1 - bound.signalKept()) * bound.signal(k);
        double interference = others + shares[k] * selfInterference;
        double harm = harm(shares[k] * signal, interference);
        floors[k] = others / (signal + selfInterference);
        for (int i = 0; i < users; i++) {
            prices[i] += i == k ? selfInterference / interference : bound.leakage(k, i) * harm;
        }
        prices[users] += residue * harm;
    }

    private void addCommonStream(HardeningBound bound, double[] shares, int weakest) {
        int users = bound.users();
        double privates = bound.privatePower(weakest, shares);
        double interference = privates + shares[users] * bound.commonVariance(weakest);
        double harm = harm(shares[users] * bound.commonSignal(weakest), interference);
        for (int i = 0; i < users; i++) {
            prices[i] += (bound.leakage(weakest, i) + (i == weakest ? bound.signal(i) : 0)) * harm;
        }
        floors[users] = privates / (bound.commonSignal(weakest) + bound.commonVariance(weakest));
        prices[users] += bound.commonVariance(weakest) / interference;
    }

    /** 1/I − 1/N: the rate that a stream loses for each unit of added interference. */
    private static double harm(double signal, double interference) {
        return signal / (interference + signal) / interference;
    }

    /** The shares (1/(μ + λ) − 1/g)⁺, with the least μ ≥ 0 that keeps the budget. */
    double[] waterFill() {
        double[] shares = new double[floors.length];
        if (fill(0, shares) <= 1) {
            return shares;
        }
        double low = 0;
        double high = Math.min(floors.length, 1 / RealArrays.min(floors));
        for (int i = 0; i < MOST_BISECTIONS && high - low > 1e-15 * high; i++) {
            double middle = (low + high) / 2;
            if (fill(middle, shares) > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        // At a very low SNR the total jumps between neighbouring values of μ, so come from above and scale down.
        double total = fill(low, shares);
        if (!Double.isFinite(total)) {
            total = Math.max(1, fill(high, shares));
        }
        return RealArrays.scaled(1 / total, shares);
    }

    private double fill(double multiplier, double[] shares) {
        double total = 0;
        for (int i = 0; i < shares.length; i++) {
            double share = 1 / (multiplier + prices[i]) - floors[i];
            shares[i] = share > 0 ? share : 0;
            total += shares[i];
        }
        return total;
    }
}
