package org.splitlink.math.algebra;

/** The loops that factorisations, and all but large products and solves, spend their time in. */
final class RowSums {
    private RowSums() {}

    /**
     * target += sign · Σ coefficients[r] · rows[r] over rows [from, to) and columns [first, end).
     *
     * <p>Every array in the inner loop has the same index, which is what lets the JIT compiler vectorise it. The sum
     * runs across rows, so its order does not depend on the vector width.
     */
    static void add(
            double[] target,
            double sign,
            double[] coefficients,
            double[][] rows,
            int from,
            int to,
            int first,
            int end) {
        int r = from;
        for (; r + 4 <= to; r += 4) {
            double a = sign * coefficients[r];
            double b = sign * coefficients[r + 1];
            double c = sign * coefficients[r + 2];
            double d = sign * coefficients[r + 3];
            if (a != 0 || b != 0 || c != 0 || d != 0) {
                addFour(target, a, rows[r], b, rows[r + 1], c, rows[r + 2], d, rows[r + 3], first, end);
            }
        }
        for (; r < to; r++) {
            addOne(target, sign * coefficients[r], rows[r], first, end);
        }
    }

    /** The bits of {@link #addOne} for each row in turn, in a quarter of the passes over the target. */
    static void addInTurn(double[] target, double[] weights, double[][] rows) {
        int r = 0;
        for (; r + 4 <= rows.length; r += 4) {
            double a = weights[r];
            double b = weights[r + 1];
            double c = weights[r + 2];
            double d = weights[r + 3];
            if (a != 0 || b != 0 || c != 0 || d != 0) {
                addFourInTurn(target, a, rows[r], b, rows[r + 1], c, rows[r + 2], d, rows[r + 3]);
            }
        }
        for (; r < rows.length; r++) {
            addOne(target, weights[r], rows[r], 0, target.length);
        }
    }

    private static void addFourInTurn(
            double[] target,
            double a,
            double[] rowA,
            double b,
            double[] rowB,
            double c,
            double[] rowC,
            double d,
            double[] rowD) {
        for (int j = 0; j < target.length; j++) {
            target[j] = target[j] + a * rowA[j] + b * rowB[j] + c * rowC[j] + d * rowD[j];
        }
    }

    static void addOne(double[] target, double factor, double[] row, int first, int end) {
        if (factor != 0) {
            for (int j = first; j < end; j++) {
                target[j] += factor * row[j];
            }
        }
    }

    private static void addFour(
            double[] target,
            double a,
            double[] rowA,
            double b,
            double[] rowB,
            double c,
            double[] rowC,
            double d,
            double[] rowD,
            int first,
            int end) {
        for (int j = first; j < end; j++) {
            target[j] += (a * rowA[j] + b * rowB[j]) + (c * rowC[j] + d * rowD[j]);
        }
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int j = 0; j < left.length; j++) {
            sum += left[j] * right[j];
        }
        return sum;
    }
}
