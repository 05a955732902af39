package org.splitlink.phy.modulation;

import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.coding.TransportEncoder;

/** Encodes a transport block and lays its symbols over a frame, in the order of {@link BlockArray#spread}. */
public final class StreamEncoder {
    /** Actors on one thread share their scratch space, which keeps it in the cache. */
    private static final ThreadLocal<TransportEncoder> ENCODER = ThreadLocal.withInitial(TransportEncoder::new);

    private StreamEncoder() {}

    public static void encode(Grant grant, Bits payload, BlockArray symbols) {
        int count = symbols.rows() * symbols.blocks();
        long[][] planes = ENCODER.get()
                .encode(grant.mcs().segmentation(), grant.rateMatching(count), payload, grant.scrambling(count));
        SymbolKernels.INSTANCE.map(grant.mcs().modulation(), planes, symbols);
    }
}
