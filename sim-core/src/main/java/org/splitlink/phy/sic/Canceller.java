package org.splitlink.phy.sic;

import org.splitlink.math.signal.BlockArray;

/**
 * Removes the common stream from a user's samples. Stateless. Its closed form is
 *
 * <pre>γ_k = κ·ρ_k·S_k / (D_k + ν·ρ_c·V_k − κ·ρ_k·S_k)</pre>
 */
public interface Canceller {
    /**
     * Fills {@code rest}, which may be {@code samples}, with what remains of each block's τ_d samples.
     *
     * @param meanGainReal of √ρ_c·E{h_kᴴw_c}
     */
    void cancel(
            BlockArray samples, BlockArray commonSymbols, float meanGainReal, float meanGainImaginary, BlockArray rest);

    /** κ: the part of the private signal that still counts as signal. */
    double signalKept(int dataSamples);

    /** κ after cancelling so many streams. */
    default double signalKept(int dataSamples, int streams) {
        return 1 - streams * (1 - signalKept(dataSamples));
    }

    /** ν: the part of the common gain's variance that remains as interference. */
    double commonVarianceLeft();
}
