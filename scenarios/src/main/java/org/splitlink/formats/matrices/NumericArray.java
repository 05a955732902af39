package org.splitlink.formats.matrices;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * An array of doubles for MATLAB and NumPy: a vector, a matrix, or a stack of matrices that are made one at a time.
 *
 * @param shape as NumPy has it: (n), (rows, columns) or (pages, rows, columns). MATLAB has the pages last
 */
public record NumericArray(List<Integer> shape, boolean complex, IntFunction<Page> page) {
    /** One matrix, row by row. The imaginary part of a real array is never read. */
    public record Page(double[] real, double[] imaginary) {}

    /** An entry of a matrix. */
    @FunctionalInterface
    public interface Entry {
        double at(int row, int column);
    }

    public static NumericArray vector(int length, IntToDoubleFunction entry) {
        double[] values = tabulate(length, 1, (row, column) -> entry.applyAsDouble(row));
        return new NumericArray(List.of(length), false, only -> new Page(values, values));
    }

    public static NumericArray matrix(int rows, int columns, Entry entry) {
        double[] values = tabulate(rows, columns, entry);
        return new NumericArray(List.of(rows, columns), false, only -> new Page(values, values));
    }

    public static NumericArray matrix(int rows, int columns, Entry real, Entry imaginary) {
        Page page = new Page(tabulate(rows, columns, real), tabulate(rows, columns, imaginary));
        return new NumericArray(List.of(rows, columns), true, only -> page);
    }

    int pages() {
        return shape.size() == 3 ? shape.get(0) : 1;
    }

    int rows() {
        return shape.get(shape.size() == 3 ? 1 : 0);
    }

    int columns() {
        return shape.size() == 1 ? 1 : shape.get(shape.size() - 1);
    }

    long bytes() {
        return (complex ? 2L : 1L) * Double.BYTES * pages() * rows() * columns();
    }

    private static double[] tabulate(int rows, int columns, Entry entry) {
        double[] values = new double[rows * columns];
        for (int index = 0; index < values.length; index++) {
            values[index] = entry.at(index / columns, index % columns);
        }
        return values;
    }
}
