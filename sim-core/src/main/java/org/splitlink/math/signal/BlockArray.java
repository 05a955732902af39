package org.splitlink.math.signal;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A column of complex floats for each of a run of coherence blocks.
 *
 * <p>Blocks lie side by side in tiles of {@link #LANES}, so kernels vectorise across blocks: no sum ever crosses
 * lanes, and no result depends on the vector width. Within a tile each row holds its real parts, then its imaginary
 * parts. Lanes past the last block hold values that mean nothing.
 */
public final class BlockArray {
    public static final int LANES = 16;

    /** The floats from one row of a tile to the next. */
    public static final int ROW = 2 * LANES;

    /** With the array's header this fills a cache line, so rows are aligned where objects are. */
    private static final int PADDING = 12;

    private final float[] values;
    private final int origin;
    private final int tileStride;
    private final int rows;
    private final int blocks;

    public BlockArray(int rows, int blocks) {
        this(
                new float[Math.toIntExact(PADDING + (long) tiles(blocks) * rows * ROW)],
                PADDING,
                rows * ROW,
                rows,
                blocks);
    }

    private BlockArray(float[] values, int origin, int tileStride, int rows, int blocks) {
        this.values = values;
        this.origin = origin;
        this.tileStride = tileStride;
        this.rows = rows;
        this.blocks = blocks;
    }

    /** Returns {@code old} if it has this shape, and a new array if not. */
    public static BlockArray reuse(@Nullable BlockArray old, int rows, int blocks) {
        return old != null && old.rows == rows && old.blocks == blocks ? old : new BlockArray(rows, blocks);
    }

    private static int tiles(int blocks) {
        return (blocks + LANES - 1) / LANES;
    }

    public int tiles() {
        return tiles(blocks);
    }

    public int rows() {
        return rows;
    }

    public int blocks() {
        return blocks;
    }

    /** A view of some rows, which shares this array's storage. */
    public BlockArray slice(int firstRow, int count) {
        Objects.checkFromIndexSize(firstRow, count, rows);
        return new BlockArray(values, origin + firstRow * ROW, tileStride, count, blocks);
    }

    /** A view of one among columns of equal length that are stacked in this array, such as one user's channel. */
    public BlockArray part(int index, int length) {
        return slice(index * length, length);
    }

    public float real(int row, int block) {
        return values[index(row, block)];
    }

    public float imaginary(int row, int block) {
        return values[index(row, block) + LANES];
    }

    public void set(int row, int block, float real, float imaginary) {
        int index = index(row, block);
        values[index] = real;
        values[index + LANES] = imaginary;
    }

    public void clear() {
        for (int tile = 0; tile < tiles(); tile++) {
            Arrays.fill(values, offset(tile, 0), offset(tile, rows), 0);
        }
    }

    public BlockArray copy() {
        BlockArray copy = new BlockArray(rows, blocks);
        copy.copyFrom(this);
        return copy;
    }

    public void copyFrom(BlockArray source) {
        source.requireShape(rows, blocks);
        for (int tile = 0; tile < tiles(); tile++) {
            System.arraycopy(source.values, source.offset(tile, 0), values, offset(tile, 0), rows * ROW);
        }
    }

    /** Spreads a sequence over the blocks: entry j goes to block j mod blocks, row j div blocks. */
    public void spread(float[] real, float[] imaginary) {
        for (int tile = 0; tile < tiles(); tile++) {
            int count = Math.min(LANES, blocks - tile * LANES);
            for (int row = 0; row < rows; row++) {
                System.arraycopy(real, row * blocks + tile * LANES, values, offset(tile, row), count);
                System.arraycopy(imaginary, row * blocks + tile * LANES, values, offset(tile, row) + LANES, count);
            }
        }
    }

    /** The inverse of {@link #spread}. */
    public void collect(float[] real, float[] imaginary) {
        for (int tile = 0; tile < tiles(); tile++) {
            int count = Math.min(LANES, blocks - tile * LANES);
            for (int row = 0; row < rows; row++) {
                System.arraycopy(values, offset(tile, row), real, row * blocks + tile * LANES, count);
                System.arraycopy(values, offset(tile, row) + LANES, imaginary, row * blocks + tile * LANES, count);
            }
        }
    }

    /** The storage, for kernels. */
    public float[] values() {
        return values;
    }

    /** Where the real parts of a tile's row start in {@link #values}. */
    public int offset(int tile, int row) {
        return origin + tile * tileStride + row * ROW;
    }

    /** Kernels run without bounds checks, so they check shapes first. */
    public void requireShape(int expectedRows, int expectedBlocks) {
        if (rows != expectedRows || blocks != expectedBlocks) {
            throw new IllegalArgumentException("expected " + expectedRows + " rows of " + expectedBlocks
                    + " blocks, but got " + rows + " of " + blocks);
        }
    }

    private int index(int row, int block) {
        return offset(block >> 4, row) + (block & (LANES - 1));
    }
}
