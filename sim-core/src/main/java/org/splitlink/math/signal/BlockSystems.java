package org.splitlink.math.signal;

import java.util.BitSet;

/** Solves a small Hermitian positive definite system in every block, by Gauss–Jordan elimination. One for each thread. */
public final class BlockSystems {
    private final int size;
    private final float mostCancellation;
    private final BitSet delicate = new BitSet();
    private BlockArray diagonal = new BlockArray(0, 0);
    private BlockArray reciprocals = diagonal;
    private BlockArray zeros = diagonal;

    /** A block is delicate if a pivot falls more than {@code mostCancellation} times below its entry of the diagonal. */
    public BlockSystems(int size, float mostCancellation) {
        this.size = size;
        this.mostCancellation = mostCancellation;
    }

    /**
     * Replaces each of some stacked columns b by A⁻¹·b.
     *
     * @param matrix the stacked columns of A, which are overwritten
     * @return the delicate blocks, whose results mean nothing; valid until the next call
     */
    public BitSet solve(BlockArray matrix, BlockArray columns) {
        diagonal = BlockArray.reuse(diagonal, size, matrix.blocks());
        reciprocals = BlockArray.reuse(reciprocals, size, matrix.blocks());
        zeros = BlockArray.reuse(zeros, size, matrix.blocks());
        delicate.clear();
        for (int p = 0; p < size; p++) {
            diagonal.slice(p, 1).copyFrom(matrix.slice(p * size + p, 1));
        }
        for (int p = 0; p < size; p++) {
            BlockArray multipliers = matrix.part(p, size);
            takePivot(multipliers, p);
            Kernels.addProduct(zeros, reciprocals.slice(p, 1), multipliers, multipliers);
            Kernels.scale(-1, multipliers, multipliers);
            eliminate(multipliers, p, matrix.slice((p + 1) * size, (size - p - 1) * size));
            eliminate(multipliers, p, columns);
        }
        BlockArray zero = zeros.slice(0, 1);
        for (int row = 0; row < columns.rows(); row++) {
            BlockArray entry = columns.slice(row, 1);
            Kernels.addProduct(zero, reciprocals.slice(row % size, 1), entry, entry);
        }
        return delicate;
    }

    /** Keeps the pivot's reciprocal, and leaves zero in its place, so that elimination does not change its row. */
    private void takePivot(BlockArray column, int p) {
        for (int block = 0; block < column.blocks(); block++) {
            float pivot = column.real(p, block);
            boolean sound = pivot * mostCancellation > diagonal.real(p, block);
            if (!sound) {
                delicate.set(block);
            }
            reciprocals.set(p, block, sound ? 1 / pivot : 0, 0);
        }
        column.slice(p, 1).clear();
    }

    private void eliminate(BlockArray multipliers, int p, BlockArray columns) {
        for (int first = 0; first < columns.rows(); first += size) {
            BlockArray column = columns.slice(first, size);
            Kernels.addProduct(column, column.slice(p, 1), multipliers, column);
        }
    }
}
