package org.splitlink.measure.results;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Interval;

/**
 * One user decoding one stream.
 *
 * @param boundSinr null in the total over several epochs, where only SEs have a mean
 * @param measured null without a simulation
 * @param decoding null without the coded link, and for a stream with no power
 */
public record ReceptionResult(
        String user,
        @Nullable Double boundSinr,
        double boundSe,
        @Nullable Measured measured,
        @Nullable Decoding decoding) {

    /** What the samples show. The SINR and its interval are null in the total over several epochs. */
    public record Measured(@Nullable Double sinr, @Nullable Interval sinrCi95, double se, Interval seCi95) {
        /** Of a stream with no power. */
        public static final Measured ZERO = new Measured(0.0, new Interval(0, 0), 0, new Interval(0, 0));
    }

    /**
     * What the decoder did. A stream with no transport blocks was too weak to carry anything.
     *
     * @param modulation of the latest transport block ("QPSK", "16-QAM"), or null if there was none
     * @param codeRate payload bits per coded bit, over all first transmissions
     * @param transportBlocks first transmissions
     * @param blockErrors first transmissions that this user failed to decode
     */
    public record Decoding(
            @Nullable String modulation,
            double codeRate,
            long transportBlocks,
            long blockErrors,
            long retransmissions) {
        public boolean tooWeak() {
            return transportBlocks + retransmissions == 0;
        }

        public @Nullable Double bler() {
            return transportBlocks == 0 ? null : (double) blockErrors / transportBlocks;
        }
    }
}
