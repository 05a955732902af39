package org.splitlink.math.signal;

import static org.splitlink.math.signal.BlockArray.LANES;
import static org.splitlink.math.signal.BlockArray.ROW;

import java.util.Objects;
import org.splitlink.math.random.RandomSource;

/**
 * The operations of the sample path. Each treats every block on its own, and gives the same bits on the vector and
 * the scalar path. An output may be the same array as an input only where the method says so.
 */
public final class Kernels {
    private static final TileKernels TILE = Simd.choose(TileKernels.class, new ScalarTileKernels());

    private Kernels() {}

    /** Fills {@code out} with CN(0, amplitude²). An entry depends only on the source, its block and its row. */
    public static void gaussian(RandomSource source, long firstBlock, float amplitude, BlockArray out) {
        int first = Math.toIntExact(firstBlock);
        for (int tile = 0; tile < out.tiles(); tile++) {
            TILE.gaussian(
                    source.key(), first + tile * LANES, 0, out.rows(), amplitude, out.values(), out.offset(tile, 0));
        }
    }

    /** out = map · in. */
    public static void multiply(LinearMap map, BlockArray in, BlockArray out) {
        in.requireShape(map.columns(), out.blocks());
        out.requireShape(map.rows(), in.blocks());
        if (map.isScalar()) {
            scale(map.real()[0], in, out);
            return;
        }
        float[] imaginary = map.imaginary();
        float[] turned = imaginary == null ? null : new float[LinearMap.PANEL * ROW];
        for (int tile = 0; tile < out.tiles(); tile++) {
            for (int panel = 0; panel < map.panels(); panel++) {
                int row = panel * LinearMap.PANEL;
                int rows = Math.min(LinearMap.PANEL, map.rows() - row);
                int at = map.panelOffset(panel);
                int length = map.panelLength(panel);
                TILE.multiplyPanel(
                        map.real(),
                        at,
                        length,
                        in.values(),
                        in.offset(tile, 0),
                        rows,
                        out.values(),
                        out.offset(tile, row));
                if (imaginary != null && turned != null) {
                    TILE.multiplyPanel(imaginary, at, length, in.values(), in.offset(tile, 0), rows, turned, 0);
                    addTimesJ(turned, rows, out.values(), out.offset(tile, row));
                }
            }
        }
    }

    private static void addTimesJ(float[] in, int rows, float[] out, int outAt) {
        for (int at = 0; at < rows * ROW; at += ROW) {
            TILE.addScaled(-1, in, at + LANES, out, outAt + at, LANES);
            TILE.addScaled(1, in, at, out, outAt + at + LANES, LANES);
        }
    }

    /** out = factor · in, also in place. */
    public static void scale(float factor, BlockArray in, BlockArray out) {
        in.requireShape(out.rows(), out.blocks());
        for (int tile = 0; tile < out.tiles(); tile++) {
            TILE.scale(factor, in.values(), in.offset(tile, 0), out.values(), out.offset(tile, 0), out.rows() * ROW);
        }
    }

    /** out += factor · in. */
    public static void addScaled(float factor, BlockArray in, BlockArray out) {
        in.requireShape(out.rows(), out.blocks());
        for (int tile = 0; tile < out.tiles(); tile++) {
            TILE.addScaled(
                    factor, in.values(), in.offset(tile, 0), out.values(), out.offset(tile, 0), out.rows() * ROW);
        }
    }

    /** out = base + factor · in, where {@code factor} has one row: a complex number for each block. Also in place. */
    public static void addProduct(BlockArray base, BlockArray factor, BlockArray in, BlockArray out) {
        base.requireShape(out.rows(), out.blocks());
        factor.requireShape(1, out.blocks());
        in.requireShape(out.rows(), out.blocks());
        for (int tile = 0; tile < out.tiles(); tile++) {
            TILE.addProduct(base, factor, in, out, tile);
        }
    }

    /** Each of the stacked columns x becomes own · x + j · mirrored · J·x, where J reverses the order of the rows. */
    public static void mixMirrored(float own, float mirrored, BlockArray columns, int length) {
        columns.requireShape(columns.rows() / length * length, columns.blocks());
        for (int tile = 0; tile < columns.tiles(); tile++) {
            for (int first = 0; first < columns.rows(); first += length) {
                TILE.mixMirrored(own, mirrored, columns.values(), columns.offset(tile, first), length);
            }
        }
    }

    /** For P and Q stacked columns of one length, row p·Q + q of {@code out} becomes left_pᴴ · right_q. */
    public static void innerProducts(BlockArray left, BlockArray right, int length, BlockArray out) {
        int rows = left.rows() / length;
        int columns = right.rows() / length;
        left.requireShape(rows * length, out.blocks());
        right.requireShape(columns * length, out.blocks());
        out.requireShape(rows * columns, left.blocks());
        out.clear();
        accumulate(new TileKernels.Product(left, -1, length, 1, right, length, 1, out, rows, columns, length));
    }

    /** For P stacked columns as long as {@code right}, and P·Q rows of out: row p·Q + column += factor · left_pᴴ · right. */
    public static void addInnerProducts(float factor, BlockArray left, BlockArray right, BlockArray out, int column) {
        int count = left.rows() / right.rows();
        left.requireShape(count * right.rows(), right.blocks());
        out.requireShape(out.rows() / count * count, right.blocks());
        Objects.checkIndex(column, out.rows() / count);
        for (int tile = 0; tile < out.tiles(); tile++) {
            TILE.addInnerProducts(factor, left, right, out, column, tile);
        }
    }

    /** For Q stacked columns of one length, out_p += Σ_q weights[p·Q + q] · columns_q. */
    public static void addCombinations(BlockArray weights, BlockArray columns, int length, BlockArray out) {
        int rows = out.rows() / length;
        int terms = columns.rows() / length;
        weights.requireShape(rows * terms, out.blocks());
        columns.requireShape(terms * length, out.blocks());
        out.requireShape(rows * length, weights.blocks());
        accumulate(new TileKernels.Product(weights, 1, terms, 1, columns, 1, length, out, rows, length, terms));
    }

    /** For stacked columns of one length, out += Σ_q columns_q · columns_qᴴ, which is held as stacked columns too. */
    public static void addOuterProducts(BlockArray columns, int length, BlockArray out) {
        int terms = columns.rows() / length;
        columns.requireShape(terms * length, out.blocks());
        out.requireShape(length * length, columns.blocks());
        accumulate(new TileKernels.Product(columns, -1, 1, length, columns, 1, length, out, length, length, terms));
    }

    private static void accumulate(TileKernels.Product product) {
        for (int tile = 0; tile < product.out().tiles(); tile++) {
            TILE.accumulate(product, tile);
        }
    }

    /** Row 0 of {@code out} becomes Σ y·s*, and row 1 holds Σ|y|² as its real and Σ|s|² as its imaginary part. */
    public static void correlate(BlockArray y, BlockArray s, BlockArray out) {
        s.requireShape(y.rows(), y.blocks());
        out.requireShape(2, y.blocks());
        for (int tile = 0; tile < out.tiles(); tile++) {
            TILE.correlate(y, s, out, tile);
        }
    }
}
