package org.splitlink.actors.radio;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.mac.Acknowledgement;
import org.splitlink.mac.Control;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;

/** A site. It estimates from its own pilot observations, precodes or has that done centrally, and signals with the users of its cell. */
public final class BaseStation {
    public sealed interface Message {}

    /**
     * The site's part of a new epoch's design.
     *
     * @param processor the one that finds the precoders, unless the site does
     * @param pilotBoosts by the site's streams, the downlink pilot's power over the data's; null without such pilots
     * @param users by index
     * @param events what has changed, if the next frame is the epoch's first
     */
    public record Configure(
            Transmitter transmitter,
            Optional<Address<CentralProcessor.Message>> processor,
            @Nullable List<Double> pilotBoosts,
            List<Address<UserEquipment.Message>> users,
            List<String> events)
            implements Message {}

    /** M rows for each pilot. The channels themselves come only for the {@code perfect} estimator. */
    public record PilotObservation(int site, BlockArray observations, Optional<BlockArray> channels)
            implements Message {}

    /** From the central unit: the frame's symbols and, on the coded link, the grants of this cell's users by index. */
    public record Schedule(StreamSymbols symbols, Map<Integer, Control> controls) implements Message {}

    /** From the central processor: M rows for each stream that the site sends. */
    public record Precoders(int site, BlockArray precoders) implements Message {}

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
        return new Handlers<Message>().onMessage(Configure.class, station::idle).build();
    }

    private Behavior<Message> idle(Configure own) {
        return new Handlers<Message>()
                .onMessage(Schedule.class, schedule -> awaitingPilots(own, schedule))
                .onMessage(PilotObservation.class, heard -> estimate(own, heard, Optional.empty()))
                .onMessage(Configure.class, this::idle)
                .build();
    }

    private Behavior<Message> awaitingPilots(Configure own, Schedule schedule) {
        return new Handlers<Message>()
                .onMessage(PilotObservation.class, heard -> estimate(own, heard, Optional.of(schedule)))
                .build();
    }

    private Behavior<Message> awaitingPrecoders(Configure own, Optional<Schedule> schedule) {
        return new Handlers<Message>()
                .onMessage(
                        Schedule.class, next -> schedule.isEmpty(), next -> awaitingPrecoders(own, Optional.of(next)))
                .onMessage(
                        Precoders.class,
                        found -> ready(own, schedule, own.transmitter().radiate(found.precoders())))
                .build();
    }

    private Behavior<Message> awaitingSchedule(Configure own, SitePrecoders precoders) {
        return new Handlers<Message>()
                .onMessage(Schedule.class, schedule -> transmit(own, schedule, precoders))
                .build();
    }

    private Behavior<Message> estimate(Configure own, PilotObservation heard, Optional<Schedule> schedule) {
        BlockArray estimates = own.transmitter()
                .estimate(heard.observations(), heard.channels().orElse(null));
        outbox.send(meter, new Reading.Estimates(site, estimates));
        if (own.processor().isEmpty()) {
            return ready(own, schedule, own.transmitter().precode(heard.observations(), estimates));
        }
        outbox.send(own.processor().get(), new CentralProcessor.SiteEstimates(site, heard.observations(), estimates));
        return awaitingPrecoders(own, schedule);
    }

    private Behavior<Message> ready(Configure own, Optional<Schedule> schedule, SitePrecoders precoders) {
        return schedule.isPresent() ? transmit(own, schedule.get(), precoders) : awaitingSchedule(own, precoders);
    }

    private Behavior<Message> transmit(Configure own, Schedule schedule, SitePrecoders precoders) {
        schedule.controls()
                .forEach(
                        (user, control) -> outbox.send(own.users().get(user), new UserEquipment.Grants(user, control)));
        if (own.pilotBoosts() != null) {
            outbox.send(channel, new Channel.DownlinkPilot(site, precoders.boosted(own.pilotBoosts())));
        }
        outbox.send(channel, new Channel.Transmission(site, precoders, schedule.symbols()));
        return schedule.controls().isEmpty()
                ? idle(own)
                : awaitingAcknowledgements(
                        own, new Replies<>(Ids.where(own.users().size(), schedule.controls()::containsKey)));
    }

    private Behavior<Message> awaitingAcknowledgements(Configure own, Replies<Acknowledgements> heard) {
        return new Handlers<Message>()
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
