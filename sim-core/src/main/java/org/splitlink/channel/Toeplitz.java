package org.splitlink.channel;

import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;

/**
 * A Hermitian Toeplitz matrix R[m,n] = r(m − n), as a linear array's covariances are. It takes M numbers, not M².
 *
 * <p>With J the exchange matrix and U = (I + jJ)/√2, its <em>real form</em> UᴴRU is Re R − (Im R)·J.
 */
final class Toeplitz {
    private final int size;

    /** r(d) is at index d + M − 1. */
    private final double[] real;

    private final double[] imaginary;

    Toeplitz(int size) {
        this.size = size;
        this.real = new double[2 * size - 1];
        this.imaginary = new double[2 * size - 1];
    }

    /** From r(0) to r(M − 1). */
    static Toeplitz ofLags(double[] lagReal, double[] lagImaginary) {
        int size = lagReal.length;
        Toeplitz result = new Toeplitz(size);
        for (int lag = 0; lag < size; lag++) {
            result.real[size - 1 - lag] = lagReal[lag];
            result.imaginary[size - 1 - lag] = -lagImaginary[lag];
            result.real[size - 1 + lag] = lagReal[lag];
            result.imaginary[size - 1 + lag] = lagImaginary[lag];
        }
        return result;
    }

    /** Sums a real X along its diagonals and anti-diagonals, after which each {@link #trace} with it takes O(M). */
    static Toeplitz fold(Matrix matrix) {
        Toeplitz sums = new Toeplitz(matrix.rows());
        for (int m = 0; m < sums.size; m++) {
            sums.foldRow(m, matrix.realRow(m));
        }
        return sums;
    }

    private void foldRow(int m, double[] row) {
        for (int n = 0; n < size; n++) {
            real[size - 1 + n - m] += row[n];
            imaginary[m + n] -= row[n];
        }
    }

    /** tr(real form · X), given X folded. */
    double trace(Toeplitz folded) {
        return RealArrays.dot(real, folded.real) + RealArrays.dot(imaginary, folded.imaginary);
    }

    double diagonal() {
        return real[size - 1];
    }

    void add(double factor, Toeplitz other) {
        RealArrays.add(real, factor, other.real);
        RealArrays.add(imaginary, factor, other.imaginary);
    }

    Matrix realForm() {
        Matrix matrix = new Matrix(size, size, false);
        for (int m = 0; m < size; m++) {
            fillRealFormRow(m, matrix.realRow(m));
        }
        return matrix;
    }

    private void fillRealFormRow(int m, double[] row) {
        for (int n = 0; n < size; n++) {
            row[n] = real[size - 1 + n - m] - imaginary[m + n];
        }
    }

    Matrix antennaForm() {
        Matrix matrix = new Matrix(size, size, true);
        for (int m = 0; m < size; m++) {
            for (int n = 0; n < size; n++) {
                matrix.set(m, n, real[size - 1 + m - n], imaginary[size - 1 + m - n]);
            }
        }
        return matrix;
    }
}
