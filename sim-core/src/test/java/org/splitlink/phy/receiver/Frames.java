package org.splitlink.phy.receiver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.splitlink.design.Design;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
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
public final class Frames {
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
    private final int users;
    private final int blocks;
    private final RandomSource source = RandomSource.of(7);
    private final EstimateSampler uplink;
    private final Transmitter transmitter;

    private long firstBlock;

    public Frames(Design design, int blocks) {
        this.design = design;
        this.blocks = blocks;
        users = design.cell().users();
        uplink = new EstimateSampler(design.channels(), 0, design.estimation(0), source.child("channel"), blocks);
        transmitter = design.newTransmitter(0);
    }

    public static Design design(Setup s, Link.Receiver receiver) {
        Link link = Setups.link(Link.Symbols.CODED, 100, receiver, s.link().feedback());
        return Setups.design(Edits.with(s, "link", link));
    }

    /** Sends the next frame. A stream with no scheme sends Gaussian symbols. */
    public Frame next(IntFunction<Mcs> schemes) {
        int rows = design.setup().coherence().dataSamples();
        BlockArray symbols = new BlockArray((users + 1) * rows, blocks);
        Kernels.gaussian(source.child("filler"), firstBlock, 1, symbols);
        UniformRandomProvider random = source.child("payload").child(firstBlock).generator();
        Frame frame = new Frame(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int stream = 0; stream <= users; stream++) {
            Mcs mcs = schemes.apply(stream);
            frame.grants.add(mcs == null ? null : new Grant(mcs, 0, stream + 1));
            frame.payloads.add(mcs == null ? null : Bits.random(mcs.payloadBits(), random));
            BlockArray own = symbols.part(stream, rows);
            if (mcs != null) {
                StreamEncoder.encode(frame.grants.get(stream), frame.payloads.get(stream), own);
            }
            Kernels.scale((float) Math.sqrt(design.power(stream)), own, own);
        }
        BlockArray samples = new BlockArray(users * rows, blocks);
        Kernels.gaussian(source.child("noise"), firstBlock, 1, samples);
        Kernels.addCombinations(gains(), symbols, rows, samples);
        for (int user = 0; user < users; user++) {
            frame.samples.add(samples.part(user, rows));
        }
        firstBlock += blocks;
        return frame;
    }

    private BlockArray gains() {
        int antennas = design.cell().antennas();
        BlockArray gains = new BlockArray(users * (users + 1), blocks);
        uplink.draw(firstBlock);
        Kernels.innerProducts(
                uplink.channels(),
                transmitter.precode(uplink.observations(), uplink.estimates()).precoders(),
                antennas,
                gains);
        return gains;
    }
}
