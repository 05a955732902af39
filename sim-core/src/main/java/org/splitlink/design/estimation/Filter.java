package org.splitlink.design.estimation;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.math.signal.LinearMap;

/** A fixed M×M matrix that is applied to an observation. A multiple of the identity is kept as one number. */
public final class Filter {
    private final double scalar;
    private final int size;
    private final @Nullable Matrix dense;

    private Filter(double scalar, int size, @Nullable Matrix dense) {
        this.scalar = scalar;
        this.size = size;
        this.dense = dense;
    }

    public static Filter of(Matrix matrix) {
        return new Filter(0, matrix.rows(), matrix);
    }

    public static Filter scalar(double factor, int antennas) {
        return new Filter(factor, antennas, null);
    }

    public Matrix matrix() {
        return dense != null ? dense : Matrix.scalar(size, scalar, false);
    }

    /** Re tr(thisᴴ · other), given the trace of {@code other}. */
    double innerReal(Matrix other, double otherTrace) {
        return dense == null ? scalar * otherTrace : dense.innerReal(other);
    }

    /** The filter in single precision, which no longer holds on to the matrix. */
    Sampled sampled() {
        return new Sampled((float) scalar, dense == null ? null : dense.toLinearMap());
    }

    record Sampled(float scalar, @Nullable LinearMap map) {
        void apply(BlockArray in, BlockArray out) {
            if (map == null) {
                Kernels.scale(scalar, in, out);
            } else {
                Kernels.multiply(map, in, out);
            }
        }
    }
}
