package org.splitlink.phy.coding;

import org.splitlink.math.signal.Simd;

/**
 * The inner loops of decoding, on log-likelihood ratios (LLRs) ln P(0)/P(1) in 16 bits.
 *
 * <p>Operands are offsets into one array. A {@code width} is a multiple of {@link #LANES}.
 */
interface DecoderKernels {
    DecoderKernels INSTANCE = Simd.choose(DecoderKernels.class, new ScalarDecoderKernels());

    int LANES = 32;

    /** The integer that stands for an LLR of 1. */
    float UNIT = 42;

    /** The largest message. A column has at most 30, so the sum of two columns' totals still fits 16 bits. */
    short LIMIT = 511;

    /** ln(1 + e^−x) is taken as (KNEE − x)² / (4·KNEE) below this, and as 0 above: within 0.07 everywhere. */
    short KNEE = 128;

    int KNEE_SHIFT = 9;

    /** Adding this to a small float leaves the nearest integer in its lowest bits. */
    float ROUNDER = 0x1.8p23f;

    /** buffer += llrs, negated where the scrambling bit is 1. The bits are indexed like the LLRs. */
    void accumulate(float[] llrs, long[] scrambling, int from, float[] buffer, int to, int count);

    /** Scales by {@link #UNIT}, clips at {@link #LIMIT} and rounds. It may go on to the next multiple of LANES. */
    void quantise(float[] llrs, int from, short[] out, int to, int count);

    void iterate(IterationPlan plan, short[] memory, int lifting, int width);

    /** Whether an even number of the first {@code count} operands is negative, in every lane. */
    boolean evenParity(short[] memory, int[] operands, int count, int width);
}
