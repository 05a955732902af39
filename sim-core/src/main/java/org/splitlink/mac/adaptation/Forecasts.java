package org.splitlink.mac.adaptation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.splitlink.design.Design;
import org.splitlink.design.ReceiverDesign;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.receiver.GainEstimator;
import org.splitlink.phy.receiver.MeanChannel;
import org.splitlink.phy.sic.Canceller;

/** The forecasts of one design, each made when it is first needed. Thread-safe. */
final class Forecasts {
    /** A rehearsal has this many frames' blocks, so that its error is half the spread of a frame at most. */
    private static final int REHEARSED_FRAMES = 4;

    private static final int LEAST_BLOCKS = 1024;
    private static final int MOST_BLOCKS = 8192;

    private record Key(int user, int stream, boolean cancelled, Modulation modulation, int blocks) {}

    private final Design design;
    private final RandomSource source;
    private final Map<Integer, Rehearsal> rehearsals = new ConcurrentHashMap<>();
    private final Map<Key, List<Forecast>> made = new ConcurrentHashMap<>();

    Forecasts(Design design, RandomSource source) {
        this.design = design;
        this.source = source;
    }

    /**
     * One forecast for each estimator that the receiver tries.
     *
     * @param cancelled whether the common stream is removed first
     */
    List<Forecast> get(int user, int stream, boolean cancelled, Modulation modulation, int blocks) {
        return made.computeIfAbsent(new Key(user, stream, cancelled, modulation, blocks), this::make);
    }

    private List<Forecast> make(Key key) {
        int wanted = REHEARSED_FRAMES * Math.min(key.blocks, MOST_BLOCKS / REHEARSED_FRAMES);
        Rehearsal rehearsal = rehearsals.computeIfAbsent(
                (wanted + LEAST_BLOCKS - 1) / LEAST_BLOCKS * LEAST_BLOCKS,
                blocks -> new Rehearsal(design, blocks, source.child("channels")));
        ReceiverDesign receiver = ReceiverDesign.of(design, key.user);
        Canceller canceller = receiver.canceller();
        MeanChannel assumed = receiver.channel(
                key.stream,
                key.cancelled ? design.layout().reception(key.user, key.stream).earlier() : Ids.NONE);
        BlockChannels channel =
                key.cancelled ? rehearsal.cancelled(key.user, canceller) : rehearsal.uncancelled(key.user, key.stream);
        boolean closedForm = design.commonSinrVariance(key.user) + design.privateSinrVariance(key.user) == 0;
        return GainEstimator.inTurn(design.setup().link().receiver()).stream()
                .map(estimator -> BlockInformation.ofWorse(
                        channel,
                        key.blocks,
                        each -> BlockInformation.of(
                                key.modulation,
                                estimator,
                                assumed,
                                closedForm
                                        ? Double.POSITIVE_INFINITY
                                        : design.setup().scheme().momentBlocks(),
                                each,
                                design.setup().coherence().dataSamples(),
                                source.child("samples").child(key.user))))
                .map(information -> new Forecast(information, key.blocks, source.child("frames")))
                .toList();
    }
}
