package org.splitlink.formats.matrices;

import java.util.Locale;
import java.util.Optional;
import org.splitlink.math.algebra.Cholesky;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.network.Fading;

/** Accepts a matrix that is Hermitian and positive semi-definite up to rounding, and makes it exactly Hermitian. */
final class CovarianceCheck {
    /** Of the largest entry. Both tolerances admit what was computed in single precision, however it was saved. */
    private static final double ASYMMETRY = 1e-5;

    /** Of the Frobenius norm. */
    private static final double NEGATIVE_EIGENVALUE = 1e-6;

    private CovarianceCheck() {}

    /** Repairs the matrix in place, or says what is wrong with it. */
    static Optional<String> repair(Fading.Imported matrix) {
        int size = matrix.antennas();
        double[] real = matrix.real();
        double[] imaginary = matrix.imaginary();
        double largest = 0;
        for (int i = 0; i < real.length; i++) {
            if (!Double.isFinite(real[i]) || !Double.isFinite(imaginary[i])) {
                return Optional.of("has NaN or an infinity in " + entry(i / size, i % size));
            }
            largest = Math.max(largest, Math.max(Math.abs(real[i]), Math.abs(imaginary[i])));
        }
        if (largest == 0) {
            return Optional.of("is all zero, so the user has no channel");
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                int lower = row * size + column;
                int upper = column * size + row;
                double gap =
                        Math.max(Math.abs(real[lower] - real[upper]), Math.abs(imaginary[lower] + imaginary[upper]));
                if (gap > ASYMMETRY * largest) {
                    return Optional.of(String.format(
                            Locale.ROOT,
                            "is not Hermitian: %s differs from the conjugate of its mirror image by %.2g of the largest entry",
                            entry(row, column),
                            gap / largest));
                }
                real[lower] = real[lower] / 2 + real[upper] / 2;
                real[upper] = real[lower];
                imaginary[lower] = imaginary[lower] / 2 - imaginary[upper] / 2;
                imaginary[upper] = 0 - imaginary[lower];
            }
        }
        return factorsWhenShifted(matrix, largest)
                ? Optional.empty()
                : Optional.of("is not positive semi-definite: it has a negative eigenvalue beyond rounding");
    }

    /** R + εI has a Cholesky factor exactly when no eigenvalue of R is below −ε, and that is quick to find out. */
    private static boolean factorsWhenShifted(Fading.Imported matrix, double scale) {
        int size = matrix.antennas();
        Matrix scaled = new Matrix(size, size, true);
        for (int i = 0; i < size * size; i++) {
            scaled.set(i / size, i % size, matrix.real()[i] / scale, matrix.imaginary()[i] / scale);
        }
        return Cholesky.ofShifted(scaled, NEGATIVE_EIGENVALUE * Math.sqrt(scaled.innerReal(scaled))) != null;
    }

    private static String entry(int row, int column) {
        return "row " + (row + 1) + ", column " + (column + 1);
    }
}
