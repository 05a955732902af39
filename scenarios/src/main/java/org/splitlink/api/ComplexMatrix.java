package org.splitlink.api;

/** A complex matrix as two arrays of rows, which are neither copied nor protected from change. */
public record ComplexMatrix(double[][] real, double[][] imaginary) {
    public static ComplexMatrix zeros(int rows, int columns) {
        return new ComplexMatrix(new double[rows][columns], new double[rows][columns]);
    }

    public int rows() {
        return real.length;
    }

    public int columns() {
        return real.length == 0 ? 0 : real[0].length;
    }
}
