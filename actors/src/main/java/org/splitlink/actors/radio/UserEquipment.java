package org.splitlink.actors.radio;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.Optional;
import org.splitlink.mac.Control;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Pilot;
import org.splitlink.phy.receiver.Receiver;

/** A user. It knows its samples, its mean gains and its grants, and never what was sent. */
public final class UserEquipment {
    public sealed interface Message {}

    /** The user's place, cell and receiver in a new epoch. Gaussian symbols need no receiver. */
    public record Configure(int index, Address<BaseStation.Message> cell, Optional<Receiver> receiver)
            implements Message {}

    /** Starts a frame, with the pilot that the user is to send. */
    public record Open(Pilot pilot) implements Message {}

    /** From its cell, over an error-free control channel. */
    public record Grants(int user, Control control) implements Message {}

    public record DownlinkSymbols(BlockArray samples) implements Message {}

    /** Asks between frames for the HARQ buffers, for a checkpoint. */
    public record Recall() implements Message {}

    private final MessageCombiner combiner;
    private final Outbox outbox;
    private final Address<Channel.Message> channel;
    private final Address<Reading> meter;

    private UserEquipment(
            MessageCombiner combiner, Outbox outbox, Address<Channel.Message> channel, Address<Reading> meter) {
        this.combiner = combiner;
        this.outbox = outbox;
        this.channel = channel;
        this.meter = meter;
    }

    public static Behavior<Message> create(
            MessageCombiner combiner, Outbox outbox, Address<Channel.Message> channel, Address<Reading> meter) {
        UserEquipment user = new UserEquipment(combiner, outbox, channel, meter);
        return Behaviors.receive(Message.class)
                .onMessage(Configure.class, user::idle)
                .build();
    }

    private Behavior<Message> idle(Configure own) {
        return Behaviors.receive(Message.class)
                .onMessage(Open.class, open -> {
                    outbox.send(channel, new Channel.UplinkPilot(own.index(), open.pilot()));
                    return own.receiver().isPresent() ? awaitingGrantsAndSymbols(own) : awaitingGaussianSymbols(own);
                })
                .onMessage(Configure.class, this::idle)
                .onMessage(Recall.class, recall -> {
                    outbox.send(meter, new Reading.UserState(own.index(), combiner.state()));
                    return Behaviors.same();
                })
                .build();
    }

    private Behavior<Message> awaitingGaussianSymbols(Configure own) {
        return Behaviors.receive(Message.class)
                .onMessage(DownlinkSymbols.class, symbols -> report(own, symbols, Optional.empty()))
                .build();
    }

    private Behavior<Message> awaitingGrantsAndSymbols(Configure own) {
        return Behaviors.receive(Message.class)
                .onMessage(Grants.class, grants -> awaitingSymbols(own, grants))
                .onMessage(DownlinkSymbols.class, symbols -> awaitingGrants(own, symbols))
                .build();
    }

    private Behavior<Message> awaitingSymbols(Configure own, Grants grants) {
        return Behaviors.receive(Message.class)
                .onMessage(DownlinkSymbols.class, symbols -> decode(own, grants, symbols))
                .build();
    }

    private Behavior<Message> awaitingGrants(Configure own, DownlinkSymbols symbols) {
        return Behaviors.receive(Message.class)
                .onMessage(Grants.class, grants -> decode(own, grants, symbols))
                .build();
    }

    private Behavior<Message> decode(Configure own, Grants grants, DownlinkSymbols symbols) {
        MessageCombiner.Outcome outcome =
                combiner.receive(own.receiver().orElseThrow(), symbols.samples(), grants.control());
        outbox.send(own.cell(), new BaseStation.Acknowledgements(own.index(), outcome.acknowledgements()));
        return report(own, symbols, Optional.of(new Reading.Decoding(grants.control(), outcome)));
    }

    private Behavior<Message> report(Configure own, DownlinkSymbols symbols, Optional<Reading.Decoding> decoding) {
        outbox.send(meter, new Reading.Report(own.index(), symbols.samples(), decoding));
        return idle(own);
    }
}
