package org.splitlink.design.power;

import org.splitlink.math.algebra.RealArrays;

/**
 * A smooth stand-in for the least of some positive values: their weighted power mean (Σ λ·v^−β)^(−1/β).
 *
 * <p>The weights λ are Lagrange multipliers. With the right ones the mean has the same maximum as the least value at
 * any sharpness β, so β can stay low enough for quasi-Newton steps (the exponential method of multipliers).
 *
 * @param sharpness β, a power of two
 */
record SoftMinimum(double sharpness, double[] multipliers) {
    /** This much of the weight is spread evenly, so that no value can fall far below the others unnoticed. */
    private static final double SPREAD = 1e-3;

    private static final double NEGLIGIBLE = 1e-11;

    /** The mean, and the derivatives of its logarithm by each ln v, which add up to 1. */
    record Mean(double value, double[] weights) {}

    static SoftMinimum even(double sharpness, int size) {
        return new SoftMinimum(sharpness, RealArrays.filled(size, 1.0 / size));
    }

    /** With the multipliers that a maximum of an earlier mean suggests. */
    static SoftMinimum after(Mean maximum, double sharpness) {
        double[] multipliers = RealArrays.filled(maximum.weights().length, SPREAD / maximum.weights().length);
        RealArrays.add(multipliers, 1 - SPREAD, maximum.weights());
        return new SoftMinimum(sharpness, multipliers);
    }

    /** Infinite values have no weight. */
    Mean of(double[] values) {
        double least = RealArrays.min(values);
        if (values.length == 1 || !(least > 0 && Double.isFinite(least))) {
            return new Mean(least, multipliers);
        }
        double[] weights = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double power = least / values[i];
            for (double exponent = 1; exponent < sharpness && power > 0; exponent *= 2) {
                power = power > NEGLIGIBLE ? power * power : 0;
            }
            weights[i] = multipliers[i] * power;
        }
        double sum = RealArrays.sum(weights);
        return new Mean(least * StrictMath.exp(-StrictMath.log(sum) / sharpness), RealArrays.scaled(1 / sum, weights));
    }
}
