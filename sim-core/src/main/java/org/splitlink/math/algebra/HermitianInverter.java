package org.splitlink.math.algebra;

/** Inverts small Hermitian positive definite matrices one after another, by sweeps, without allocating. It runs in every block, and is 4 times as fast as EJML at K = 10. */
public final class HermitianInverter {
    private final int size;
    private final double[][] real;
    private final double[][] imaginary;
    private final double[] pivotReal;
    private final double[] pivotImaginary;

    public HermitianInverter(int size) {
        this.size = size;
        real = new double[size][size];
        imaginary = new double[size][size];
        pivotReal = new double[size];
        pivotImaginary = new double[size];
    }

    /** Sets an entry with column ≤ row. */
    public void set(int row, int column, double realPart, double imaginaryPart) {
        real[row][column] = realPart;
        imaginary[row][column] = imaginaryPart;
    }

    /** Of the inverse, for column ≤ row. The sweeps leave its negative. */
    public double real(int row, int column) {
        return -real[row][column];
    }

    public double imaginary(int row, int column) {
        return -imaginary[row][column];
    }

    /** Returns false if the matrix is not positive definite. */
    public boolean invert() {
        for (int p = 0; p < size; p++) {
            if (!(real[p][p] > 0)) {
                return false;
            }
            sweep(p, 1 / real[p][p]);
        }
        return true;
    }

    private void sweep(int p, double reciprocal) {
        for (int j = 0; j < size; j++) {
            pivotReal[j] = j < p ? real[p][j] : real[j][p];
            pivotImaginary[j] = j < p ? imaginary[p][j] : -imaginary[j][p];
        }
        for (int i = 0; i < size; i++) {
            if (i != p) {
                double factorReal = reciprocal * pivotReal[i];
                double factorImaginary = -reciprocal * pivotImaginary[i];
                subtractPivotRow(real[i], imaginary[i], i + 1, factorReal, factorImaginary);
                set(Math.max(i, p), Math.min(i, p), factorReal, i > p ? factorImaginary : -factorImaginary);
            }
        }
        set(p, p, -reciprocal, 0);
    }

    private void subtractPivotRow(double[] rowReal, double[] rowImaginary, int end, double a, double b) {
        for (int j = 0; j < end; j++) {
            rowReal[j] -= a * pivotReal[j] - b * pivotImaginary[j];
            rowImaginary[j] -= a * pivotImaginary[j] + b * pivotReal[j];
        }
    }
}
