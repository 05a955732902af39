package org.splitlink.api;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.splitlink.formats.matrices.NumericArray;
import org.splitlink.math.algebra.Matrix;

/**
 * Real or complex doubles in one flat buffer, as NumPy has them: the last axis runs fastest, and an imaginary part
 * follows its real part. The buffer is direct and in the machine's byte order, so another language can use it in place.
 */
public final class NumberArray {
    private final int[] shape;
    private final boolean complex;
    private final DoubleBuffer values;

    NumberArray(boolean complex, int... shape) {
        this.shape = shape;
        this.complex = complex;
        long bytes = (complex ? 2L : 1L) * Double.BYTES;
        for (int length : shape) {
            bytes *= length;
        }
        if (bytes > Integer.MAX_VALUE) {
            throw new InvalidInputException("an array of shape " + Arrays.toString(shape) + " would pass 2 GiB");
        }
        values = ByteBuffer.allocateDirect((int) bytes)
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
    }

    static NumberArray of(NumericArray array) {
        NumberArray flat = new NumberArray(
                array.complex(),
                array.shape().stream().mapToInt(length -> length).toArray());
        int at = 0;
        for (int index = 0; index < array.pages(); index++) {
            NumericArray.Page page = array.page().apply(index);
            for (int i = 0; i < page.real().length; i++) {
                flat.values.put(at++, page.real()[i]);
                if (array.complex()) {
                    flat.values.put(at++, page.imaginary()[i]);
                }
            }
        }
        return flat;
    }

    public int[] shape() {
        return shape.clone();
    }

    public boolean isComplex() {
        return complex;
    }

    /** The entries themselves, with a position of their own. */
    public DoubleBuffer values() {
        return values.duplicate();
    }

    public double real(int... index) {
        return values.get(position(index));
    }

    public double imaginary(int... index) {
        return complex ? values.get(position(index) + 1) : 0;
    }

    /** Sets an entry of a complex array. */
    public void set(double real, double imaginary, int... index) {
        if (!complex) {
            throw new IllegalStateException("the array is real");
        }
        int position = position(index);
        values.put(position, real).put(position + 1, imaginary);
    }

    /** Of a complex array with three axes. */
    void setPage(int page, Matrix matrix) {
        for (int m = 0; m < matrix.rows(); m++) {
            for (int n = 0; n < matrix.columns(); n++) {
                set(matrix.real(m, n), matrix.imaginary(m, n), page, m, n);
            }
        }
    }

    private int position(int[] index) {
        if (index.length != shape.length) {
            throw new IllegalArgumentException(index.length + " indices for the shape " + Arrays.toString(shape));
        }
        int position = 0;
        for (int axis = 0; axis < shape.length; axis++) {
            position = position * shape[axis] + Objects.checkIndex(index[axis], shape[axis]);
        }
        return complex ? 2 * position : position;
    }
}
