package org.splitlink.phy.receiver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.splitlink.design.Design;
import org.splitlink.design.GainSampler;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Setup;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.modulation.Grant;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.StreamEncoder;

/** Sends coded frames through a design's real channels, without actors. */
public final class ReceivedFrames {
    /** One frame: by stream the grants and payloads, which are null for a silent stream, and by user the samples. */
    public record Frame(List<Grant> grants, List<Bits> payloads, List<BlockArray> samples) {
        public Assignment assignment(int stream) {
            return grants.get(stream) == null ? null : new Assignment(grants.get(stream), null, null);
        }

        public ReceivedFrame receivedBy(Receiver receiver, int user) {
            Map<Integer, Assignment> assignments = new HashMap<>();
            for (int stream = 0; stream < grants.size(); stream++) {
                assignments.put(stream, assignment(stream));
            }
            return receiver.receive(samples.get(user), assignments);
        }
    }

    private final Design design;

    private final int blocks;
    private final RandomSource source = RandomSource.of(7);
    private final GainSampler gains;

    private long firstBlock;

    public ReceivedFrames(Design design, int blocks) {
        this.design = design;
        this.blocks = blocks;
        gains = new GainSampler(design, source.child("channel"), blocks);
    }

    public static Design design(Setup s, Link.Receiver receiver) {
        Link link = Setups.link(Link.Symbols.CODED, 100, receiver, s.link().feedback());
        return Setups.design(Edits.with(s, "link", link));
    }

    /** Sends the next frame. A stream with no scheme sends Gaussian symbols. */
    public Frame next(IntFunction<Mcs> schemes) {
        int rows = design.setup().coherence().dataSamples();
        Ids powered = design.powered();
        BlockArray symbols = new BlockArray(powered.size() * rows, blocks);
        Kernels.gaussian(source.child("filler"), firstBlock, 1, symbols);
        UniformRandomProvider random = source.child("payload").child(firstBlock).generator();
        List<Grant> grants = new ArrayList<>();
        List<Bits> payloads = new ArrayList<>();
        for (int stream = 0; stream < design.layout().size(); stream++) {
            Mcs mcs = powered.contains(stream) ? schemes.apply(stream) : null;
            grants.add(mcs == null ? null : new Grant(mcs, 0, stream + 1));
            payloads.add(mcs == null ? null : Bits.random(mcs.payloadBits(), random));
            if (mcs != null) {
                StreamEncoder.encode(
                        grants.get(stream), payloads.get(stream), symbols.part(powered.indexOf(stream), rows));
            }
        }
        return new Frame(grants, payloads, carry(symbols));
    }

    /** Returns each user's samples of the next frame, in which the streams with power send these stacked symbols. */
    public List<BlockArray> carry(BlockArray symbols) {
        int rows = design.setup().coherence().dataSamples();
        int users = design.layout().users();
        BlockArray samples = new BlockArray(users * rows, blocks);
        Kernels.gaussian(source.child("noise"), firstBlock, 1, samples);
        Kernels.addCombinations(gains.draw(firstBlock).stacked(), symbols, rows, samples);
        firstBlock += blocks;
        return IntStream.range(0, users)
                .mapToObj(user -> samples.part(user, rows))
                .toList();
    }
}
