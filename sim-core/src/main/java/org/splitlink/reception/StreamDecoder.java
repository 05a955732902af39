package org.splitlink.reception;

import org.splitlink.coding.Bits;
import org.splitlink.coding.Scrambler;
import org.splitlink.coding.Segmentation;
import org.splitlink.coding.TransportDecoder;
import org.splitlink.modulation.ChannelState;
import org.splitlink.modulation.Demapper;
import org.splitlink.modulation.Grant;
import org.splitlink.modulation.Modulation;
import org.splitlink.signal.BlockArray;

/** Estimates, demaps and decodes one stream at one UE. */
final class StreamDecoder {
    // Actors on one thread share their scratch space, which keeps it in the cache.
    private static final ThreadLocal<Demapper> DEMAPPER = ThreadLocal.withInitial(Demapper::new);
    private static final ThreadLocal<TransportDecoder> DECODER = ThreadLocal.withInitial(TransportDecoder::new);

    private final ChannelEstimator estimator;
    private final Scrambler scrambler = new Scrambler();
    private ChannelState state = new ChannelState(0);

    StreamDecoder(ChannelEstimator estimator) {
        this.estimator = estimator;
    }

    Decoded decode(BlockArray samples, MeanChannel mean, Assignment assignment) {
        Grant grant = assignment.grant();
        Segmentation segmentation = grant.mcs().segmentation();
        Bits known = assignment.known();
        if (known != null) {
            return new Decoded(true, known, segmentation.codeBlocks(), 0, 0);
        }
        if (state.blocks() != samples.blocks()) {
            state = new ChannelState(samples.blocks());
        }
        int symbols = samples.rows() * samples.blocks();
        Modulation modulation = grant.mcs().modulation();
        estimator.estimate(mean, modulation, samples, state);
        TransportDecoder.Outcome outcome = DECODER.get()
                .decode(
                        segmentation,
                        grant.rateMatching(symbols),
                        DEMAPPER.get().demap(modulation, samples, state),
                        grant.scrambling(scrambler, symbols),
                        assignment.soft());
        return new Decoded(
                outcome.passedCrc(),
                outcome.payload(),
                segmentation.codeBlocks(),
                outcome.failedCodeBlocks(),
                outcome.iterations());
    }
}
