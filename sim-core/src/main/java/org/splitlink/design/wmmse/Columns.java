package org.splitlink.design.wmmse;

/** Complex vectors of length n inside arrays of doubles: n real parts, then n imaginary parts. */
final class Columns {
    private Columns() {}

    /** Re(aᴴb), where a starts at 0. */
    static double innerReal(double[] a, double[] b, int at, int n) {
        double sum = 0;
        double other = 0;
        for (int i = 0; i < n; i++) {
            sum += a[i] * b[at + i];
            other += a[n + i] * b[at + n + i];
        }
        return sum + other;
    }

    /** Im(aᴴb), where a starts at 0. */
    static double innerImaginary(double[] a, double[] b, int at, int n) {
        double sum = 0;
        double other = 0;
        for (int i = 0; i < n; i++) {
            sum += a[i] * b[at + n + i];
            other += a[n + i] * b[at + i];
        }
        return sum - other;
    }

    /** b += factor·a. */
    static void add(double real, double imaginary, double[] a, double[] b, int at, int n) {
        for (int i = 0; i < n; i++) {
            b[at + i] += real * a[i] - imaginary * a[n + i];
            b[at + n + i] += real * a[n + i] + imaginary * a[i];
        }
    }

    static double power(double[] b, int at, int n) {
        double sum = 0;
        for (int i = at; i < at + 2 * n; i++) {
            sum += b[i] * b[i];
        }
        return sum;
    }

    static void scale(double factor, double[] b, int at, int n) {
        for (int i = at; i < at + 2 * n; i++) {
            b[i] *= factor;
        }
    }
}
