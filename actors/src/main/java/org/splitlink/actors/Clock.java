package org.splitlink.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.mac.adaptation.RateSelector;
import org.splitlink.network.timeline.Epoch;
import org.splitlink.network.timeline.Frame;

/** Opens frames in simulated time, has each epoch designed, and bounds how many frames are in flight. */
final class Clock extends Participant<Clock.Message> {
    sealed interface Message {}

    /** A lane has finished a frame. */
    record LaneFree(ActorRef<Lane.Message> lane) implements Message {}

    /** The statistics have taken in one more frame. */
    record Counted() implements Message {}

    /** How far lanes may run ahead of the oldest frame not yet counted, which bounds memory. */
    private static final int FRAMES_AHEAD_PER_LANE = 4;

    /** A lane holds its next frame too, so that its thread never sleeps while the clock answers. */
    private static final int FRAMES_HELD_PER_LANE = 2;

    private record Plan(
            Epoch epoch, Design design, @Nullable RateSelector rates) {}

    /** A lane, once for each frame that it has room for. */
    private final Deque<ActorRef<Lane.Message>> free = new ArrayDeque<>();

    private @Nullable Plan plan;

    /** Why the next epoch has no design. It counts only if the run gets that far, however far ahead the clock is. */
    private @Nullable RuntimeException failure;

    private long nextBlock;
    private int uncounted;

    static Behavior<Message> create(Run run, Bookkeeper bookkeeper) {
        return behavior(run, context -> new Clock(run, context, bookkeeper));
    }

    private Clock(Run run, ActorContext<Message> context, Bookkeeper bookkeeper) {
        super(run);
        ActorRef<Statistics.Message> statistics =
                context.spawn(Statistics.create(run, context.getSelf(), bookkeeper), "statistics");
        List<ActorRef<Lane.Message>> lanes = new ArrayList<>();
        for (int number = 0; number < run.lanes(); number++) {
            lanes.add(context.spawn(
                    Lane.create(run, number, statistics), "lane-" + number, Dispatchers.forLane(run, number)));
        }
        for (int held = 0; held < FRAMES_HELD_PER_LANE; held++) {
            free.addAll(lanes);
        }
        nextBlock = run.startBlock();
        openFrames();
    }

    @Override
    void receive(Message message) {
        if (message instanceof LaneFree done) {
            free.add(done.lane());
        } else {
            uncounted--;
        }
        openFrames();
    }

    private void openFrames() {
        while (failure == null
                && nextBlock < run.endBlock()
                && !free.isEmpty()
                && uncounted < FRAMES_AHEAD_PER_LANE * run.lanes()) {
            if (plan == null || nextBlock == plan.epoch().endBlock()) {
                try {
                    plan = plan(run.timeline().epochAt(nextBlock));
                } catch (RuntimeException noDesign) {
                    failure = noDesign;
                    break;
                }
            }
            Frame frame = run.timeline().frameAt(plan.epoch(), nextBlock);
            free.remove().tell(new Lane.Carry(frame, plan.design(), plan.rates()));
            nextBlock = frame.endBlock();
            uncounted++;
        }
        if (failure != null && uncounted == 0) {
            throw failure;
        }
    }

    private Plan plan(Epoch epoch) {
        Design design = run.designs().apply(epoch.setup());
        return new Plan(
                epoch,
                design,
                run.coded() ? new RateSelector(design, run.random().child("rehearsal")) : null);
    }
}
