package org.splitlink.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.splitlink.actors.engine.FrameObserver;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.RunResult;
import org.splitlink.run.RunStore;

/** Runs one simulation for a command: with a progress bar, a trace, checkpoints, and a clean stop on Ctrl-C. */
final class Execution implements AutoCloseable {
    /** What a shell reports for a process that Ctrl-C ended. */
    static final int INTERRUPTED = 130;

    private final LoadedScenario loaded;
    private final Path folder;
    private final ExecutionOptions options;
    private final Simulation simulation;
    private final Interruption ctrlC = Interruption.watch();
    private String job = "run";
    private LongConsumer listener = blocksDone -> {};
    private boolean interrupted;

    private Execution(LoadedScenario loaded, Path folder, ExecutionOptions options, int threads) {
        this.loaded = loaded;
        this.folder = folder;
        this.options = options;
        this.simulation = Simulation.of(loaded.scenario()).threads(threads);
    }

    /** After Ctrl-C the JVM stays until this is closed, so print what is known before closing it. */
    static Execution of(LoadedScenario loaded, Path folder, ExecutionOptions options, int threads) {
        return new Execution(loaded, folder, options, threads);
    }

    /** Names the command and the options that decide its result. Resuming with others is refused. */
    Execution job(String description) {
        job = description;
        return this;
    }

    Execution observer(FrameObserver observer) {
        simulation.observer(observer);
        return this;
    }

    Execution configure(Consumer<Simulation> settings) {
        settings.accept(simulation);
        return this;
    }

    Execution onProgress(LongConsumer blocksDone) {
        listener = blocksDone;
        return this;
    }

    RunResult run() {
        Consumer<String> notices = Notices.to(options.err());
        Consumer<String> warnings = warning -> notices.accept("warning: " + warning);
        try (RunStore store = RunStore.open(folder, loaded, job, options.trace(loaded), options.resume(), warnings)) {
            if (store.blocksDone() > 0) {
                notices.accept("Resuming with " + store.blocksDone() + " of "
                        + loaded.scenario().blocks() + " blocks done.");
            }
            store.attach(simulation);
            return simulate();
        } catch (UncheckedIOException failure) {
            throw new UncheckedIOException(
                    failure.getMessage() + "; once that is mended, --resume continues from the last checkpoint",
                    Objects.requireNonNull(failure.getCause()));
        }
    }

    private RunResult simulate() {
        try (Progress progress = Progress.start("blocks", loaded.scenario().blocks(), Progress.DESIGN)) {
            RunResult result = simulation
                    .progress(progress.andThen(listener))
                    .stopWhen(ctrlC::requested)
                    .run();
            interrupted = ctrlC.requested()
                    && result.total().blocks() < loaded.scenario().blocks();
            return result;
        }
    }

    /** Whether Ctrl-C ended the run before its last block. */
    boolean interrupted() {
        return interrupted;
    }

    /** Tells the user how to go on, and returns the exit status. */
    int reportInterruption(PrintWriter out, RunResult known) {
        out.println(Terminal.plain("Stopped after " + known.total().blocks() + " of "
                + loaded.scenario().blocks()
                + " blocks. To continue, give the same scenario and settings with --resume --out "
                + folder));
        out.flush();
        return INTERRUPTED;
    }

    @Override
    public void close() {
        ctrlC.close();
    }
}
