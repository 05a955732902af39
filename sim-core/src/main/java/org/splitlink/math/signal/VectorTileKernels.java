package org.splitlink.math.signal;

import static org.splitlink.math.signal.BlockArray.LANES;
import static org.splitlink.math.signal.BlockArray.ROW;
import static org.splitlink.math.signal.Simd.index;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Loop bodies are written out in full: a vector that crosses a call which the JIT
 * does not inline is boxed on the heap. So is a sum that a loop carries, if a method is called on it before the JIT
 * has a profile of its class. Such sums are therefore arguments, as in {@code term.add(sum)}.
 */
public final class VectorTileKernels implements TileKernels {
    static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() > LANES ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int WIDTH = FLOATS.length();

    /** A vector may be part of a cache line. So few rows are still in the first-level cache when the rest is due. */
    private static final int CACHED_ROWS = 16;

    /** Whether to use the products that are shaped for the 16 registers of AVX2. They give the same bits. */
    private final boolean narrow;

    public VectorTileKernels() {
        this(FLOATS.vectorBitSize() == 256);
    }

    VectorTileKernels(boolean narrow) {
        this.narrow = narrow;
    }

    @Override
    public void gaussian(long key, int firstBlock, int firstRow, int rows, float amplitude, float[] out, int outAt) {
        VectorGaussian.fill(key, firstBlock, firstRow, rows, amplitude, out, outAt);
    }

    @Override
    public void multiplyPanel(
            float[] matrix, int matrixAt, int length, float[] in, int inAt, int rows, float[] out, int outAt) {
        if (length == 0) {
            Arrays.fill(out, outAt, outAt + rows * ROW, 0);
            return;
        }
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            multiplyLanes(matrix, matrixAt, length, in, inAt + lane, rows, out, outAt + lane);
        }
    }

    private static void multiplyLanes(
            float[] matrix, int matrixAt, int length, float[] in, int from, int rows, float[] out, int to) {
        FloatVector re0 = FloatVector.zero(FLOATS);
        FloatVector im0 = re0;
        FloatVector re1 = FloatVector.zero(FLOATS);
        FloatVector im1 = re1;
        FloatVector re2 = FloatVector.zero(FLOATS);
        FloatVector im2 = re2;
        FloatVector re3 = FloatVector.zero(FLOATS);
        FloatVector im3 = re3;
        FloatVector re4 = FloatVector.zero(FLOATS);
        FloatVector im4 = re4;
        FloatVector re5 = FloatVector.zero(FLOATS);
        FloatVector im5 = re5;

        // With AVX2, the JIT keeps some sums on the stack in every second run if this loop has its test at the top.
        int at = matrixAt;
        int end = matrixAt + length * LinearMap.PANEL;
        do {
            FloatVector re = FloatVector.fromArray(FLOATS, in, index(from));
            FloatVector im = FloatVector.fromArray(FLOATS, in, index(from) + LANES);
            FloatVector entry = FloatVector.broadcast(FLOATS, matrix[at]);
            re0 = entry.fma(re, re0);
            im0 = entry.fma(im, im0);
            entry = FloatVector.broadcast(FLOATS, matrix[at + 1]);
            re1 = entry.fma(re, re1);
            im1 = entry.fma(im, im1);
            entry = FloatVector.broadcast(FLOATS, matrix[at + 2]);
            re2 = entry.fma(re, re2);
            im2 = entry.fma(im, im2);
            entry = FloatVector.broadcast(FLOATS, matrix[at + 3]);
            re3 = entry.fma(re, re3);
            im3 = entry.fma(im, im3);
            entry = FloatVector.broadcast(FLOATS, matrix[at + 4]);
            re4 = entry.fma(re, re4);
            im4 = entry.fma(im, im4);
            entry = FloatVector.broadcast(FLOATS, matrix[at + 5]);
            re5 = entry.fma(re, re5);
            im5 = entry.fma(im, im5);
            at += LinearMap.PANEL;
            from += ROW;
        } while (at != end);
        re0.intoArray(out, to);
        im0.intoArray(out, to + LANES);
        if (rows > 1) {
            re1.intoArray(out, to + 1 * ROW);
            im1.intoArray(out, to + 1 * ROW + LANES);
        }
        if (rows > 2) {
            re2.intoArray(out, to + 2 * ROW);
            im2.intoArray(out, to + 2 * ROW + LANES);
        }
        if (rows > 3) {
            re3.intoArray(out, to + 3 * ROW);
            im3.intoArray(out, to + 3 * ROW + LANES);
        }
        if (rows > 4) {
            re4.intoArray(out, to + 4 * ROW);
            im4.intoArray(out, to + 4 * ROW + LANES);
        }
        if (rows > 5) {
            re5.intoArray(out, to + 5 * ROW);
            im5.intoArray(out, to + 5 * ROW + LANES);
        }
    }

    @Override
    public void scale(float factor, float[] in, int inAt, float[] out, int outAt, int floats) {
        for (int i = 0; i != floats; i += LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                FloatVector.fromArray(FLOATS, in, index(inAt + i) + lane)
                        .mul(factor)
                        .intoArray(out, index(outAt + i) + lane);
            }
        }
    }

    @Override
    public void addScaled(float factor, float[] in, int inAt, float[] out, int outAt, int floats) {
        for (int i = 0; i != floats; i += LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int to = index(outAt + i) + lane;
                FloatVector.broadcast(FLOATS, factor)
                        .fma(
                                FloatVector.fromArray(FLOATS, in, index(inAt + i) + lane),
                                FloatVector.fromArray(FLOATS, out, to))
                        .intoArray(out, to);
            }
        }
    }

    @Override
    public void addProduct(BlockArray base, BlockArray factor, BlockArray in, BlockArray out, int tile) {
        float[] factors = factor.values();
        int factorAt = factor.offset(tile, 0);
        float[] bases = base.values();
        float[] ins = in.values();
        float[] outs = out.values();
        int baseAt = base.offset(tile, 0);
        int inAt = in.offset(tile, 0);
        int outAt = out.offset(tile, 0);
        for (int row = 0, end = out.rows() * ROW; row != end; row += ROW) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {

                FloatVector a = FloatVector.fromArray(FLOATS, factors, index(factorAt) + lane);
                FloatVector b = FloatVector.fromArray(FLOATS, factors, index(factorAt) + lane + LANES);
                FloatVector c = FloatVector.fromArray(FLOATS, ins, index(inAt + row) + lane);
                FloatVector d = FloatVector.fromArray(FLOATS, ins, index(inAt + row) + lane + LANES);
                b.neg()
                        .fma(d, a.fma(c, FloatVector.fromArray(FLOATS, bases, index(baseAt + row) + lane)))
                        .intoArray(outs, index(outAt + row) + lane);
                b.fma(c, a.fma(d, FloatVector.fromArray(FLOATS, bases, index(baseAt + row) + lane + LANES)))
                        .intoArray(outs, index(outAt + row) + lane + LANES);
            }
        }
    }

    @Override
    public void mixMirrored(float own, float mirrored, float[] values, int at, int rows) {
        for (int low = at, high = at + (rows - 1) * ROW; low <= high; low += ROW, high -= ROW) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                FloatVector a = FloatVector.fromArray(FLOATS, values, low + lane);
                FloatVector b = FloatVector.fromArray(FLOATS, values, low + lane + LANES);
                FloatVector c = FloatVector.fromArray(FLOATS, values, high + lane);
                FloatVector d = FloatVector.fromArray(FLOATS, values, high + lane + LANES);
                a.mul(own).sub(d.mul(mirrored)).intoArray(values, low + lane);
                b.mul(own).add(c.mul(mirrored)).intoArray(values, low + lane + LANES);
                c.mul(own).sub(b.mul(mirrored)).intoArray(values, high + lane);
                d.mul(own).add(a.mul(mirrored)).intoArray(values, high + lane + LANES);
            }
        }
    }

    @Override
    public void accumulate(Product product, int tile) {
        if (narrow) {
            VectorNarrowProducts.accumulate(product, tile);
            return;
        }
        for (int q = 0; q < product.columns(); q += 3) {
            for (int p = 0; p < product.rows(); p += 2) {
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    accumulateLanes(product, tile, p, q, lane);
                }
            }
        }
    }

    /** Adds 2×3 entries. Past the edge it computes the last row or column again, and stores the same values twice. */
    private static void accumulateLanes(Product product, int tile, int p, int q, int lane) {
        float[] left = product.left().values();
        float[] right = product.right().values();
        float[] out = product.out().values();
        float sign = product.sign();
        int terms = product.terms();
        int step = product.termStep() * ROW;
        int down = Math.min(1, product.rows() - 1 - p) * ROW;
        int leftStep = product.leftStep() * ROW;
        int leftDown = down * product.rowStep();
        int outDown = down * product.columns();
        int outAcross1 = Math.min(1, product.columns() - 1 - q) * ROW;
        int outAcross2 = Math.min(2, product.columns() - 1 - q) * ROW;
        int rightAcross1 = outAcross1 * product.columnStep();
        int rightAcross2 = outAcross2 * product.columnStep();
        int l = product.left().offset(tile, p * product.rowStep()) + lane;
        int r = product.right().offset(tile, q * product.columnStep()) + lane;
        int to = product.out().offset(tile, p * product.columns() + q) + lane;
        FloatVector re00 = FloatVector.fromArray(FLOATS, out, to);
        FloatVector im00 = FloatVector.fromArray(FLOATS, out, to + LANES);
        FloatVector re01 = FloatVector.fromArray(FLOATS, out, to + outAcross1);
        FloatVector im01 = FloatVector.fromArray(FLOATS, out, to + outAcross1 + LANES);
        FloatVector re02 = FloatVector.fromArray(FLOATS, out, to + outAcross2);
        FloatVector im02 = FloatVector.fromArray(FLOATS, out, to + outAcross2 + LANES);
        FloatVector re10 = FloatVector.fromArray(FLOATS, out, to + outDown);
        FloatVector im10 = FloatVector.fromArray(FLOATS, out, to + outDown + LANES);
        FloatVector re11 = FloatVector.fromArray(FLOATS, out, to + outDown + outAcross1);
        FloatVector im11 = FloatVector.fromArray(FLOATS, out, to + outDown + outAcross1 + LANES);
        FloatVector re12 = FloatVector.fromArray(FLOATS, out, to + outDown + outAcross2);
        FloatVector im12 = FloatVector.fromArray(FLOATS, out, to + outDown + outAcross2 + LANES);

        for (int term = 0; term < terms; term++, l += leftStep, r += step) {
            FloatVector a0 = FloatVector.fromArray(FLOATS, left, l);
            FloatVector b0 = FloatVector.fromArray(FLOATS, left, l + LANES).mul(sign);
            FloatVector minusB0 = b0.neg();
            FloatVector a1 = FloatVector.fromArray(FLOATS, left, l + leftDown);
            FloatVector b1 =
                    FloatVector.fromArray(FLOATS, left, l + leftDown + LANES).mul(sign);
            FloatVector minusB1 = b1.neg();
            FloatVector c = FloatVector.fromArray(FLOATS, right, r);
            FloatVector d = FloatVector.fromArray(FLOATS, right, r + LANES);
            re00 = minusB0.fma(d, a0.fma(c, re00));
            im00 = b0.fma(c, a0.fma(d, im00));
            re10 = minusB1.fma(d, a1.fma(c, re10));
            im10 = b1.fma(c, a1.fma(d, im10));
            c = FloatVector.fromArray(FLOATS, right, r + rightAcross1);
            d = FloatVector.fromArray(FLOATS, right, r + rightAcross1 + LANES);
            re01 = minusB0.fma(d, a0.fma(c, re01));
            im01 = b0.fma(c, a0.fma(d, im01));
            re11 = minusB1.fma(d, a1.fma(c, re11));
            im11 = b1.fma(c, a1.fma(d, im11));
            c = FloatVector.fromArray(FLOATS, right, r + rightAcross2);
            d = FloatVector.fromArray(FLOATS, right, r + rightAcross2 + LANES);
            re02 = minusB0.fma(d, a0.fma(c, re02));
            im02 = b0.fma(c, a0.fma(d, im02));
            re12 = minusB1.fma(d, a1.fma(c, re12));
            im12 = b1.fma(c, a1.fma(d, im12));
        }
        re00.intoArray(out, to);
        im00.intoArray(out, to + LANES);
        re01.intoArray(out, to + outAcross1);
        im01.intoArray(out, to + outAcross1 + LANES);
        re02.intoArray(out, to + outAcross2);
        im02.intoArray(out, to + outAcross2 + LANES);
        re10.intoArray(out, to + outDown);
        im10.intoArray(out, to + outDown + LANES);
        re11.intoArray(out, to + outDown + outAcross1);
        im11.intoArray(out, to + outDown + outAcross1 + LANES);
        re12.intoArray(out, to + outDown + outAcross2);
        im12.intoArray(out, to + outDown + outAcross2 + LANES);
    }

    @Override
    public void addInnerProducts(
            float factor, BlockArray left, BlockArray right, BlockArray out, int column, int tile) {
        float[] lefts = left.values();
        float[] rights = right.values();
        float[] outs = out.values();
        int length = right.rows() * ROW;
        int count = left.rows() / right.rows();
        int step = out.rows() / count * ROW;
        int leftAt = left.offset(tile, 0);
        int rightAt = right.offset(tile, 0);
        int outAt = out.offset(tile, column);
        FloatVector factors = FloatVector.broadcast(FLOATS, factor);
        for (int p = 0; p != count; p++, leftAt += length, outAt += step) {
            for (int lane = 0; lane != LANES; lane += WIDTH) {
                int to = index(outAt + lane);
                FloatVector re = FloatVector.zero(FLOATS);
                FloatVector im = re;
                for (int i = lane; i != length + lane; i += ROW) {
                    int l = index(leftAt + i);
                    int r = index(rightAt + i);
                    FloatVector a = FloatVector.fromArray(FLOATS, lefts, l);
                    FloatVector b = FloatVector.fromArray(FLOATS, lefts, l + LANES);
                    FloatVector c = FloatVector.fromArray(FLOATS, rights, r);
                    FloatVector d = FloatVector.fromArray(FLOATS, rights, r + LANES);
                    re = b.fma(d, a.fma(c, re));
                    im = b.neg().fma(c, a.fma(d, im));
                }
                factors.fma(re, FloatVector.fromArray(FLOATS, outs, to)).intoArray(outs, to);
                factors.fma(im, FloatVector.fromArray(FLOATS, outs, to + LANES)).intoArray(outs, to + LANES);
            }
        }
    }

    @Override
    public void correlate(BlockArray y, BlockArray s, BlockArray out, int tile) {
        Arrays.fill(out.values(), out.offset(tile, 0), out.offset(tile, 2), 0);
        for (int row = 0; row < y.rows(); row += CACHED_ROWS) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                correlateLanes(
                        y.values(),
                        y.offset(tile, row) + lane,
                        s.values(),
                        s.offset(tile, row) + lane,
                        Math.min(CACHED_ROWS, y.rows() - row),
                        out.values(),
                        out.offset(tile, 0) + lane);
            }
        }
    }

    private static void correlateLanes(float[] y, int yAt, float[] s, int sAt, int rows, float[] out, int to) {
        FloatVector re = FloatVector.fromArray(FLOATS, out, to);
        FloatVector im = FloatVector.fromArray(FLOATS, out, to + LANES);
        FloatVector received = FloatVector.fromArray(FLOATS, out, to + ROW);
        FloatVector sent = FloatVector.fromArray(FLOATS, out, to + ROW + LANES);
        for (int i = 0, end = rows * ROW; i != end; i += ROW) {
            FloatVector a = FloatVector.fromArray(FLOATS, y, index(yAt + i));
            FloatVector b = FloatVector.fromArray(FLOATS, y, index(yAt + i) + LANES);
            FloatVector c = FloatVector.fromArray(FLOATS, s, index(sAt + i));
            FloatVector d = FloatVector.fromArray(FLOATS, s, index(sAt + i) + LANES);
            re = a.fma(c, b.mul(d)).add(re);
            im = b.fma(c, a.mul(d).neg()).add(im);
            received = a.fma(a, b.mul(b)).add(received);
            sent = c.fma(c, d.mul(d)).add(sent);
        }
        re.intoArray(out, to);
        im.intoArray(out, to + LANES);
        received.intoArray(out, to + ROW);
        sent.intoArray(out, to + ROW + LANES);
    }
}
