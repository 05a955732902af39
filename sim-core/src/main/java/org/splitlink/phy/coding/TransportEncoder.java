package org.splitlink.phy.coding;

import java.util.Arrays;

/** Turns a payload into scrambled coded bits. It holds scratch space, so each thread needs its own. */
public final class TransportEncoder {
    private final LdpcEncoder ldpc = new LdpcEncoder();
    private final long[] info = Packed.allocate(BaseGraph.ONE.maxInfoBits());
    private final long[][] planes = new long[8][0];
    private long[] transportBlock = new long[0];

    /** Returns the planes of {@link RateMatching}, which are valid until the next call. */
    public long[][] encode(Segmentation segmentation, RateMatching matching, Bits payload, long[][] scrambling) {
        if (payload.length() != segmentation.payloadBits()) {
            throw new IllegalArgumentException(
                    "expected " + segmentation.payloadBits() + " bits of payload, but got " + payload.length());
        }
        transportBlock = Packed.reuse(transportBlock, segmentation.transportBits());
        Packed.copy(payload.words(), 0, transportBlock, 0, payload.length());
        segmentation.transportCrc().append(transportBlock, payload.length());
        for (int plane = 0; plane < matching.bitsPerSymbol(); plane++) {
            planes[plane] = Packed.reuse(planes[plane], matching.symbols());
        }
        int segment = segmentation.segmentBits();
        for (int block = 0; block < segmentation.codeBlocks(); block++) {
            Arrays.fill(info, 0);
            Packed.copy(transportBlock, block * segment, info, 0, segment);
            if (segmentation.codeBlocks() > 1) {
                segmentation.codeBlockCrc().append(info, segment);
            }
            long[] buffer = ldpc.encode(segmentation.code(), info, matching.reach(segmentation));
            matching.forEachRun(
                    segmentation,
                    block,
                    (position, plane, symbol, count) -> Packed.copy(buffer, position, planes[plane], symbol, count));
        }
        for (int plane = 0; plane < matching.bitsPerSymbol(); plane++) {
            for (int word = 0; word <= matching.symbols() / Long.SIZE; word++) {
                planes[plane][word] ^= scrambling[plane][word];
            }
        }
        return planes;
    }
}
