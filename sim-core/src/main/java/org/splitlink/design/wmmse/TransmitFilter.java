package org.splitlink.design.wmmse;

/**
 * (Σ a_k·ĥ_kĥ_kᴴ + d·I)⁻¹, the matrix of a weighted-MMSE update, through a K×K factorisation. It works in place, since
 * a block needs dozens of them and allocating a {@link org.splitlink.math.algebra.Cholesky} would cost more than the sums.
 */
final class TransmitFilter {
    /** Beyond this, a user's term would drown the identity in rounding. */
    private static final double STRONGEST = 1e12;

    private final int users;
    private final double[] roots;
    private final double[] factorReal;
    private final double[] factorImaginary;
    private final double[] real;
    private final double[] imaginary;
    private double diagonal;

    TransmitFilter(int users) {
        this.users = users;
        roots = new double[users];
        factorReal = new double[users * users];
        factorImaginary = new double[users * users];
        real = new double[users];
        imaginary = new double[users];
    }

    /** Whether these weights are close enough to the present ones to keep the factors. */
    boolean suits(BlockChannel channel, double[] weights, double newDiagonal, double ratio) {
        for (int k = 0; k < users; k++) {
            double now = 1 + Math.min(STRONGEST, weights[k] / newDiagonal * channel.power(k));
            double before = 1 + roots[k] * roots[k] * channel.power(k);
            if (now > ratio * before || before > ratio * now) {
                return false;
            }
        }
        diagonal = newDiagonal;
        return true;
    }

    /** Factors I + √(a/d)·ĤᴴĤ·√(a/d). The factor's diagonal is kept as its reciprocal. */
    void set(BlockChannel channel, double[] weights, double newDiagonal) {
        diagonal = newDiagonal;
        for (int k = 0; k < users; k++) {
            roots[k] = Math.sqrt(Math.min(weights[k] / diagonal, STRONGEST / Math.max(1, channel.power(k))));
            for (int i = 0; i <= k; i++) {
                double x = roots[k] * roots[i] * channel.gramReal(k, i);
                double y = roots[k] * roots[i] * channel.gramImaginary(k, i);
                for (int p = k * users, q = i * users; q < i * users + i; p++, q++) {
                    x -= factorReal[p] * factorReal[q] + factorImaginary[p] * factorImaginary[q];
                    y -= factorImaginary[p] * factorReal[q] - factorReal[p] * factorImaginary[q];
                }
                if (i < k) {
                    factorReal[k * users + i] = x * factorReal[i * users + i];
                    factorImaginary[k * users + i] = y * factorReal[i * users + i];
                } else {
                    factorReal[k * users + k] = 1 / Math.sqrt(1 + Math.max(0, x));
                }
            }
        }
    }

    /** Multiplies one of some {@link Columns}, in place. */
    void apply(BlockChannel channel, double[] columns, int at) {
        int length = channel.length();
        for (int k = 0; k < users; k++) {
            double x = roots[k] * Columns.innerReal(channel.estimate(k), columns, at, length);
            double y = roots[k] * Columns.innerImaginary(channel.estimate(k), columns, at, length);
            for (int i = 0, p = k * users; i < k; i++, p++) {
                x -= factorReal[p] * real[i] - factorImaginary[p] * imaginary[i];
                y -= factorReal[p] * imaginary[i] + factorImaginary[p] * real[i];
            }
            real[k] = x * factorReal[k * users + k];
            imaginary[k] = y * factorReal[k * users + k];
        }
        for (int k = users - 1; k >= 0; k--) {
            double x = real[k] * factorReal[k * users + k];
            double y = imaginary[k] * factorReal[k * users + k];
            for (int i = 0, p = k * users; i < k; i++, p++) {
                real[i] -= factorReal[p] * x + factorImaginary[p] * y;
                imaginary[i] -= factorReal[p] * y - factorImaginary[p] * x;
            }
            Columns.add(-roots[k] * x, -roots[k] * y, channel.estimate(k), columns, at, length);
        }
        Columns.scale(1 / diagonal, columns, at, length);
    }
}
