package org.splitlink.actors.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.splitlink.actors.radio.Handlers;
import org.splitlink.design.Design;
import org.splitlink.mac.adaptation.RateSelector;
import org.splitlink.math.signal.KernelWarmUp;
import org.splitlink.network.timeline.Epoch;
import org.splitlink.network.timeline.Frame;

/** Opens frames in simulated time, has each epoch designed, and bounds how many frames are in flight. */
final class Clock {
    sealed interface Message {}

    /** A lane has room for one more frame. */
    record LaneFree(ActorRef<Lane.Message> lane) implements Message {}

    /** The statistics have taken in one more frame. */
    record Counted() implements Message {}

    /** How far lanes may run ahead of the oldest frame not yet counted, which bounds memory. */
    private static final int FRAMES_AHEAD_PER_LANE = 4;

    /** A lane holds its next frame too, so that its thread never sleeps while the clock answers. */
    private static final int FRAMES_HELD_PER_LANE = 2;

    private record Designed(Epoch epoch, Design design, Optional<RateSelector> rates) {}

    private final RunPlan run;

    /** With feedback it is one frame, so that the link layers stand still while a checkpoint may want their state. */
    private final int window;

    /** A lane, once for each frame that it has room for. */
    private final Deque<ActorRef<Lane.Message>> free = new ArrayDeque<>();

    private long nextBlock;
    private int uncounted;

    private Clock(RunPlan run, List<ActorRef<Lane.Message>> lanes) {
        this.run = run;
        window = run.link().closedLoop() ? 1 : FRAMES_AHEAD_PER_LANE * lanes.size();
        nextBlock = run.startBlock();
        for (int held = 0; held < FRAMES_HELD_PER_LANE; held++) {
            free.addAll(lanes);
        }
    }

    /** Opens the first frames at once. */
    static Behavior<Message> start(RunPlan run, List<ActorRef<Lane.Message>> lanes) {
        Clock clock = new Clock(run, lanes);
        Designed first = clock.designNext();
        KernelWarmUp.await();
        return clock.openFrames(first);
    }

    private Behavior<Message> running(Designed current) {
        return new Handlers<Message>()
                .onMessage(LaneFree.class, done -> {
                    free.add(done.lane());
                    return openFrames(current);
                })
                .onMessage(Counted.class, counted -> {
                    uncounted--;
                    return openFrames(current);
                })
                .build();
    }

    private Behavior<Message> openFrames(Designed latest) {
        Designed current = latest;
        while (nextBlock < run.endBlock()) {
            if (nextBlock == current.epoch().endBlock()) {
                try {
                    current = designNext();
                } catch (RuntimeException noDesign) {
                    return failing(noDesign);
                }
            }
            if (free.isEmpty() || uncounted == window) {
                break;
            }
            Frame frame = run.timeline().frameAt(current.epoch(), nextBlock);
            free.remove().tell(new Lane.Carry(frame, current.design(), current.rates()));
            nextBlock = frame.endBlock();
            uncounted++;
        }
        return running(current);
    }

    /** An epoch with no design fails the run only if the run gets that far, however far ahead the clock is. */
    private Behavior<Message> failing(RuntimeException noDesign) {
        if (uncounted == 0) {
            throw noDesign;
        }
        return new Handlers<Message>()
                .onMessage(LaneFree.class, done -> Behaviors.same())
                .onMessage(Counted.class, counted -> {
                    uncounted--;
                    return failing(noDesign);
                })
                .build();
    }

    private Designed designNext() {
        Epoch epoch = run.timeline().epochAt(nextBlock);
        Design design = run.designs().apply(epoch.setup());
        return new Designed(
                epoch,
                design,
                run.coded()
                        ? Optional.of(new RateSelector(design, run.random().child("rehearsal")))
                        : Optional.empty());
    }
}
