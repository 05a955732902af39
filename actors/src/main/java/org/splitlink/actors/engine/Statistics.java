package org.splitlink.actors.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.actors.radio.Handlers;
import org.splitlink.design.Design;
import org.splitlink.measure.tally.FrameRecord;
import org.splitlink.traces.format.MessageSeries;

/** Puts the lanes' frames back in simulated-time order, so that nothing it counts depends on which came first. */
final class Statistics {
    sealed interface Message {}

    record Measured(ActorRef<Lane.Message> lane, FrameRecord record, Design design, List<MessageSeries> trace)
            implements Message {}

    /** The answer to {@link Lane.Gather}. */
    record Gathered(Snapshot.LinkState link) implements Message {}

    private final RunPlan run;
    private final ActorRef<Clock.Message> clock;
    private final Bookkeeper bookkeeper;
    private final Map<Long, Measured> early = new HashMap<>();

    private Statistics(RunPlan run, ActorRef<Clock.Message> clock, Bookkeeper bookkeeper) {
        this.run = run;
        this.clock = clock;
        this.bookkeeper = bookkeeper;
    }

    static Behavior<Message> create(RunPlan run, ActorRef<Clock.Message> clock, Bookkeeper bookkeeper) {
        return Guard.around(
                new Statistics(run, clock, bookkeeper).awaitingFrame(run.startBlock()),
                Message.class,
                "statistics",
                run.outcome());
    }

    private Behavior<Message> awaitingFrame(long firstBlock) {
        return new Handlers<Message>()
                .onMessage(Measured.class, measured -> {
                    early.put(measured.record().frame().firstBlock(), measured);
                    clock.tell(new Clock.LaneFree(measured.lane()));
                    return count(firstBlock);
                })
                .build();
    }

    private Behavior<Message> count(long firstBlock) {
        long block = firstBlock;
        for (Measured next = early.remove(block); next != null; next = early.remove(block)) {
            block = next.record().frame().endBlock();
            Bookkeeper.Next step = bookkeeper.count(next);
            if (step.saves() && run.link().closedLoop()) {
                next.lane().tell(new Lane.Gather());
                return awaitingLinkState(block, step);
            }
            finish(block, step, Snapshot.LinkState.EMPTY);
            if (step.ends()) {
                break;
            }
        }
        return awaitingFrame(block);
    }

    private Behavior<Message> awaitingLinkState(long nextBlock, Bookkeeper.Next step) {
        return new Handlers<Message>()
                .onMessage(Gathered.class, gathered -> {
                    finish(nextBlock, step, gathered.link());
                    return awaitingFrame(nextBlock);
                })
                .build();
    }

    private void finish(long nextBlock, Bookkeeper.Next step, Snapshot.LinkState link) {
        if (step.saves()) {
            bookkeeper.save(nextBlock, link);
        }
        if (step.ends()) {
            run.outcome().complete(bookkeeper.result());
        } else {
            clock.tell(new Clock.Counted());
        }
    }
}
