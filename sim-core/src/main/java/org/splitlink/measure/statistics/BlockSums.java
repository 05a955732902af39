package org.splitlink.measure.statistics;

/**
 * What one user's samples y hold of one stream's sent symbols s, block by block.
 *
 * @param correlationReal with {@code correlationImaginary}, Σ y·s*
 * @param received Σ|y|²
 * @param sent Σ|s|²
 */
public record BlockSums(float[] correlationReal, float[] correlationImaginary, float[] received, float[] sent) {
    public static BlockSums zero(int blocks) {
        return new BlockSums(new float[blocks], new float[blocks], new float[blocks], new float[blocks]);
    }

    /** The SINR that a single block shows. */
    public double sinr(int block) {
        return CorrelationSinr.sinr(correlationReal[block], correlationImaginary[block], received[block], sent[block]);
    }

    public int blocks() {
        return sent.length;
    }
}
