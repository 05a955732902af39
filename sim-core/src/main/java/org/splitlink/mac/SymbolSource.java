package org.splitlink.mac;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.modulation.StreamEncoder;

/** Makes each frame's symbols for all sites, in storage that the next frame reuses. */
public final class SymbolSource {
    private static final float QPSK_LEVEL = (float) Math.sqrt(0.5);

    private final RandomSource source;

    private @Nullable BlockArray stacked;

    public SymbolSource(RandomSource source) {
        this.source = source.child("symbols");
    }

    /** Without a plan, the symbols are Gaussian. */
    public StreamSymbols next(Frame frame, Design design, @Nullable FramePlan plan) {
        int[] streams = design.powered().toArray();
        int samples = design.coherence().dataSamples();
        stacked = BlockArray.reuse(stacked, streams.length * samples, frame.blocks());
        for (int i = 0; i < streams.length; i++) {
            String stream = design.layout().stream(streams[i]).key();
            BlockArray symbols = stacked.part(i, samples);
            Dispatch dispatch = plan == null ? null : plan.dispatches().get(streams[i]);
            if (plan == null) {
                Kernels.gaussian(source.child(stream), frame.firstBlock(), 1, symbols);
            } else if (dispatch == null) {
                fill(symbols, source.child(stream).child(frame.firstBlock()).generator());
            } else {
                StreamEncoder.encode(dispatch.grant(), dispatch.payload(), symbols);
            }
        }
        return new StreamSymbols(streams, samples, stacked);
    }

    /** A stream too weak to carry anything still interferes as its bound assumes, so it sends random QPSK. */
    private static void fill(BlockArray symbols, UniformRandomProvider random) {
        for (int row = 0; row < symbols.rows(); row++) {
            for (int block = 0; block < symbols.blocks(); block++) {
                int bits = random.nextInt();
                symbols.set(row, block, (1 - (bits & 2)) * QPSK_LEVEL, (1 - 2 * (bits & 1)) * QPSK_LEVEL);
            }
        }
    }
}
