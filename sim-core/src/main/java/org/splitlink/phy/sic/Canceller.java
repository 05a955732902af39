package org.splitlink.phy.sic;

import org.splitlink.math.signal.BlockArray;

/** Removes one decoded stream from a user's samples. Stateless. {@link Cancellation} applies it to several in turn. */
public interface Canceller {
    /**
     * Fills {@code rest}, which may be {@code samples}, with what remains of each block's τ_d samples.
     *
     * @param meanGainReal of the stream's mean gain at this user, with its power applied
     */
    void cancel(BlockArray samples, BlockArray symbols, float meanGainReal, float meanGainImaginary, BlockArray rest);

    /** Whether it projects the symbols out of each block, which costs the other streams one dimension in τ_d. */
    boolean fitsGains();

    /** κ: the part of a stream's signal that still counts as signal after so many others are cancelled. */
    default double signalKept(int dataSamples, int streams) {
        return fitsGains() ? Math.max(0, 1 - (double) streams / Math.max(1, dataSamples)) : 1;
    }

    /** ν: the part of a cancelled stream's gain variance that remains as interference. */
    double varianceLeft();
}
