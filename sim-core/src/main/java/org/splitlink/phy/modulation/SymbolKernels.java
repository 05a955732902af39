package org.splitlink.phy.modulation;

import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Simd;

/**
 * The inner loops of mapping and demapping. Sequences are in the order of {@link BlockArray#spread}, and their arrays
 * have {@link BlockArray#LANES} entries to spare, which kernels may read and overwrite.
 */
interface SymbolKernels {
    SymbolKernels INSTANCE = Simd.choose(SymbolKernels.class, new ScalarSymbolKernels());

    /** ln(1 + e^−x) is taken as CUBIC·(REACH − x)³ below this, and as 0 above: within 0.02 everywhere. */
    float REACH = 4.7f;

    float CUBIC = 0.00655f;

    /** Makes symbols from planes of bits. */
    void map(Modulation modulation, long[][] planes, BlockArray symbols);

    /** The matched filter: real + j·imaginary = scale·y·gain*∕noise. */
    void match(BlockArray samples, ChannelState state, float scale, float[] real, float[] imaginary);

    /** out = 2·level·matched − level²·sinr, the log-likelihood of a level but for a constant. */
    void metric(float level, float[] matched, float[] sinr, int from, float[] out, int count);

    /** out = ln(e^a + e^b), also in place. */
    void logSum(float[] a, float[] b, float[] out, int count);

    /** out = a − b. */
    void subtract(float[] a, float[] b, float[] out, int to, int count);

    /** See {@link SoftDecisions#correlate}. A level's weight e^x, for x ≤ 0, is taken as (1 + max(x, −16)/32)³²: never subnormal. */
    void correlateSoftly(float[] levels, BlockArray samples, ChannelState state, BlockArray sums);
}
