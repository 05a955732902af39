package org.splitlink.math.algebra;

/** Loops over single-precision arrays of one length. Each has a fixed order of sums, so its bits are the same everywhere. */
public final class FloatArrays {
    /** Four more single-precision factors cannot take a product from here past the largest double. */
    private static final double LARGEST_PRODUCT = 1e150;

    private FloatArrays() {}

    /** sum += factor · values. */
    public static void add(float[] sum, float factor, float[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    /** sum += left · right, by element. */
    public static void addProducts(float[] sum, float[] left, float[] right) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += left[i] * right[i];
        }
    }

    /** By element, also in place. */
    public static void divide(float[] dividends, float[] divisors, float[] quotients) {
        for (int i = 0; i < quotients.length; i++) {
            quotients[i] = dividends[i] / divisors[i];
        }
    }

    public static double dot(float[] left, float[] right) {
        double sum = 0;
        int i = 0;
        for (; i + 3 < left.length; i += 4) {
            sum += (left[i] * right[i] + left[i + 1] * right[i + 1])
                    + (left[i + 2] * right[i + 2] + left[i + 3] * right[i + 3]);
        }
        for (; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    /** Σ ln(1 + x) for x ≥ 0, as the logarithm of a product. The product is kept less 1, so that no tiny x is lost. */
    public static double sumOfLog1p(float[] x) {
        double sum = 0;
        double product = 0;
        int i = 0;
        for (; i + 3 < x.length; i += 4) {
            product = times(product, times(times(x[i], x[i + 1]), times(x[i + 2], x[i + 3])));
            if (product > LARGEST_PRODUCT) {
                sum += StrictMath.log(product);
                product = 0;
            }
        }
        for (; i < x.length; i++) {
            product = times(product, x[i]);
        }
        return sum + StrictMath.log1p(product);
    }

    /** (1 + a)·(1 + b) − 1. */
    private static double times(double a, double b) {
        return a * (1 + b) + b;
    }
}
