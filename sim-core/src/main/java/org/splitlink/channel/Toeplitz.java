package org.splitlink.channel;

import java.util.Arrays;
import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.AntennaArray;

/**
 * A Hermitian matrix whose entry R[m,n] depends only on the lag from antenna n to antenna m, as the covariances of a
 * uniform array do. It is Toeplitz for one row, and block Toeplitz with Toeplitz blocks for several. It takes about M
 * numbers, not M².
 *
 * <p>With J the exchange matrix and U = (I + jJ)/√2, its <em>real form</em> UᴴRU is Re R − (Im R)·J.
 */
public final class Toeplitz {
    private final int size;
    private final int columns;

    /** The index of lag 0. R[m,n] is at centre + place(m) − place(n). */
    private final int centre;

    private final double[] real;
    private final double[] imaginary;

    /** Whether it is known to be a multiple of the identity. */
    private boolean white = true;

    /** Zeros. */
    Toeplitz(AntennaArray array) {
        size = array.antennas();
        columns = array.columns();
        centre = place(size - 1);
        real = new double[2 * centre + 1];
        imaginary = new double[2 * centre + 1];
    }

    /** gain·I. */
    static Toeplitz white(AntennaArray array, double gain) {
        Toeplitz result = new Toeplitz(array);
        result.real[result.centre] = gain;
        return result;
    }

    private int place(int antenna) {
        return antenna / columns * (2 * columns - 1) + antenna % columns;
    }

    /** Adds to the lag of so many rows and columns, and the conjugate to its opposite. */
    void addToLag(int rowLag, int columnLag, double realPart, double imaginaryPart) {
        int lag = rowLag * (2 * columns - 1) + columnLag;
        white = false;
        real[centre + lag] += realPart;
        if (lag != 0) {
            imaginary[centre + lag] += imaginaryPart;
            real[centre - lag] += realPart;
            imaginary[centre - lag] -= imaginaryPart;
        }
    }

    /** Sums a real X along its diagonals and anti-diagonals, after which each {@link #trace} with it takes O(M). */
    static Toeplitz fold(AntennaArray array, Matrix matrix) {
        if (matrix.isScalar()) {
            return white(array, matrix.trace());
        }
        Toeplitz sums = new Toeplitz(array);
        sums.white = false;
        for (int m = 0; m < sums.size; m++) {
            for (int first = 0; first < sums.size; first += sums.columns) {
                sums.foldRun(sums.place(m), sums.place(first), matrix.realRow(m), first);
            }
        }
        return sums;
    }

    private void foldRun(int from, int to, double[] row, int first) {
        for (int n = 0; n < columns; n++) {
            real[centre + to + n - from] += row[first + n];
            imaginary[from + to + n] -= row[first + n];
        }
    }

    /** tr(real form · X), given X folded. */
    double trace(Toeplitz folded) {
        return white || folded.white
                ? diagonal() * folded.diagonal()
                : RealArrays.dot(real, folded.real) + RealArrays.dot(imaginary, folded.imaginary);
    }

    double diagonal() {
        return real[centre];
    }

    void add(double factor, Toeplitz other) {
        if (other.white) {
            real[centre] += factor * other.diagonal();
        } else {
            white = false;
            RealArrays.add(real, factor, other.real);
            RealArrays.add(imaginary, factor, other.imaginary);
        }
    }

    /** Whether it is Toeplitz as a whole, as for one row of antennas, and no multiple of the identity. */
    boolean isPlain() {
        return columns == size && !white;
    }

    /** Σ|r(d)| over all lags, which no eigenvalue exceeds. */
    public double normBound() {
        double sum = 0;
        for (int lag = 0; lag < real.length; lag++) {
            sum += Math.sqrt(real[lag] * real[lag] + imaginary[lag] * imaginary[lag]);
        }
        return sum;
    }

    /** For one row of antennas. Column M continues the diagonals, and starts with 0. */
    public ComplexVector column(int n) {
        ComplexVector column = new ComplexVector(
                Arrays.copyOfRange(real, centre - Math.min(n, size - 1), centre - Math.min(n, size - 1) + size),
                Arrays.copyOfRange(imaginary, centre - Math.min(n, size - 1), centre - Math.min(n, size - 1) + size));
        if (n == size) {
            column.push(0, 0);
        }
        return column;
    }

    /** this · x, for one row of antennas. */
    public ComplexVector times(ComplexVector x) {
        ComplexVector product = new ComplexVector(size);
        ComplexVector column = column(0);
        for (int n = 0; n < size; n++) {
            if (n > 0) {
                column.push(real[centre - n], imaginary[centre - n]);
            }
            product.add(x.real(n), x.imaginary(n), column);
        }
        return product;
    }

    Matrix realForm() {
        if (white) {
            return Matrix.scalar(size, diagonal(), false);
        }
        Matrix matrix = new Matrix(size, size, false);
        for (int m = 0; m < size; m++) {
            for (int first = 0; first < size; first += columns) {
                fillRealFormRun(place(m), place(first), matrix.realRow(m), first);
            }
        }
        return matrix;
    }

    private void fillRealFormRun(int from, int to, double[] row, int first) {
        for (int n = 0; n < columns; n++) {
            row[first + n] = real[centre + to + n - from] - imaginary[from + to + n];
        }
    }

    Matrix antennaForm() {
        Matrix matrix = new Matrix(size, size, true);
        for (int m = 0; m < size; m++) {
            for (int n = 0; n < size; n++) {
                int lag = centre + place(m) - place(n);
                matrix.set(m, n, real[lag], imaginary[lag]);
            }
        }
        return matrix;
    }
}
