package org.splitlink.actors.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.splitlink.actors.radio.Address;
import org.splitlink.actors.radio.Handlers;
import org.splitlink.actors.radio.Reading;
import org.splitlink.design.Design;
import org.splitlink.mac.adaptation.RateSelector;
import org.splitlink.measure.tally.SampleMeter;
import org.splitlink.network.timeline.Frame;
import org.splitlink.traces.format.MessageSeries;

/**
 * Carries one frame at a time through its own replica of the radio's actors, and meters it. Frames are independent
 * unless feedback is on, so each thread gets a lane. An actor may reuse its buffers for the next frame, because the
 * lane opens none until it has measured and traced the last.
 */
final class Lane {
    sealed interface Message {}

    /** From the clock. Gaussian symbols need no rates. */
    record Carry(Frame frame, Design design, Optional<RateSelector> rates) implements Message {}

    /** From the statistics, between frames: a checkpoint needs the link layers' state. */
    record Gather() implements Message {}

    private record Heard(Reading reading) implements Message {}

    /** From the tap: no message is on its way. */
    private record Quiet() implements Message {}

    private final RunPlan run;
    private final ActorRef<Message> self;
    private final ActorRef<Statistics.Message> statistics;
    private final Tap tap;
    private final RadioActors radio;
    private final SampleMeter meter = new SampleMeter();
    private final Deque<Carry> waiting = new ArrayDeque<>();

    private Lane(RunPlan run, int number, ActorContext<Message> context, ActorRef<Statistics.Message> statistics) {
        this.run = run;
        this.statistics = statistics;
        self = context.getSelf();
        tap = new Tap(run.transport(), () -> context.getSelf().tell(new Quiet()));
        Address<Reading> readings = new Address<>("statistics", context.messageAdapter(Reading.class, Heard::new));
        radio = new RadioActors(run, context, Dispatchers.forLane(run, number), tap, readings);
    }

    static Behavior<Message> create(RunPlan run, int number, ActorRef<Statistics.Message> statistics) {
        return Guard.around(
                Behaviors.setup(context -> new Lane(run, number, context, statistics).idle()),
                Message.class,
                "a lane",
                run.outcome());
    }

    private Behavior<Message> idle() {
        return new Handlers<Message>()
                .onMessage(Carry.class, this::open)
                .onMessage(Gather.class, gather -> {
                    tap.begin(radio::recall);
                    return listening(
                            new Readings("a checkpoint", tap),
                            answers -> statistics.tell(new Statistics.Gathered(radio.linkState(answers))));
                })
                .build();
    }

    private Behavior<Message> open(Carry carry) {
        tap.begin(() -> radio.open(carry));
        return listening(
                new Readings("the frame at block " + carry.frame().firstBlock(), tap),
                readings -> measure(carry, readings));
    }

    private Behavior<Message> listening(Readings readings, Consumer<Readings> whenQuiet) {
        return new Handlers<Message>()
                .onMessage(Heard.class, heard -> {
                    readings.add(heard.reading());
                    tap.handled();
                    return Behaviors.same();
                })
                .onMessage(Carry.class, next -> {
                    waiting.add(next);
                    return Behaviors.same();
                })
                .onMessage(Quiet.class, quiet -> {
                    whenQuiet.accept(readings);
                    return waiting.isEmpty() ? idle() : open(waiting.remove());
                })
                .build();
    }

    private void measure(Carry carry, Readings readings) {
        MeteredFrame metered = new MeteredFrame(carry, readings, meter, run.detail());
        List<MessageSeries> trace =
                run.tracing().isPresent() && run.tracing().get().covers(carry.frame())
                        ? FrameTrace.of(tap.sent(), metered, run.tracing().get())
                        : List.of();
        statistics.tell(new Statistics.Measured(self, metered.record(), carry.design(), trace));
    }
}
