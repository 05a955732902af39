package org.splitlink.phy.receiver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.coding.Segmentation;
import org.splitlink.phy.coding.SoftBuffer;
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

    private final List<GainEstimator> estimators;

    private ChannelState state = new ChannelState(0);

    StreamDecoder(List<GainEstimator> estimators) {
        this.estimators = estimators;
    }

    Decoded decode(BlockArray samples, GainPrior prior, Assignment assignment) {
        Grant grant = assignment.grant();
        Segmentation segmentation = grant.mcs().segmentation();
        Bits known = assignment.known();
        if (known != null) {
            return new Decoded(true, known, segmentation.codeBlocks(), 0, 0);
        }
        if (state.blocks() != samples.blocks()) {
            state = new ChannelState(samples.blocks());
        }
        TransportDecoder.Outcome outcome = attempt(estimators.get(0), samples, prior, grant, assignment.soft());
        int iterations = outcome.iterations();
        for (int next = 1; next < estimators.size() && !outcome.passedCrc(); next++) {
            // The soft buffer already holds these samples, and must not count them twice.
            TransportDecoder.Outcome other = attempt(estimators.get(next), samples, prior, grant, null);
            iterations += other.iterations();
            outcome = other.passedCrc() ? other : outcome;
        }
        return new Decoded(
                outcome.passedCrc(),
                outcome.payload(),
                segmentation.codeBlocks(),
                outcome.failedCodeBlocks(),
                iterations);
    }

    private TransportDecoder.Outcome attempt(
            GainEstimator estimator, BlockArray samples, GainPrior prior, Grant grant, @Nullable SoftBuffer soft) {
        int symbols = samples.rows() * samples.blocks();
        Modulation modulation = grant.mcs().modulation();
        estimator.estimate(prior, modulation, samples, state);
        return DECODER.get()
                .decode(
                        grant.mcs().segmentation(),
                        grant.rateMatching(symbols),
                        DEMAPPER.get().demap(modulation, samples, state),
                        grant.scrambling(symbols),
                        soft);
    }
}
