package org.splitlink.mac.adaptation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.splitlink.design.Design;
import org.splitlink.design.ReceiverDesign;
import org.splitlink.design.bounds.SinrRow;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.Reception;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.receiver.GainEstimator;
import org.splitlink.phy.receiver.GainPrior;
import org.splitlink.phy.receiver.MeanChannel;

/**
 * Predicts how the receptions of one design will decode, each when it is first asked for. This is the only part of the
 * choice of rate that depends on the kind of receiver. Thread-safe.
 */
final class LinkAbstraction {
    /** The sample has this many frames' blocks, so that its error is half the spread of a frame at most. */
    private static final int SAMPLED_FRAMES = 4;

    private static final int LEAST_BLOCKS = 1024;
    private static final int MOST_BLOCKS = 8192;

    private record Key(int user, int stream, Ids cancelled, Modulation modulation, int blocks) {}

    private final Design design;
    private final RandomSource source;
    private final Map<Integer, SampledGains> samples = new ConcurrentHashMap<>();
    private final Map<Key, List<BlerPredictor>> made = new ConcurrentHashMap<>();

    LinkAbstraction(Design design, RandomSource source) {
        this.design = design;
        this.source = source;
    }

    /**
     * One predictor for each estimator that the receiver tries, in frames of {@code blocks}.
     *
     * @param cancelled the earlier streams that the user has decoded. The others still interfere
     */
    List<BlerPredictor> predictors(Reception reception, Ids cancelled, Modulation modulation, int blocks) {
        return made.computeIfAbsent(
                new Key(reception.user(), reception.stream(), cancelled, modulation, blocks), this::make);
    }

    private List<BlerPredictor> make(Key key) {
        int dataSamples = design.coherence().dataSamples();
        ReceiverDesign user = ReceiverDesign.of(design, key.user);
        SinrRow row = user.row(key.stream, key.cancelled);
        MeanChannel assumed = user.channel(key.stream, key.cancelled);
        SampledGains sampled = sampledGains(key.blocks);
        BlockChannels channel = sampled.channel(key.user, row);
        List<double[]> controls = channel.afterFits(row.kept()).departuresFrom(assumed);
        GainPrior prior = assumed;
        if (user.kind().learnsGains()) {
            channel = sampled.learntChannel(key.user, row);
            prior = sampled.learntPrior(key.user, row);
        }
        double momentBlocks = design.exactMoments()
                ? Double.POSITIVE_INFINITY
                : design.setup().scheme().momentBlocks();
        List<BlerPredictor> predictors = new ArrayList<>();
        for (GainEstimator estimator : GainEstimator.inTurn(user.kind())) {
            ReceiverModel receiver = new ReceiverModel(estimator, prior, controls, momentBlocks, row, dataSamples);
            BlockInformation information = receiver.information(
                    key.modulation, channel, key.blocks, source.child("samples").child(key.user));
            predictors.add(new BlerPredictor(information, key.blocks, source.child("frames")));
        }
        return predictors;
    }

    SampledGains sampledGains(int frameBlocks) {
        int wanted = SAMPLED_FRAMES * Math.min(frameBlocks, MOST_BLOCKS / SAMPLED_FRAMES);
        return samples.computeIfAbsent(
                (wanted + LEAST_BLOCKS - 1) / LEAST_BLOCKS * LEAST_BLOCKS,
                blocks -> new SampledGains(design, blocks, source.child("channels")));
    }
}
