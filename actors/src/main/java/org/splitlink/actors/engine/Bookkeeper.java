package org.splitlink.actors.engine;

import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.tally.FrameRecord;
import org.splitlink.measure.tally.RunTally;
import org.splitlink.network.timeline.Frame;

/** Does the statistics actor's work on each frame in turn: the tally, the trace, the observer and the checkpoints. */
final class Bookkeeper {
    /** What is to follow a frame. */
    record Next(boolean saves, boolean ends) {}

    private final RunPlan run;
    private final RunTally tally;
    private final FrameObserver observer;
    private final Optional<Checkpoints> checkpoints;
    private final LongConsumer progress;
    private final Predicate<FrameRecord> stop;

    /** Where the last whole frame ends. A longer run would send a cut frame whole, so it must resume from here. */
    private final long lastWholeBlock;

    Bookkeeper(
            RunPlan run,
            RunTally tally,
            FrameObserver observer,
            Optional<Checkpoints> checkpoints,
            LongConsumer progress,
            Predicate<FrameRecord> stop) {
        this.run = run;
        this.tally = tally;
        this.observer = observer;
        this.checkpoints = checkpoints;
        this.progress = progress;
        this.stop = stop;
        Frame last = run.timeline().frameAt(run.timeline().epochAt(run.endBlock() - 1), run.endBlock() - 1);
        lastWholeBlock = last.cutByEnd() ? last.firstBlock() : last.endBlock();
    }

    Next count(Statistics.Measured measured) {
        Frame frame = measured.record().frame();
        tally.add(measured.record(), measured.design());
        if (!measured.trace().isEmpty()) {
            run.tracing().orElseThrow().sink().accept(measured.trace());
        }
        progress.accept(frame.endBlock());
        if (!observer.observe(
                frame.epoch().index(), measured.design(), measured.record().measurement())) {
            return new Next(false, true);
        }
        boolean ends = frame.endBlock() >= run.endBlock() || stop.test(measured.record());
        boolean saves = checkpoints.isPresent()
                && !frame.cutByEnd()
                && (ends
                        || frame.endBlock() == lastWholeBlock
                        || checkpoints.get().due());
        return new Next(saves, ends);
    }

    void save(long nextBlock, Snapshot.LinkState link) {
        checkpoints.orElseThrow().save(new Snapshot(nextBlock, tally.state(), observer.state(), link));
    }

    RunResult result() {
        return tally.result();
    }
}
