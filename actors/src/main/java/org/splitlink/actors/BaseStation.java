package org.splitlink.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.mac.Acknowledgement;
import org.splitlink.mac.Control;
import org.splitlink.mac.FramePlan;
import org.splitlink.mac.Scheduler;
import org.splitlink.mac.SymbolSource;
import org.splitlink.mac.adaptation.RateSelector;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.timeline.Frame;

/** The base station. It has the design and the pilot observations, and learns the rest from acknowledgements. */
final class BaseStation extends Participant<BaseStation.Message> {
    sealed interface Message {}

    /** Starts a frame. Gaussian symbols need no rates. */
    record Open(Frame frame, Design design, @Nullable RateSelector rates, ActorRef<Channel.Message> channel)
            implements Message {}

    /** The channels themselves come only for the {@code perfect} estimator. */
    record PilotObservation(
            BlockArray observations, @Nullable BlockArray channels) implements Message {}

    record Acknowledgements(int user, List<Acknowledgement> words) implements Message {}

    private final ActorRef<Meter.Message> meter;
    private final Scheduler scheduler;
    private final SymbolSource symbols;
    private final SortedMap<Integer, List<Acknowledgement>> acknowledgements = new TreeMap<>();
    private @Nullable Design design;
    private @Nullable Transmitter transmitter;
    private @Nullable Open open;
    private @Nullable PilotObservation observation;
    private Meter.@Nullable Sent sent;

    static Behavior<Message> create(Run run, ActorRef<Meter.Message> meter) {
        return behavior(run, context -> new BaseStation(run, meter));
    }

    private BaseStation(Run run, ActorRef<Meter.Message> meter) {
        super(run);
        this.meter = meter;
        scheduler = new Scheduler(run.link(), run.random(), run.linkState().scheduler());
        symbols = new SymbolSource(run.random());
    }

    @Override
    void receive(Message message) {
        if (message instanceof Open opened) {
            open = opened;
        } else if (message instanceof PilotObservation observed) {
            observation = observed;
        } else if (message instanceof Acknowledgements heard) {
            acknowledgements.put(heard.user(), heard.words());
        }
        if (open == null || observation == null) {
            return;
        }
        if (sent == null) {
            sent = transmit(open, observation);
        }
        if (sent.plan() == null || acknowledgements.size() == open.frame().users()) {
            finish(open.frame(), sent);
        }
    }

    private Meter.Sent transmit(Open opened, PilotObservation observed) {
        Frame frame = opened.frame();
        Design current = opened.design();
        if (transmitter == null || !current.equals(design)) {
            design = current;
            transmitter = current.newTransmitter(0);
        }
        BlockArray estimates = transmitter.estimate(observed.observations(), observed.channels());
        BlockArray precoders =
                transmitter.precode(observed.observations(), estimates).precoders();
        RateSelector rates = opened.rates();
        FramePlan plan = rates == null ? null : scheduler.plan(frame, current, rates::select);
        List<Control> controls = plan == null ? List.of() : plan.controls();
        double[] powers = new double[frame.users() + 1];
        Arrays.setAll(powers, current::power);
        Channel.Transmission transmission =
                new Channel.Transmission(precoders, powers, symbols.next(frame, current, plan), controls);
        opened.channel().tell(transmission);
        return new Meter.Sent(observed.observations(), estimates, transmission, plan);
    }

    private void finish(Frame frame, Meter.Sent transmitted) {
        FramePlan plan = transmitted.plan();
        if (plan != null) {
            scheduler.acknowledge(
                    frame,
                    plan,
                    acknowledgements.values().stream().flatMap(List::stream).toList());
        }
        meter.tell(new Meter.Estimate(transmitted, run.link().closedLoop() ? scheduler.state() : null));
        acknowledgements.clear();
        open = null;
        observation = null;
        sent = null;
    }
}
