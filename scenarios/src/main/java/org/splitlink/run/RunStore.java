package org.splitlink.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.Checkpoints;
import org.splitlink.actors.Simulation;
import org.splitlink.actors.Snapshot;
import org.splitlink.output.Version;
import org.splitlink.scenario.LoadedScenario;
import org.splitlink.text.JsonText;
import org.splitlink.traces.TraceHeader;
import org.splitlink.traces.TraceWriter;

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
     * @param job the command and the options that decide its result, which must not change on resuming
     * @param trace on resuming, null keeps the earlier request
     */
    public static RunStore open(
            Path folder, LoadedScenario loaded, String job, @Nullable TraceRequest trace, boolean resume) {
        Checkpoint earlier = resume ? Resumption.find(folder, loaded, job, trace) : null;
        String scenarioJson = JsonText.of(loaded.complete());
        Checkpoint start = earlier == null
                ? new Checkpoint(Version.current(), job, scenarioJson, trace, 0, null)
                : earlier.withScenario(scenarioJson);
        Path file = folder.resolve(Checkpoint.FILE_NAME);
        if (earlier == null) {
            start.save(file);
        }
        TraceRequest request = start.trace();
        TraceWriter writer = null;
        if (request != null) {
            TraceHeader header = request.header(loaded);
            writer = start.snapshot() == null
                    ? TraceWriter.create(folder, header)
                    : TraceWriter.resume(folder, header, start.tracePosition());
        }
        return new RunStore(file, start, writer);
    }

    /** The blocks that were done before this command. */
    public long blocksDone() {
        Snapshot snapshot = start.snapshot();
        return snapshot == null ? 0 : snapshot.nextBlock();
    }

    /** What a user should know before those blocks are put together with this version's. */
    public Optional<String> warning() {
        return start.version().equals(Version.current())
                ? Optional.empty()
                : Optional.of(file + " was written by version " + start.version()
                        + ", whose figures may differ from those of " + Version.current());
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
