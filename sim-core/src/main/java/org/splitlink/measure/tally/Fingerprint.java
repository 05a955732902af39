package org.splitlink.measure.tally;

import java.util.List;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.statistics.BlockSums;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.phy.receiver.Decoded;

/** A 64-bit hash of a run, chained block by block, so that it does not depend on how blocks are grouped. */
public final class Fingerprint {
    private Fingerprint() {}

    /** One hash for each block, of every user's sums in it. */
    public static long[] ofBlocks(FrameMeasurement measurement) {
        long[] hashes = new long[measurement.blocks()];
        for (List<BlockSums> kind : List.of(measurement.common(), measurement.privates())) {
            for (BlockSums sums : kind) {
                absorb(hashes, sums.correlationReal(), sums.correlationImaginary());
                absorb(hashes, sums.received(), sums.sent());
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
