package org.splitlink.measure.statistics;

import org.jspecify.annotations.Nullable;

/**
 * What one user's samples y hold of one stream's sent symbols s, block by block.
 *
 * @param correlationReal with {@code correlationImaginary}, Σ y·s*
 * @param received Σ|y|²
 * @param sent Σ|s|²
 * @param nats the {@link BlockRate} of a user who knows its gains; null with the hardening bound
 */
public record BlockSums(
        float[] correlationReal,
        float[] correlationImaginary,
        float[] received,
        float[] sent,
        float @Nullable [] nats) {
    public BlockSums(float[] correlationReal, float[] correlationImaginary, float[] received, float[] sent) {
        this(correlationReal, correlationImaginary, received, sent, null);
    }

    public BlockSums withNats(float[] byBlock) {
        return new BlockSums(correlationReal, correlationImaginary, received, sent, byBlock);
    }

    public static BlockSums zero(int blocks) {
        return new BlockSums(new float[blocks], new float[blocks], new float[blocks], new float[blocks]);
    }

    /** The SINR that a single block shows. */
    public double sinr(int block) {
        return nats != null
                ? ErgodicSinr.sinr(nats[block])
                : CorrelationSinr.sinr(
                        correlationReal[block], correlationImaginary[block], received[block], sent[block]);
    }

    public int blocks() {
        return sent.length;
    }
}
