package org.splitlink.measure.tally;

import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.statistics.BlockSums;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;
import org.splitlink.phy.receiver.Decoded;

/** A 64-bit hash of a run, chained block by block, so that it does not depend on how blocks are grouped. */
public final class Fingerprint {
    private Fingerprint() {}

    /**
     * One hash for each block, of every reception's sums in it. The order keeps the released fingerprints: each user's
     * first common stream, or zeros; each user's private stream; and then all other receptions.
     */
    public static long[] ofBlocks(StreamLayout layout, FrameMeasurement measurement) {
        long[] hashes = new long[measurement.blocks()];
        for (int user = 0; user < layout.users(); user++) {
            absorb(hashes, measurement.of(layout.firstCommonReception(user)));
        }
        for (int user = 0; user < layout.users(); user++) {
            absorb(hashes, measurement.of(layout.privateReception(user)));
        }
        for (Reception reception : layout.receptions()) {
            if (!reception.equals(layout.firstCommonReception(reception.user()))
                    && !reception.equals(layout.privateReception(reception.user()))) {
                absorb(hashes, measurement.of(reception));
            }
        }
        return hashes;
    }

    /** Adds a decoder's output to the block in which its frame ends. */
    public static void absorb(long[] hashes, Decoded decoded) {
        int last = hashes.length - 1;
        hashes[last] = chain(
                chain(hashes[last], decoded.passedCrc() ? 1 : 0),
                decoded.payload().hash64());
    }

    private static void absorb(long[] hashes, BlockSums sums) {
        absorb(hashes, sums.correlationReal(), sums.correlationImaginary());
        absorb(hashes, sums.received(), sums.sent());
    }

    private static void absorb(long[] hashes, float[] high, float[] low) {
        for (int block = 0; block < hashes.length; block++) {
            long word = (long) Float.floatToRawIntBits(high[block]) << 32
                    | Integer.toUnsignedLong(Float.floatToRawIntBits(low[block]));
            hashes[block] = chain(hashes[block], word);
        }
    }

    static long chain(long hash, long word) {
        return RandomSource.mix((hash ^ word) + 1);
    }
}
