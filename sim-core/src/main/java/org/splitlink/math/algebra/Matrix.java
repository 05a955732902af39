package org.splitlink.math.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.LinearMap;

/**
 * A dense matrix. A real one stores and computes no imaginary parts. Only the methods that return nothing change it;
 * a matrix that has been handed on is never changed again. Its products are several times as fast as EJML's
 * (AlgebraBenchmark; docs/performance.md has the figures).
 *
 * <p>A {@link #scalar} matrix stays one number through sums, products and factors, so that uncorrelated channels need
 * no algebra of their own. It gets its entries when one of them is written.
 */
public final class Matrix {
    /** Products work through this many rows of their right factor at a time, so that those stay in the cache. */
    static final int PANEL = 64;

    /** From this many rows and columns on, the {@link PanelKernel} is worth its start. It rounds in another order. */
    private static final int LARGE = 256;

    private static final double[][] NO_ENTRIES = {};

    private final int rows;
    private final int columns;
    private final boolean complex;
    private double[][] real = NO_ENTRIES;
    private double @Nullable [][] imaginary;

    /** The diagonal, while there are no entries. */
    private double scalar;

    /** A matrix of zeros. */
    public Matrix(int rows, int columns, boolean complex) {
        this.rows = rows;
        this.columns = columns;
        this.complex = complex;
        this.real = new double[rows][columns];
        this.imaginary = complex ? new double[rows][columns] : null;
    }

    private Matrix(int size, double scalar, boolean complex) {
        this.rows = size;
        this.columns = size;
        this.complex = complex;
        this.scalar = scalar;
    }

    /** value·I, kept as one number. */
    public static Matrix scalar(int size, double value, boolean complex) {
        return new Matrix(size, value, complex);
    }

    /** Whether it is kept as one number. */
    public boolean isScalar() {
        return real.length < rows;
    }

    /** Itself, or a copy with entries if it has none. */
    Matrix dense() {
        if (!isScalar()) {
            return this;
        }
        Matrix copy = new Matrix(rows, columns, complex);
        copy.addToDiagonal(scalar);
        return copy;
    }

    private void expand() {
        if (isScalar()) {
            Matrix copy = dense();
            imaginary = copy.imaginary;
            real = copy.real;
        }
    }

    public static Matrix identity(int size) {
        Matrix identity = new Matrix(size, size, false);
        identity.addToDiagonal(1);
        return identity;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public boolean isComplex() {
        return complex;
    }

    public double real(int row, int column) {
        if (isScalar()) {
            return row == column ? scalar : 0;
        }
        return real[row][column];
    }

    public double imaginary(int row, int column) {
        return imaginary == null ? 0 : imaginary[row][column];
    }

    /** The storage of a row's real parts. */
    public double[] realRow(int row) {
        expand();
        return real[row];
    }

    public void set(int row, int column, double realPart, double imaginaryPart) {
        expand();
        real[row][column] = realPart;
        if (imaginary != null) {
            imaginary[row][column] = imaginaryPart;
        } else if (imaginaryPart != 0) {
            throw new IllegalArgumentException("a real matrix cannot hold the imaginary part " + imaginaryPart);
        }
    }

    public void addToDiagonal(double value) {
        scalar += value;
        for (int i = 0; i < real.length; i++) {
            real[i][i] += value;
        }
    }

    /** this += factor · other. */
    public void add(double factor, Matrix other) {
        add(factor, 0, other);
    }

    /** this += factor · other, for a complex factor. */
    public void add(double factorReal, double factorImaginary, Matrix other) {
        if (other.isScalar() && factorImaginary == 0) {
            addToDiagonal(factorReal * other.scalar);
            return;
        }
        expand();
        Matrix entries = other.dense();
        for (int i = 0; i < real.length; i++) {
            addRow(i, factorReal, factorImaginary, entries, i, 0);
        }
    }

    public void scaleRow(int row, double factor) {
        expand();
        for (int j = 0; j < columns; j++) {
            real[row][j] *= factor;
        }
        if (imaginary != null) {
            for (int j = 0; j < columns; j++) {
                imaginary[row][j] *= factor;
            }
        }
    }

    public Matrix scaled(double factor) {
        return scaled(factor, complex);
    }

    Matrix scaled(double factor, boolean complexResult) {
        Matrix result = isScalar() ? scalar(rows, 0, complexResult) : new Matrix(rows, columns, complexResult);
        result.add(factor, this);
        return result;
    }

    /** The conjugate transpose. */
    public Matrix adjoint() {
        if (isScalar()) {
            return scaled(1);
        }
        Matrix result = new Matrix(/* rows= */ columns, /* columns= */ rows(), isComplex());
        transpose(real, 1, result.real);
        if (imaginary != null) {
            transpose(imaginary, -1, result.imaginaryRows());
        }
        return result;
    }

    private static void transpose(double[][] from, double sign, double[][] to) {
        for (int j = 0; j < to.length; j++) {
            gatherColumn(from, j, sign, to[j], 0);
        }
    }

    private static void gatherColumn(double[][] from, int column, double sign, double[] to, int first) {
        for (int i = first; i < to.length; i++) {
            to[i] = sign * from[i][column];
        }
    }

    public Matrix times(Matrix right) {
        return product(right, false);
    }

    /** A product that is known to be Hermitian, for half the work. */
    public Matrix timesHermitian(Matrix right) {
        Matrix result = product(right, true);
        for (int i = 0; i < result.real.length; i++) {
            gatherColumn(result.real, i, 1, result.real[i], i + 1);
            if (result.imaginary != null) {
                gatherColumn(result.imaginary, i, -1, result.imaginary[i], i + 1);
                result.imaginary[i][i] = 0;
            }
        }
        return result;
    }

    private Matrix product(Matrix right, boolean lowerOnly) {
        if (columns != right.rows()) {
            throw new IllegalArgumentException("cannot multiply " + columns + " columns by " + right.rows() + " rows");
        }
        if (isScalar() || right.isScalar()) {
            return (isScalar() ? right : this).scaled(isScalar() ? scalar : right.scalar, complex || right.complex);
        }
        Matrix result = new Matrix(rows(), right.columns, isComplex() || right.isComplex());
        for (int from = 0; from < columns; from += PANEL) {
            int to = Math.min(columns, from + PANEL);
            result.addPanel(0, rows, 1, this, right, from, to, lowerOnly);
        }
        return result;
    }

    /** The real part of the trace. */
    public double trace() {
        double sum = 0;
        for (int i = 0; i < rows; i++) {
            sum += real(i, i);
        }
        return sum;
    }

    /** Re tr(thisᴴ · other). */
    public double innerReal(Matrix other) {
        if (isScalar() && other.isScalar()) {
            return scalar * other.trace();
        }
        return inner(dense().real, other.dense().real) + inner(imaginary, other.imaginary);
    }

    /** Im tr(thisᴴ · other). */
    public double innerImaginary(Matrix other) {
        if (isScalar() && other.isScalar()) {
            return 0;
        }
        return inner(dense().real, other.imaginary) - inner(imaginary, other.dense().real);
    }

    private static double inner(double @Nullable [][] left, double @Nullable [][] right) {
        double sum = 0;
        if (left != null && right != null) {
            for (int i = 0; i < left.length; i++) {
                sum += RowSums.dot(left[i], right[i]);
            }
        }
        return sum;
    }

    /** The squared length of a row. */
    public double rowPower(int row) {
        if (isScalar()) {
            return scalar * scalar;
        }
        return RowSums.dot(real[row], real[row])
                + (imaginary == null ? 0 : RowSums.dot(imaginary[row], imaginary[row]));
    }

    /** In single precision, for the sample path. */
    public LinearMap toLinearMap() {
        if (isScalar()) {
            return LinearMap.scalar(rows, scalar);
        }
        return new LinearMap(rows(), columns, flatten(real), imaginary == null ? null : flatten(imaginary));
    }

    private double[] flatten(double[][] part) {
        double[] entries = new double[part.length * columns];
        for (int i = 0; i < part.length; i++) {
            System.arraycopy(part[i], 0, entries, i * columns, columns);
        }
        return entries;
    }

    /** A copy of some rows. */
    public Matrix rows(Ids some) {
        Matrix result = new Matrix(some.size(), columns, isComplex());
        for (int i = 0; i < some.size(); i++) {
            result.addRow(i, 1, 0, this, some.get(i), 0);
        }
        return result;
    }

    /** A copy of the first rows. */
    Matrix top(int count) {
        Matrix result = new Matrix(count, columns, isComplex());
        result.add(1, this);
        return result;
    }

    /** Adds a multiple of a row of {@code source} to a row, from column {@code first} on. */
    void addRow(int row, double factorReal, double factorImaginary, Matrix source, int sourceRow, int first) {
        RowSums.addOne(real[row], factorReal, source.real[sourceRow], first, columns);
        if (factorImaginary != 0) {
            RowSums.addOne(imaginaryRows()[row], factorImaginary, source.real[sourceRow], first, columns);
        }
        if (source.imaginary != null) {
            RowSums.addOne(real[row], -factorImaginary, source.imaginary[sourceRow], first, columns);
            RowSums.addOne(imaginaryRows()[row], factorReal, source.imaginary[sourceRow], first, columns);
        }
    }

    /** Adds sign · Σ left[leftRow, r] · right[r, :] over r in [from, to) to columns [first, end) of a row. */
    void addRows(int row, double sign, Matrix left, int leftRow, Matrix right, int from, int to, int first, int end) {
        RowSums.add(real[row], sign, left.real[leftRow], right.real, from, to, first, end);
        if (right.imaginary != null) {
            RowSums.add(imaginaryRows()[row], sign, left.real[leftRow], right.imaginary, from, to, first, end);
        }
        if (left.imaginary != null) {
            RowSums.add(imaginaryRows()[row], sign, left.imaginary[leftRow], right.real, from, to, first, end);
            if (right.imaginary != null) {
                RowSums.add(real[row], -sign, left.imaginary[leftRow], right.imaginary, from, to, first, end);
            }
        }
    }

    /** {@link #addRows} for each row in [firstRow, endRow) with the same row of {@code left}. */
    void addPanel(
            int firstRow, int endRow, double sign, Matrix left, Matrix right, int from, int to, boolean lowerOnly) {
        if (Math.min(rows, columns) < LARGE || left.columns < LARGE) {
            for (int i = firstRow; i < endRow; i++) {
                addRows(i, sign, left, i, right, from, to, 0, lowerOnly ? i + 1 : columns);
            }
            return;
        }
        List<Panel> parts = new ArrayList<>();
        parts.add(new Panel(real, sign, left.real, right.real, from, to, lowerOnly));
        if (right.imaginary != null) {
            parts.add(new Panel(imaginaryRows(), sign, left.real, right.imaginary, from, to, lowerOnly));
        }
        if (left.imaginary != null) {
            parts.add(new Panel(imaginaryRows(), sign, left.imaginary, right.real, from, to, lowerOnly));
            if (right.imaginary != null) {
                parts.add(new Panel(real, -sign, left.imaginary, right.imaginary, from, to, lowerOnly));
            }
        }
        parts.forEach(part -> PanelKernel.FASTEST.add(part, firstRow, endRow));
    }

    /** target += Σ weights[r] · row r of a real matrix, with the rows added one after another. */
    public void addRowsTo(double[] target, double[] weights) {
        expand();
        RowSums.addInTurn(target, weights, real);
    }

    private double[][] imaginaryRows() {
        return Objects.requireNonNull(imaginary, "a real matrix cannot hold a complex result");
    }
}
