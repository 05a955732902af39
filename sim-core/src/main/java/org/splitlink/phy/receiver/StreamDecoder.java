package org.splitlink.phy.receiver;

import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.coding.Scrambler;
import org.splitlink.phy.coding.Segmentation;
import org.splitlink.phy.coding.TransportDecoder;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Demapper;
import org.splitlink.phy.modulation.Grant;
import org.splitlink.phy.modulation.Modulation;

/** Estimates, demaps and decodes one stream at one UE. */
final class StreamDecoder {
    // Actors on one thread share their scratch space, which keeps it in the cache.
    private static final ThreadLocal<Demapper> DEMAPPER = ThreadLocal.withInitial(Demapper::new);
    private static final ThreadLocal<TransportDecoder> DECODER = ThreadLocal.withInitial(TransportDecoder::new);

    private final GainEstimator estimator;
    private final Scrambler scrambler = new Scrambler();
    private ChannelState state = new ChannelState(0);

    StreamDecoder(GainEstimator estimator) {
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
