package org.splitlink.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.adaptation.RateSelector;
import org.splitlink.design.Design;
import org.splitlink.timeline.Epoch;
import org.splitlink.timeline.Frame;

/** Opens frames in simulated time, has each epoch designed, and bounds how many frames are in flight. */
final class Clock extends Participant<Clock.Message> {
    sealed interface Message {}

    /** A lane has finished its frame. */
    record LaneFree(int lane) implements Message {}

    /** The statistics have taken in one more frame. */
    record Counted() implements Message {}

    /** How far lanes may run ahead of the oldest frame not yet counted, which bounds memory. */
    private static final int FRAMES_AHEAD_PER_LANE = 4;

    private record Plan(
            Epoch epoch, Design design, @Nullable RateSelector rates) {}

    private final List<Lane> lanes = new ArrayList<>();
    private final Deque<Lane> free = new ArrayDeque<>();
    private @Nullable Plan plan;
    private long nextBlock;
    private int uncounted;

    static Behavior<Message> create(Run run, Bookkeeper bookkeeper) {
        return behavior(run, context -> new Clock(run, context, bookkeeper));
    }

    private Clock(Run run, ActorContext<Message> context, Bookkeeper bookkeeper) {
        super(run);
        ActorRef<Statistics.Message> statistics =
                context.spawn(Statistics.create(run, context.getSelf(), bookkeeper), "statistics");
        for (int number = 0; number < run.lanes(); number++) {
            lanes.add(new Lane(run, number, context, statistics));
        }
        free.addAll(lanes);
        nextBlock = run.startBlock();
        openFrames();
    }

    @Override
    void receive(Message message) {
        if (message instanceof LaneFree done) {
            free.push(lanes.get(done.lane()));
        } else {
            uncounted--;
        }
        openFrames();
    }

    private void openFrames() {
        while (nextBlock < run.endBlock() && !free.isEmpty() && uncounted < FRAMES_AHEAD_PER_LANE * lanes.size()) {
            if (plan == null || nextBlock == plan.epoch().endBlock()) {
                plan = plan(run.timeline().epochAt(nextBlock));
            }
            Frame frame = run.timeline().frameAt(plan.epoch(), nextBlock);
            free.pop().open(frame, plan.design(), plan.rates());
            nextBlock = frame.endBlock();
            uncounted++;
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
