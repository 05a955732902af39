package org.splitlink.math.signal;

import static org.splitlink.math.signal.BlockArray.LANES;
import static org.splitlink.math.signal.BlockArray.ROW;
import static org.splitlink.math.signal.Simd.index;

import java.util.Objects;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.splitlink.math.signal.TileKernels.Product;

/** Products for AVX2, 2×2 entries at a time: the sums of 2×3 entries and their factors overflow 16 registers. */
final class VectorNarrowProducts {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_256;

    /** A vector is half a cache line. So few terms are still in the first-level cache when the other half is due. */
    private static final int TERMS = 32;

    /** Columns that one pair of rows meets in a run, so that it is fetched once for them all. */
    private static final int COLUMNS = 32;

    private VectorNarrowProducts() {}

    static void accumulate(Product product, int tile) {
        for (int first = 0; first < product.terms(); first += TERMS) {
            int count = Math.min(TERMS, product.terms() - first);
            for (int from = 0; from < product.columns(); from += COLUMNS) {
                int end = Math.min(from + COLUMNS, product.columns());
                for (int p = 0; p < product.rows(); p += 2) {
                    accumulateRows(product, tile, p, from, end, first, count);
                }
            }
        }
    }

    /** Past the edge of the product it computes the last row or column again, which stores the same values twice. */
    private static void accumulateRows(
            Product product, int tile, int p, int from, int endColumn, int first, int count) {
        // Null checks inside the loop would make the JIT copy its first turn, and keep sums on the stack.
        float[] left = Objects.requireNonNull(product.left().values());
        float[] right = Objects.requireNonNull(product.right().values());
        float[] out = Objects.requireNonNull(product.out().values());
        float sign = product.sign();
        int step = product.termStep() * ROW;
        int down = Math.min(1, product.rows() - 1 - p) * ROW;
        int leftStep = product.leftStep() * ROW;
        int leftDown = down * product.rowStep();
        int outDown = down * product.columns();
        int columnStep = product.columnStep();
        int leftAt = product.left().offset(tile, p * product.rowStep() + first * product.leftStep());
        int rightAt = product.right().offset(tile, first * product.termStep());
        int outAt = product.out().offset(tile, p * product.columns());
        // Each pair of columns takes two turns, one for each half of the lanes.
        for (int turn = from; turn != (endColumn + 1 & -2); turn++) {
            int q = turn & -2;
            int lane = (turn & 1) * FLOATS.length();
            int outAcross = ((q + 1 - endColumn) >>> 31) * ROW;
            int rightAcross = outAcross * columnStep;
            int l = leftAt + lane;
            int r = rightAt + q * ROW * columnStep + lane;
            int to00 = index(outAt + q * ROW + lane);
            int to01 = index(to00 + outAcross);
            int to10 = index(to00 + outDown);
            int to11 = index(to10 + outAcross);
            FloatVector re00 = FloatVector.fromArray(FLOATS, out, to00);
            FloatVector im00 = FloatVector.fromArray(FLOATS, out, to00 + LANES);
            FloatVector re01 = FloatVector.fromArray(FLOATS, out, to01);
            FloatVector im01 = FloatVector.fromArray(FLOATS, out, to01 + LANES);
            FloatVector re10 = FloatVector.fromArray(FLOATS, out, to10);
            FloatVector im10 = FloatVector.fromArray(FLOATS, out, to10 + LANES);
            FloatVector re11 = FloatVector.fromArray(FLOATS, out, to11);
            FloatVector im11 = FloatVector.fromArray(FLOATS, out, to11 + LANES);

            int end = l + count * leftStep;
            do {
                int l0 = index(l);
                int l1 = index(l + leftDown);
                int r0 = index(r);
                int r1 = index(r + rightAcross);
                FloatVector a0 = FloatVector.fromArray(FLOATS, left, l0);
                FloatVector b0 = FloatVector.fromArray(FLOATS, left, l0 + LANES).mul(sign);
                FloatVector minusB0 = b0.neg();
                FloatVector a1 = FloatVector.fromArray(FLOATS, left, l1);
                FloatVector b1 = FloatVector.fromArray(FLOATS, left, l1 + LANES).mul(sign);
                FloatVector minusB1 = b1.neg();
                FloatVector c = FloatVector.fromArray(FLOATS, right, r0);
                FloatVector d = FloatVector.fromArray(FLOATS, right, r0 + LANES);
                re00 = minusB0.fma(d, a0.fma(c, re00));
                im00 = b0.fma(c, a0.fma(d, im00));
                re10 = minusB1.fma(d, a1.fma(c, re10));
                im10 = b1.fma(c, a1.fma(d, im10));
                c = FloatVector.fromArray(FLOATS, right, r1);
                d = FloatVector.fromArray(FLOATS, right, r1 + LANES);
                re01 = minusB0.fma(d, a0.fma(c, re01));
                im01 = b0.fma(c, a0.fma(d, im01));
                re11 = minusB1.fma(d, a1.fma(c, re11));
                im11 = b1.fma(c, a1.fma(d, im11));
                l += leftStep;
                r += step;
            } while (l != end);
            re00.intoArray(out, to00);
            im00.intoArray(out, to00 + LANES);
            re01.intoArray(out, to01);
            im01.intoArray(out, to01 + LANES);
            re10.intoArray(out, to10);
            im10.intoArray(out, to10 + LANES);
            re11.intoArray(out, to11);
            im11.intoArray(out, to11 + LANES);
        }
    }
}
