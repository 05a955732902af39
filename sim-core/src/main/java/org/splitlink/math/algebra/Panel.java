package org.splitlink.math.algebra;

/**
 * One step of a large real product: target[i] += sign · Σ left[i][r] · right[r] over r in [from, to). The terms are added
 * in the order of r and nothing is fused, so every kernel gives the same bits.
 *
 * @param lowerOnly whether only the target's lower triangle is wanted. What lies above it is then undefined
 */
record Panel(double[][] target, double sign, double[][] left, double[][] right, int from, int to, boolean lowerOnly) {
    /** How many columns of a row are wanted. */
    int width(int row) {
        return lowerOnly ? row + 1 : target[row].length;
    }

    /** The plain loop, for the columns of one row from {@code first} on. */
    void addToRow(int row, int first) {
        double[] sums = target[row];
        int end = width(row);
        for (int r = from; r < to && first < end; r++) {
            double factor = sign * left[row][r];
            double[] terms = right[r];
            for (int j = first; j < end; j++) {
                sums[j] += factor * terms[j];
            }
        }
    }
}
