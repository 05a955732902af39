package org.splitlink.design.precoding;

import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.signal.BlockArray;

/** Moves one block's stacked columns to and from a matrix that has them as rows. */
public final class BlockColumns {
    private BlockColumns() {}

    public static Matrix read(BlockArray stacked, int length, int block) {
        Matrix rows = new Matrix(stacked.rows() / length, length, true);
        for (int k = 0; k < rows.rows(); k++) {
            for (int m = 0; m < length; m++) {
                rows.set(k, m, stacked.real(k * length + m, block), stacked.imaginary(k * length + m, block));
            }
        }
        return rows;
    }

    static void write(Matrix rows, BlockArray stacked, int block) {
        int length = rows.columns();
        for (int k = 0; k < rows.rows(); k++) {
            for (int m = 0; m < length; m++) {
                stacked.set(k * length + m, block, (float) rows.real(k, m), (float) rows.imaginary(k, m));
            }
        }
    }
}
