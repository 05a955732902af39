package org.splitlink.phy.receiver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.coding.SoftBuffer;
import org.splitlink.phy.modulation.StreamEncoder;
import org.splitlink.phy.sic.Cancellation;
import org.splitlink.phy.sic.Canceller;

/**
 * The SIC receiver of one UE. It knows its samples, its grants and the long-term statistics of its own gains. Some
 * kinds also hear of each block's gains.
 */
public final class Receiver {
    /** What a user knows of its gains. */
    public interface Knowledge {
        /** A stream once the {@code cancelled} ones are removed, with all others as interference. */
        MeanChannel channel(int stream, Ids cancelled);

        /** Whether the user hears of each block's gains, before each frame's samples. */
        boolean learnsGains();

        /** For such a user. */
        GainLearner learner();
    }

    // Actors on one thread share their scratch space, which keeps it in the cache.
    private static final ThreadLocal<Cancellation> CANCELLATION = ThreadLocal.withInitial(Cancellation::new);

    private final Ids order;
    private final Knowledge knowledge;
    private final Canceller canceller;
    private final List<StreamDecoder> decoders = new ArrayList<>();
    private @Nullable BlockArray rest;
    private @Nullable GainLearner learner;
    private @Nullable LearntGains learnt;

    /**
     * @param order the streams to decode, in turn
     * @param estimators those to try in turn
     */
    public Receiver(Ids order, Knowledge knowledge, Canceller canceller, List<GainEstimator> estimators) {
        this.order = order;
        this.knowledge = knowledge;
        this.canceller = canceller;
        for (int step = 0; step < order.size(); step++) {
            decoders.add(new StreamDecoder(estimators));
        }
    }

    /** Takes the next frame's pilot samples, or its true gains and distortion. Each stream with power has a row. */
    public void learn(BlockArray heard, @Nullable BlockArray distortion) {
        if (learner == null) {
            learner = knowledge.learner();
        }
        learnt = learner.newGains(heard.blocks());
        learner.learn(heard, distortion, 0, learnt);
    }

    /**
     * Decodes each stream in turn, and cancels it if its CRC passed. One that failed stays in the samples as noise.
     *
     * @param assignments by stream; none for one that has no power or carries nothing
     */
    public ReceivedFrame receive(BlockArray samples, Map<Integer, Assignment> assignments) {
        rest = BlockArray.reuse(rest, samples.rows(), samples.blocks());
        Cancellation sic = CANCELLATION.get();
        sic.start(canceller, samples, rest);
        Map<Integer, Decoded> results = new LinkedHashMap<>();
        Map<Integer, DecoderInput> failed = new HashMap<>();
        Ids cancelled = Ids.NONE;
        LearntGains gains = learnt;
        learnt = null;
        if (gains == null && knowledge.learnsGains()) {
            throw new IllegalStateException("the frame's samples came without its pilots or gains");
        }
        for (int step = 0; step < order.size(); step++) {
            int stream = order.get(step);
            Assignment assignment = assignments.get(stream);
            if (assignment == null) {
                continue;
            }
            GainPrior channel = gains == null ? knowledge.channel(stream, cancelled) : gains.channel(stream, cancelled);
            SoftBuffer earlier =
                    assignment.soft() == null ? null : assignment.soft().copy();
            Decoded decoded = decoders.get(step).decode(sic.rest(), channel, assignment);
            results.put(stream, decoded);
            if (!decoded.passedCrc()) {
                // A later cancellation would overwrite samples that are not the user's own.
                boolean lasts = cancelled.isEmpty() || step + 2 >= order.size();
                failed.put(
                        stream, new DecoderInput(lasts ? sic.rest() : sic.rest().copy(), channel, earlier));
            } else if (step + 1 < order.size()) {
                BlockArray symbols = sic.spare();
                StreamEncoder.encode(assignment.grant(), decoded.payload(), symbols);
                if (gains == null) {
                    sic.remove(symbols, channel.at(0).gainReal(), channel.at(0).gainImaginary());
                } else {
                    sic.subtract(symbols, gains.refined(channel, sic.rest(), symbols));
                }
                cancelled = cancelled.plus(stream);
            }
        }
        return new ReceivedFrame(results, sic.rest(), failed);
    }
}
