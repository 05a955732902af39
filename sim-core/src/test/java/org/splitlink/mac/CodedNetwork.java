package org.splitlink.mac;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.design.Design;
import org.splitlink.design.ReceiverDesign;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.tally.BitLedger;
import org.splitlink.network.Reception;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Epoch;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.receiver.MeanChannel;
import org.splitlink.phy.receiver.ReceivedFrames;

/** Runs the link layer and the receivers of a whole network, without actors. */
final class CodedNetwork {
    static final int FRAME_BLOCKS = 20;
    static final RandomSource SOURCE = RandomSource.of(3);

    record Outcome(Frame frame, FramePlan plan, List<MessageCombiner.Outcome> users) {}

    private final boolean restoresEachFrame;
    private final Map<String, MessageCombiner> combiners = new HashMap<>();
    private BitLedger ledger = new BitLedger();
    private Scheduler scheduler;
    private long block;

    CodedNetwork(boolean restoresEachFrame) {
        this.restoresEachFrame = restoresEachFrame;
    }

    List<BitAccount> accounts() {
        return ledger.accounts();
    }

    /** One epoch, in which each stream carries {@code load} times the rate of its bound, in QPSK as far as that goes. */
    List<Outcome> run(Design design, int frames, double load) {
        Setup setup = design.setup();
        Epoch epoch = new Epoch(0, block, (long) frames * FRAME_BLOCKS, List.of("a change"), setup);
        if (scheduler == null) {
            scheduler = new Scheduler(setup.link(), SOURCE, null);
        }
        combiners.keySet().retainAll(setup.users().stream().map(User::name).toList());
        ReceivedFrames channel = new ReceivedFrames(design, FRAME_BLOCKS);
        List<Outcome> outcomes = new ArrayList<>();
        for (; block < epoch.endBlock(); block += FRAME_BLOCKS) {
            outcomes.add(send(new Frame(epoch, block, FRAME_BLOCKS, false), design, channel, load));
            if (restoresEachFrame) {
                scheduler = new Scheduler(setup.link(), SOURCE, scheduler.state());
                combiners.replaceAll((user, combiner) -> new MessageCombiner(user, combiner.state()));
                ledger = new BitLedger(ledger.state());
            }
        }
        return outcomes;
    }

    /** An earlier stream that is too weak to carry a block cannot be cancelled, so it counts as interference. */
    private static Mcs format(Design design, int stream, double load) {
        double bitsPerSymbol = 1.5;
        for (Reception reception : design.layout().receptionsOf(stream)) {
            Ids cancelled = design.row(reception).cancelled().filter(other -> format(design, other, load) != null);
            MeanChannel channel = ReceiverDesign.of(design, reception.user()).channel(stream, cancelled);
            double sinr = channel.meanGainPower() / channel.effectiveNoise();
            bitsPerSymbol = Math.min(bitsPerSymbol, load * Math.log1p(sinr) / Math.log(2));
        }
        int symbols = FRAME_BLOCKS * design.setup().coherence().dataSamples();
        int bits = (int) (bitsPerSymbol * symbols);
        return bits < 24 ? null : Mcs.fitting(Modulation.QPSK, bits, symbols);
    }

    private Outcome send(Frame frame, Design design, ReceivedFrames channel, double load) {
        FramePlan plan = scheduler.plan(frame, design, (stream, blocks, offsetDb) -> format(design, stream, load));
        List<BlockArray> samples =
                channel.carry(new SymbolSource(SOURCE).next(frame, design, plan).stacked());
        List<MessageCombiner.Outcome> users = new ArrayList<>();
        for (int user = 0; user < frame.users(); user++) {
            users.add(combiners
                    .computeIfAbsent(frame.userName(user), name -> new MessageCombiner(name, null))
                    .receive(
                            ReceiverDesign.of(design, user).newReceiver(),
                            samples.get(user),
                            plan.controls().get(user)));
        }
        scheduler.acknowledge(
                frame,
                plan,
                users.stream().flatMap(user -> user.acknowledgements().stream()).toList());
        ledger.book(
                frame,
                plan,
                users.stream().map(MessageCombiner.Outcome::delivery).toList());
        return new Outcome(frame, plan, users);
    }
}
