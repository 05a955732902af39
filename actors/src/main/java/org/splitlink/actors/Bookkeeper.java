package org.splitlink.actors;

import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.tally.RunTally;
import org.splitlink.network.timeline.Frame;

/** Does the statistics actor's work on each frame in turn: the tally, the trace, the observer and the checkpoints. */
final class Bookkeeper {
    private final Run run;
    private final RunTally tally;
    private final FrameObserver observer;
    private final @Nullable Checkpoints checkpoints;
    private final LongConsumer progress;
    private final BooleanSupplier stop;
    private Snapshot.LinkState linkState;

    Bookkeeper(
            Run run,
            RunTally tally,
            FrameObserver observer,
            @Nullable Checkpoints checkpoints,
            LongConsumer progress,
            BooleanSupplier stop) {
        this.run = run;
        this.tally = tally;
        this.observer = observer;
        this.checkpoints = checkpoints;
        this.progress = progress;
        this.stop = stop;
        this.linkState = run.linkState();
    }

    /** Returns whether the run goes on. */
    boolean count(Statistics.Measured measured) {
        Frame frame = measured.record().frame();
        if (frame.cutByEnd() && frame.firstBlock() > 0) {
            // A longer run would send this frame whole, so that is where it must resume.
            save(frame.firstBlock());
        }
        tally.add(measured.record(), measured.design());
        linkState = measured.linkState();
        Recording recording = run.recording();
        if (recording != null && !measured.messages().isEmpty()) {
            recording.sink().accept(measured.messages());
        }
        progress.accept(frame.endBlock());
        if (!observer.observe(
                frame.epoch().index(), measured.design(), measured.record().measurement())) {
            return false;
        }
        boolean ends = frame.endBlock() >= run.endBlock() || stop.getAsBoolean();
        if (!frame.cutByEnd() && checkpoints != null && (ends || checkpoints.due())) {
            save(frame.endBlock());
        }
        return !ends;
    }

    private void save(long nextBlock) {
        if (checkpoints != null) {
            checkpoints.save(new Snapshot(nextBlock, tally.state(), observer.state(), linkState));
        }
    }

    RunResult result() {
        return tally.result();
    }
}
