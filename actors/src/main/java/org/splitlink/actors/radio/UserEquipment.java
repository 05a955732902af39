package org.splitlink.actors.radio;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitlink.mac.Control;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Pilot;
import org.splitlink.phy.receiver.Receiver;

/** A user. It knows its samples, its mean gains and its grants, and never what was sent. */
public final class UserEquipment {
    public sealed interface Message {}

    /** What the channel brings a user before its data samples. */
    public enum Aid {
        NONE,
        PILOTS,
        GAINS
    }

    /** The user's place, cell and receiver in a new epoch. Gaussian symbols need no receiver. */
    public record Configure(int index, Address<BaseStation.Message> cell, Optional<Receiver> receiver, Aid aid)
            implements Message {}

    /** Starts a frame, with the pilot that the user is to send. */
    public record Open(Pilot pilot) implements Message {}

    /** From its cell, over an error-free control channel. */
    public record Grants(int user, Control control) implements Message {}

    /** A row for the downlink pilot of each stream with power. */
    public record PilotSamples(BlockArray samples) implements Message {}

    /** For the reference receiver alone: a row for the true gain of each stream with power, and one for the distortion's power. */
    public record KnownGains(BlockArray gains, BlockArray distortion) implements Message {}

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
        return new Handlers<Message>().onMessage(Configure.class, user::idle).build();
    }

    private Behavior<Message> idle(Configure own) {
        return new Handlers<Message>()
                .onMessage(Open.class, open -> {
                    outbox.send(channel, new Channel.UplinkPilot(own.index(), open.pilot()));
                    return listening(own, own.aid(), null, null);
                })
                .onMessage(Configure.class, this::idle)
                .onMessage(Recall.class, recall -> {
                    outbox.send(meter, new Reading.UserState(own.index(), combiner.state()));
                    return Behaviors.same();
                })
                .build();
    }

    /** The channel's aid comes before its symbols, and the grants at any time. Gaussian symbols have no grants. */
    private Behavior<Message> listening(
            Configure own, Aid awaited, @Nullable Grants grants, @Nullable DownlinkSymbols symbols) {
        if (symbols != null && own.receiver().isEmpty()) {
            return report(own, symbols, Optional.empty());
        }
        if (symbols != null && grants != null) {
            return decode(own, grants, symbols);
        }
        return new Handlers<Message>()
                .onMessage(
                        Grants.class,
                        heard -> grants == null && own.receiver().isPresent(),
                        heard -> listening(own, awaited, heard, symbols))
                .onMessage(PilotSamples.class, heard -> awaited == Aid.PILOTS, heard -> {
                    own.receiver().ifPresent(receiver -> receiver.learn(heard.samples(), null));
                    return listening(own, Aid.NONE, grants, null);
                })
                .onMessage(KnownGains.class, heard -> awaited == Aid.GAINS, heard -> {
                    own.receiver().orElseThrow().learn(heard.gains(), heard.distortion());
                    return listening(own, Aid.NONE, grants, null);
                })
                .onMessage(
                        DownlinkSymbols.class,
                        heard -> awaited == Aid.NONE && symbols == null,
                        heard -> listening(own, awaited, grants, heard))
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
