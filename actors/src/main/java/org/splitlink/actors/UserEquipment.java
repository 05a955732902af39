package org.splitlink.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import org.jspecify.annotations.Nullable;
import org.splitlink.mac.Control;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.receiver.Receiver;

/** A user. It knows its samples, its mean gains and its code parameters, and never what was sent. */
final class UserEquipment extends Participant<UserEquipment.Message> {
    sealed interface Message {}

    /** The user's place and receiver under a new design. Gaussian symbols need no receiver. */
    record Tune(int index, @Nullable Receiver receiver) implements Message {}

    record Open(Frame frame) implements Message {}

    record DownlinkSymbols(BlockArray samples, @Nullable Control control) implements Message {}

    private final MessageCombiner reassembler;
    private final ActorRef<Channel.Message> channel;
    private final ActorRef<BaseStation.Message> baseStation;
    private final ActorRef<Meter.Message> meter;
    private Tune tuning = new Tune(0, null);

    static Behavior<Message> create(
            Run run,
            String name,
            MessageCombiner.@Nullable State state,
            ActorRef<Channel.Message> channel,
            ActorRef<BaseStation.Message> baseStation,
            ActorRef<Meter.Message> meter) {
        return behavior(
                run, context -> new UserEquipment(run, new MessageCombiner(name, state), channel, baseStation, meter));
    }

    private UserEquipment(
            Run run,
            MessageCombiner reassembler,
            ActorRef<Channel.Message> channel,
            ActorRef<BaseStation.Message> baseStation,
            ActorRef<Meter.Message> meter) {
        super(run);
        this.reassembler = reassembler;
        this.channel = channel;
        this.baseStation = baseStation;
        this.meter = meter;
    }

    @Override
    void receive(Message message) {
        if (message instanceof Tune tune) {
            tuning = tune;
        } else if (message instanceof Open open) {
            sendPilot(open.frame().setup());
        } else if (message instanceof DownlinkSymbols downlink) {
            decode(downlink);
        }
    }

    private void sendPilot(Setup setup) {
        channel.tell(new Channel.Pilot(
                tuning.index(),
                setup.users().get(tuning.index()).pilot(),
                setup.power().pilotDbm()));
    }

    private void decode(DownlinkSymbols downlink) {
        Receiver receiver = tuning.receiver();
        Control control = downlink.control();
        MessageCombiner.Outcome outcome = null;
        if (receiver != null && control != null) {
            outcome = reassembler.receive(receiver, downlink.samples(), control);
            baseStation.tell(new BaseStation.Acknowledgements(tuning.index(), outcome.acknowledgements()));
        }
        MessageCombiner.State state = run.link().closedLoop() ? reassembler.state() : null;
        meter.tell(new Meter.Report(tuning.index(), downlink.samples(), outcome, state));
    }
}
