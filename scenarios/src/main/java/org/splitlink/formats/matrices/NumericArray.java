package org.splitlink.formats.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An array of doubles for MATLAB and NumPy: a vector, a matrix, or a stack of matrices that are made one at a time.
 *
 * @param shape as NumPy has it: (n) or (…, rows, columns). MATLAB has the axes of the pages last, in reverse order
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

    /** Arrays of one shape along a new first axis. Vectors become the rows of a matrix. */
    public static NumericArray stack(List<NumericArray> parts) {
        NumericArray first = parts.get(0);
        List<Integer> shape = new ArrayList<>(first.shape);
        shape.add(0, parts.size());
        if (first.shape.size() == 1) {
            return matrix(
                    parts.size(),
                    first.rows(),
                    (row, column) -> parts.get(row).page.apply(0).real[column]);
        }
        return new NumericArray(
                shape,
                first.complex,
                index -> parts.get(index / first.pages()).page.apply(index % first.pages()));
    }

    /** The matrices along all axes but the last two. */
    public int pages() {
        return shape.stream().limit(Math.max(0, shape.size() - 2)).reduce(1, Math::multiplyExact);
    }

    int[] matlabDimensions() {
        IntStream stacked =
                IntStream.range(2, pages() > 1 ? shape.size() : 2).map(axis -> shape.get(shape.size() - 1 - axis));
        return IntStream.concat(IntStream.of(rows(), columns()), stacked).toArray();
    }

    int rows() {
        return shape.get(Math.max(0, shape.size() - 2));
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
