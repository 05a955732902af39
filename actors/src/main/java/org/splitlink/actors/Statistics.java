package org.splitlink.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.design.Design;
import org.splitlink.measure.tally.FrameRecord;
import org.splitlink.traces.format.MessageSeries;

/** Puts the lanes' frames back in simulated-time order, so that nothing it counts depends on which came first. */
final class Statistics extends Participant<Statistics.Message> {
    sealed interface Message {}

    record Measured(
            ActorRef<Lane.Message> lane,
            FrameRecord record,
            Design design,
            List<MessageSeries> messages,
            Snapshot.LinkState linkState)
            implements Message {}

    private final ActorRef<Clock.Message> clock;
    private final Bookkeeper bookkeeper;
    private final Map<Long, Measured> early = new HashMap<>();
    private long nextBlock;

    static Behavior<Message> create(Run run, ActorRef<Clock.Message> clock, Bookkeeper bookkeeper) {
        return behavior(run, context -> new Statistics(run, clock, bookkeeper));
    }

    private Statistics(Run run, ActorRef<Clock.Message> clock, Bookkeeper bookkeeper) {
        super(run);
        this.clock = clock;
        this.bookkeeper = bookkeeper;
        this.nextBlock = run.startBlock();
    }

    @Override
    void receive(Message message) {
        if (message instanceof Measured measured) {
            early.put(measured.record().frame().firstBlock(), measured);
            clock.tell(new Clock.LaneFree(measured.lane()));
        }
        for (Measured next = early.remove(nextBlock); next != null; next = early.remove(nextBlock)) {
            nextBlock = next.record().frame().endBlock();
            if (!bookkeeper.count(next)) {
                run.outcome().complete(bookkeeper.result());
                return;
            }
            clock.tell(new Clock.Counted());
        }
    }
}
