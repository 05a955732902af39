package org.splitlink.modulation;

import org.splitlink.coding.Bits;
import org.splitlink.coding.Scrambler;
import org.splitlink.coding.TransportEncoder;
import org.splitlink.signal.BlockArray;

/** Encodes a transport block and lays its symbols over a frame, in the order of {@link BlockArray#spread}. */
public final class StreamEncoder {
    /** Actors on one thread share their scratch space, which keeps it in the cache. */
    private static final ThreadLocal<TransportEncoder> ENCODER = ThreadLocal.withInitial(TransportEncoder::new);

    private final Scrambler scrambler = new Scrambler();

    public void encode(Grant grant, Bits payload, BlockArray symbols) {
        int count = symbols.rows() * symbols.blocks();
        long[][] planes = ENCODER.get()
                .encode(
                        grant.mcs().segmentation(),
                        grant.rateMatching(count),
                        payload,
                        grant.scrambling(scrambler, count));
        SymbolKernels.INSTANCE.map(grant.mcs().modulation(), planes, symbols);
    }
}
