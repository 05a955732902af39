package org.splitlink.math.algebra;

/** Converts from decibels. */
public final class Decibels {
    /** Far beyond anything physical, and near enough that products of several levels stay finite and above zero. */
    private static final double LIMIT = 300;

    private Decibels() {}

    public static double toLinear(double decibels) {
        return StrictMath.pow(10, Math.max(-LIMIT, Math.min(LIMIT, decibels)) / 10);
    }

    /** Finite even for zero. */
    public static double of(double linear) {
        return linear > 0 ? 10 * StrictMath.log10(linear) : -LIMIT;
    }
}
