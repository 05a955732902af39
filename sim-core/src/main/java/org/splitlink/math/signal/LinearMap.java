package org.splitlink.math.signal;

import org.jspecify.annotations.Nullable;

/** A fixed real or complex matrix, packed for {@link Kernels#multiply}. Immutable. */
public final class LinearMap {
    /** The rows that the kernels compute together. */
    static final int PANEL = 6;

    private final int rows;
    private final int columns;
    private final int[] panelLengths;
    private final boolean scalar;
    private final float[] real;
    private final float @Nullable [] imaginary;

    /** Takes the entries row by row. {@code imaginary} is null for a real matrix, which halves the work. */
    public LinearMap(int rows, int columns, double[] real, double @Nullable [] imaginary) {
        this.rows = rows;
        this.columns = columns;
        this.panelLengths = new int[(rows + PANEL - 1) / PANEL];
        this.scalar = false;
        this.real = pack(real);
        this.imaginary = imaginary == null ? null : pack(imaginary);
    }

    private LinearMap(int size, float factor) {
        rows = size;
        columns = size;
        panelLengths = new int[0];
        scalar = true;
        real = new float[] {factor};
        imaginary = null;
    }

    /** factor·I, which takes M products and not M². */
    public static LinearMap scalar(int size, double factor) {
        return new LinearMap(size, (float) factor);
    }

    /** If so, {@link #real} holds the factor alone. */
    boolean isScalar() {
        return scalar;
    }

    private float[] pack(double[] entries) {
        float[] packed = new float[panels() * PANEL * columns];
        for (int row = 0; row < rows; row++) {
            int panel = row / PANEL;
            for (int column = 0; column < columns; column++) {
                float entry = (float) entries[row * columns + column];
                // Subnormal products are slow on many processors, and far below any noise.
                if (Math.abs(entry) > 1e-30f) {
                    packed[panelOffset(panel) + column * PANEL + row % PANEL] = entry;
                    panelLengths[panel] = Math.max(panelLengths[panel], column + 1);
                }
            }
        }
        return packed;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    int panels() {
        return panelLengths.length;
    }

    int panelOffset(int panel) {
        return panel * PANEL * columns;
    }

    /** The columns up to the panel's last entry that is not zero, so a lower triangle costs half. */
    int panelLength(int panel) {
        return panelLengths[panel];
    }

    float[] real() {
        return real;
    }

    float @Nullable [] imaginary() {
        return imaginary;
    }
}
