package org.splitlink.actors.radio;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.splitlink.design.Design;
import org.splitlink.mac.Acknowledgement;
import org.splitlink.mac.Control;
import org.splitlink.mac.FramePlan;
import org.splitlink.mac.Scheduler;
import org.splitlink.mac.SymbolSource;
import org.splitlink.mac.adaptation.RateSelector;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.timeline.Frame;

/**
 * The network's link layer, and the only actor that has the users' bits. It schedules and encodes each stream once, so
 * that all the stream's sites send the same symbols.
 */
public final class CentralUnit {
    public sealed interface Message {}

    /** Starts a frame. Gaussian symbols need no rates. */
    public record Open(
            Frame frame, Design design, Optional<RateSelector> rates, List<Address<BaseStation.Message>> sites)
            implements Message {}

    /** From a site: what the users of its cell acknowledged. */
    public record Feedback(int site, List<BaseStation.Acknowledgements> users) implements Message {}

    /** Asks between frames for the scheduler's state, for a checkpoint. */
    public record Recall() implements Message {}

    private final Scheduler scheduler;
    private final SymbolSource source;
    private final Outbox outbox;
    private final Address<Reading> meter;

    private CentralUnit(Scheduler scheduler, SymbolSource source, Outbox outbox, Address<Reading> meter) {
        this.scheduler = scheduler;
        this.source = source;
        this.outbox = outbox;
        this.meter = meter;
    }

    public static Behavior<Message> create(
            Scheduler scheduler, SymbolSource source, Outbox outbox, Address<Reading> meter) {
        return new CentralUnit(scheduler, source, outbox, meter).idle();
    }

    private Behavior<Message> idle() {
        return new Handlers<Message>()
                .onMessage(Open.class, this::schedule)
                .onMessage(Recall.class, recall -> {
                    outbox.send(meter, new Reading.SchedulerState(scheduler.state()));
                    return Behaviors.same();
                })
                .build();
    }

    private Behavior<Message> schedule(Open open) {
        Frame frame = open.frame();
        Optional<FramePlan> plan = open.rates().map(rates -> scheduler.plan(frame, open.design(), rates::select));
        Reading.Sent sent = new Reading.Sent(source.next(frame, open.design(), plan.orElse(null)), plan);
        List<Map<Integer, Control>> controls = new ArrayList<>();
        for (int site = 0; site < open.sites().size(); site++) {
            controls.add(plan.isPresent() ? controls(frame, plan.get(), site) : Map.of());
            outbox.send(open.sites().get(site), new BaseStation.Schedule(sent.symbols(), controls.get(site)));
        }
        return plan.isPresent()
                ? awaitingFeedback(
                        frame,
                        sent,
                        new Replies<>(Ids.where(
                                controls.size(), site -> !controls.get(site).isEmpty())))
                : finish(sent);
    }

    private static Map<Integer, Control> controls(Frame frame, FramePlan plan, int cell) {
        Map<Integer, Control> controls = new TreeMap<>();
        for (int user = 0; user < frame.users(); user++) {
            if (frame.setup().users().get(user).cell() == cell) {
                controls.put(user, plan.controls().get(user));
            }
        }
        return controls;
    }

    private Behavior<Message> awaitingFeedback(Frame frame, Reading.Sent sent, Replies<Feedback> heard) {
        return new Handlers<Message>()
                .onMessage(Feedback.class, next -> heard.awaits(next.site()), next -> {
                    if (!heard.add(next.site(), next)) {
                        return Behaviors.same();
                    }
                    List<Acknowledgement> words = new ArrayList<>();
                    for (Feedback cell : heard.all()) {
                        for (BaseStation.Acknowledgements user : cell.users()) {
                            words.addAll(user.words());
                        }
                    }
                    scheduler.acknowledge(frame, sent.plan().orElseThrow(), words);
                    return finish(sent);
                })
                .build();
    }

    private Behavior<Message> finish(Reading.Sent sent) {
        outbox.send(meter, sent);
        return idle();
    }
}
