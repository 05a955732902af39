package org.splitlink.actors.radio;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.mac.Acknowledgement;
import org.splitlink.mac.Control;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;

/** A site. It estimates and precodes from its own pilot observations, and signals with the users of its cell. */
public final class BaseStation {
    public sealed interface Message {}

    /**
     * The site's part of a new epoch's design.
     *
     * @param users by index
     * @param events what has changed, if the next frame is the epoch's first
     */
    public record Configure(Transmitter transmitter, List<Address<UserEquipment.Message>> users, List<String> events)
            implements Message {}

    /** M rows for each pilot. The channels themselves come only for the {@code perfect} estimator. */
    public record PilotObservation(int site, BlockArray observations, Optional<BlockArray> channels)
            implements Message {}

    /** From the central unit: the frame's symbols and, on the coded link, the grants of this cell's users by index. */
    public record Schedule(StreamSymbols symbols, Map<Integer, Control> controls) implements Message {}

    public record Acknowledgements(int user, List<Acknowledgement> words) implements Message {}

    private final int site;
    private final Outbox outbox;
    private final Address<CentralUnit.Message> centralUnit;
    private final Address<Channel.Message> channel;
    private final Address<Reading> meter;

    private BaseStation(
            int site,
            Outbox outbox,
            Address<CentralUnit.Message> centralUnit,
            Address<Channel.Message> channel,
            Address<Reading> meter) {
        this.site = site;
        this.outbox = outbox;
        this.centralUnit = centralUnit;
        this.channel = channel;
        this.meter = meter;
    }

    public static Behavior<Message> create(
            int site,
            Outbox outbox,
            Address<CentralUnit.Message> centralUnit,
            Address<Channel.Message> channel,
            Address<Reading> meter) {
        BaseStation station = new BaseStation(site, outbox, centralUnit, channel, meter);
        return Behaviors.receive(Message.class)
                .onMessage(Configure.class, station::idle)
                .build();
    }

    private Behavior<Message> idle(Configure own) {
        return Behaviors.receive(Message.class)
                .onMessage(Schedule.class, schedule -> awaitingPilots(own, schedule))
                .onMessage(PilotObservation.class, heard -> awaitingSchedule(own, precode(own, heard)))
                .onMessage(Configure.class, this::idle)
                .build();
    }

    private Behavior<Message> awaitingPilots(Configure own, Schedule schedule) {
        return Behaviors.receive(Message.class)
                .onMessage(PilotObservation.class, heard -> transmit(own, schedule, precode(own, heard)))
                .build();
    }

    private Behavior<Message> awaitingSchedule(Configure own, SitePrecoders precoders) {
        return Behaviors.receive(Message.class)
                .onMessage(Schedule.class, schedule -> transmit(own, schedule, precoders))
                .build();
    }

    private SitePrecoders precode(Configure own, PilotObservation heard) {
        BlockArray estimates = own.transmitter()
                .estimate(heard.observations(), heard.channels().orElse(null));
        outbox.send(meter, new Reading.Estimates(site, estimates));
        return own.transmitter().precode(heard.observations(), estimates);
    }

    private Behavior<Message> transmit(Configure own, Schedule schedule, SitePrecoders precoders) {
        schedule.controls()
                .forEach(
                        (user, control) -> outbox.send(own.users().get(user), new UserEquipment.Grants(user, control)));
        outbox.send(channel, new Channel.Transmission(site, precoders, schedule.symbols()));
        return schedule.controls().isEmpty()
                ? idle(own)
                : awaitingAcknowledgements(
                        own, new Replies<>(Ids.where(own.users().size(), schedule.controls()::containsKey)));
    }

    private Behavior<Message> awaitingAcknowledgements(Configure own, Replies<Acknowledgements> heard) {
        return Behaviors.receive(Message.class)
                .onMessage(Acknowledgements.class, next -> heard.awaits(next.user()), next -> {
                    if (!heard.add(next.user(), next)) {
                        return Behaviors.same();
                    }
                    outbox.send(centralUnit, new CentralUnit.Feedback(site, heard.all()));
                    return idle(own);
                })
                .build();
    }
}
