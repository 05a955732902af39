package org.splitlink.run;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.engine.Checkpoints;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.actors.engine.Snapshot;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Version;
import org.splitlink.traces.format.TraceWriter;

/** A run's checkpoint and trace, kept in step: the trace is durable up to a snapshot before that is saved. */
public final class RunStore implements Checkpoints, AutoCloseable {
    private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** On a slow disk, or with a large state, checkpoints thin out so that they take a thirtieth of the time. */
    private static final int WORK_PER_SAVE = 30;

    private final Path file;
    private final Checkpoint start;
    private final @Nullable TraceWriter writer;
    private long dueNanos = System.nanoTime() + INTERVAL_NANOS;

    private RunStore(Path file, Checkpoint start, @Nullable TraceWriter writer) {
        this.file = file;
        this.start = start;
        this.writer = writer;
    }

    /**
     * Starts in a folder, or continues there.
     *
     * @param command with the options that decide its result, which must not change on resuming
     * @param trace on resuming, null keeps the earlier request, unless its trace is gone
     * @param warnings is told what a user should know about the work that is continued
     */
    public static RunStore open(
            Path folder,
            LoadedScenario loaded,
            String command,
            @Nullable TraceRequest trace,
            boolean resume,
            Consumer<String> warnings) {
        List<String> own = loaded.ownKeys();
        String job = own.isEmpty() ? command : command + " with own code for " + String.join(" and ", own);
        Checkpoint earlier = resume ? Resumption.find(folder, loaded, job, trace) : null;
        String scenarioJson = JsonText.of(loaded.complete());
        Path file = folder.resolve(Checkpoint.FILE_NAME);
        Checkpoint start;
        if (earlier == null) {
            start = new Checkpoint(Version.current(), job, scenarioJson, trace, 0, null);
            start.save(file);
        } else {
            start = earlier.withScenario(scenarioJson);
        }
        if (!start.version().equals(Version.current())) {
            warnings.accept(file + " was written by version " + start.version()
                    + ", whose figures may differ from those of " + Version.current());
        }
        TraceRequest request = start.trace();
        Snapshot snapshot = start.snapshot();
        if (request == null) {
            return new RunStore(file, start, null);
        }
        if (snapshot == null) {
            return new RunStore(file, start, TraceWriter.create(folder, request.header(loaded)));
        }
        TraceRecovery recovery = new TraceRecovery(folder, snapshot.nextBlock(), warnings);
        RunStore store = Resumption.lostItsTrace(folder, start)
                ? new RunStore(
                        file, start.withTrace(trace), recovery.replace(trace == null ? null : trace.header(loaded)))
                : new RunStore(file, start, recovery.resume(request.header(loaded), start.tracePosition()));
        if (recovery.foundLoss()) {
            // The stored position is no longer one of this trace.
            store.saveOrClose(snapshot);
        }
        return store;
    }

    private void saveOrClose(Snapshot snapshot) {
        try {
            save(snapshot);
        } catch (UncheckedIOException failure) {
            close();
            throw failure;
        }
    }

    /** The blocks that were done before this command. */
    public long blocksDone() {
        Snapshot snapshot = start.snapshot();
        return snapshot == null ? 0 : snapshot.nextBlock();
    }

    /** Makes a simulation start where the folder's work stands, and keep its trace and checkpoints here. */
    public void attach(Simulation simulation) {
        simulation.checkpoints(this);
        if (start.snapshot() != null) {
            simulation.resume(start.snapshot());
        }
        if (start.trace() != null && writer != null) {
            simulation.record(start.trace().into(writer));
        }
    }

    @Override
    public boolean due() {
        return System.nanoTime() - dueNanos >= 0;
    }

    @Override
    public void save(Snapshot snapshot) {
        long began = System.nanoTime();
        start.at(snapshot, writer == null ? 0 : writer.sync()).save(file);
        long ended = System.nanoTime();
        dueNanos = ended + Math.max(INTERVAL_NANOS, WORK_PER_SAVE * (ended - began));
    }

    @Override
    public void close() {
        if (writer != null) {
            writer.close();
        }
    }
}
