package org.splitlink.math.signal;

import static org.splitlink.math.signal.BlockArray.LANES;
import static org.splitlink.math.signal.BlockArray.ROW;

import java.util.Arrays;
import org.splitlink.math.random.Threefry;

/** The kernels in plain Java: the definition that the vector ones must match bit for bit. */
final class ScalarTileKernels implements TileKernels {
    @Override
    public void gaussian(long key, int firstBlock, int firstRow, int rows, float amplitude, float[] out, int outAt) {
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                long words = Threefry.at(key, firstBlock + lane, firstRow + row);
                BoxMuller.write((int) words, (int) (words >>> 32), amplitude, out, outAt + row * ROW + lane);
            }
        }
    }

    @Override
    public void multiplyPanel(
            float[] matrix, int matrixAt, int length, float[] in, int inAt, int rows, float[] out, int outAt) {
        Arrays.fill(out, outAt, outAt + rows * ROW, 0);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < length; column++) {
                addScaled(
                        matrix[matrixAt + column * LinearMap.PANEL + row],
                        in,
                        inAt + column * ROW,
                        out,
                        outAt + row * ROW,
                        ROW);
            }
        }
    }

    @Override
    public void scale(float factor, float[] in, int inAt, float[] out, int outAt, int floats) {
        for (int i = 0; i < floats; i++) {
            out[outAt + i] = in[inAt + i] * factor;
        }
    }

    @Override
    public void addScaled(float factor, float[] in, int inAt, float[] out, int outAt, int floats) {
        for (int i = 0; i < floats; i++) {
            out[outAt + i] = Fma.of(factor, in[inAt + i], out[outAt + i]);
        }
    }

    @Override
    public void addProduct(BlockArray base, BlockArray factor, BlockArray in, BlockArray out, int tile) {
        for (int row = 0; row < out.rows(); row++) {
            for (int lane = 0; lane < LANES; lane++) {
                float a = factor.values()[factor.offset(tile, 0) + lane];
                float b = factor.values()[factor.offset(tile, 0) + lane + LANES];
                float c = in.values()[in.offset(tile, row) + lane];
                float d = in.values()[in.offset(tile, row) + lane + LANES];
                int from = base.offset(tile, row) + lane;
                int to = out.offset(tile, row) + lane;
                out.values()[to] = Fma.of(-b, d, Fma.of(a, c, base.values()[from]));
                out.values()[to + LANES] = Fma.of(b, c, Fma.of(a, d, base.values()[from + LANES]));
            }
        }
    }

    @Override
    public void mixMirrored(float own, float mirrored, float[] values, int at, int rows) {
        for (int low = at, high = at + (rows - 1) * ROW; low <= high; low += ROW, high -= ROW) {
            for (int lane = 0; lane < LANES; lane++) {
                float a = values[low + lane];
                float b = values[low + lane + LANES];
                float c = values[high + lane];
                float d = values[high + lane + LANES];
                values[low + lane] = a * own - d * mirrored;
                values[low + lane + LANES] = b * own + c * mirrored;
                values[high + lane] = c * own - b * mirrored;
                values[high + lane + LANES] = d * own + a * mirrored;
            }
        }
    }

    @Override
    public void accumulate(Product product, int tile) {
        for (int row = 0; row < product.rows(); row++) {
            for (int column = 0; column < product.columns(); column++) {
                accumulateEntry(product, tile, row, column);
            }
        }
    }

    private static void accumulateEntry(Product product, int tile, int row, int column) {
        float[] left = product.left().values();
        float[] right = product.right().values();
        float[] out = product.out().values();
        int to = product.out().offset(tile, row * product.columns() + column);
        for (int term = 0; term < product.terms(); term++) {
            int l = product.left().offset(tile, row * product.rowStep() + term * product.leftStep());
            int r = product.right().offset(tile, column * product.columnStep() + term * product.termStep());
            for (int lane = 0; lane < LANES; lane++) {
                float a = left[l + lane];
                float b = left[l + lane + LANES] * product.sign();
                float c = right[r + lane];
                float d = right[r + lane + LANES];
                out[to + lane] = Fma.of(-b, d, Fma.of(a, c, out[to + lane]));
                out[to + lane + LANES] = Fma.of(b, c, Fma.of(a, d, out[to + lane + LANES]));
            }
        }
    }

    @Override
    public void addInnerProducts(
            float factor, BlockArray left, BlockArray right, BlockArray out, int column, int tile) {
        int count = left.rows() / right.rows();
        for (int p = 0; p < count; p++) {
            for (int lane = 0; lane < LANES; lane++) {
                float re = 0;
                float im = 0;
                for (int row = 0; row < right.rows(); row++) {
                    int l = left.offset(tile, p * right.rows() + row) + lane;
                    float a = left.values()[l];
                    float b = left.values()[l + LANES];
                    float c = right.values()[right.offset(tile, row) + lane];
                    float d = right.values()[right.offset(tile, row) + lane + LANES];
                    re = Fma.of(b, d, Fma.of(a, c, re));
                    im = Fma.of(-b, c, Fma.of(a, d, im));
                }
                int to = out.offset(tile, p * (out.rows() / count) + column) + lane;
                out.values()[to] = Fma.of(factor, re, out.values()[to]);
                out.values()[to + LANES] = Fma.of(factor, im, out.values()[to + LANES]);
            }
        }
    }

    @Override
    public void correlate(BlockArray y, BlockArray s, BlockArray out, int tile) {
        for (int lane = 0; lane < LANES; lane++) {
            float re = 0;
            float im = 0;
            float received = 0;
            float sent = 0;
            for (int row = 0; row < y.rows(); row++) {
                float a = y.values()[y.offset(tile, row) + lane];
                float b = y.values()[y.offset(tile, row) + lane + LANES];
                float c = s.values()[s.offset(tile, row) + lane];
                float d = s.values()[s.offset(tile, row) + lane + LANES];
                re += Fma.of(a, c, b * d);
                im += Fma.of(b, c, -(a * d));
                received += Fma.of(a, a, b * b);
                sent += Fma.of(c, c, d * d);
            }
            int to = out.offset(tile, 0) + lane;
            out.values()[to] = re;
            out.values()[to + LANES] = im;
            out.values()[to + ROW] = received;
            out.values()[to + ROW + LANES] = sent;
        }
    }
}
