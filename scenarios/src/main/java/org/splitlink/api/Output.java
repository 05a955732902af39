package org.splitlink.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.measure.results.RunResult;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.run.RunStore;
import org.splitlink.run.TraceRequest;
import org.splitlink.traces.format.BlockRange;

/** Where a job's files go, and which. It mirrors the command line's options. Each setter changes this object and returns it. */
public final class Output {
    private final Path folder;
    private OutputFolder.Mode mode = OutputFolder.Mode.NEW;
    private boolean report = true;
    private @Nullable TraceRequest trace;

    private Output(Path folder) {
        this.folder = folder;
    }

    /** The folder is made if need be, and must hold no results. */
    public static Output to(Path folder) {
        return new Output(folder);
    }

    /** Replaces earlier results. Other files stay. */
    public Output overwrite() {
        return mode(OutputFolder.Mode.OVERWRITE);
    }

    /** Continues a run, validation or sweep. Nothing can check that your own code is still the same. */
    public Output resume() {
        return mode(OutputFolder.Mode.RESUME);
    }

    private Output mode(OutputFolder.Mode wanted) {
        if (mode != OutputFolder.Mode.NEW && mode != wanted) {
            throw new InvalidInputException("resume keeps earlier results and overwrite removes them: choose one");
        }
        mode = wanted;
        return this;
    }

    public Output withoutReport() {
        report = false;
        return this;
    }

    /** Records every message of a run or validation with its key figures, and if {@code full} with its samples. */
    public Output trace(boolean full) {
        return trace(full, 0, BlockRange.OPEN, List.of());
    }

    /** The same for some blocks, the last excluded, and for the messages from or to some actors, or all if none. */
    public Output trace(boolean full, long fromBlock, long toBlock, List<String> actors) {
        try {
            trace = new TraceRequest(full, new BlockRange(fromBlock, toBlock), actors);
        } catch (IllegalArgumentException refused) {
            throw new InvalidInputException(String.valueOf(refused.getMessage()));
        }
        return this;
    }

    boolean resumes() {
        return mode == OutputFolder.Mode.RESUME;
    }

    boolean report() {
        return report;
    }

    /** For work that has no trace and no checkpoint. */
    OutputFolder openOnce(String name, List<Path> inputs) {
        if (mode == OutputFolder.Mode.RESUME) {
            throw new InvalidInputException("only a run, a validation or a sweep can be resumed");
        }
        return openUntraced(name, inputs);
    }

    OutputFolder openUntraced(String name, List<Path> inputs) {
        if (trace != null) {
            throw new InvalidInputException("only a run or a validation of one scenario can be traced");
        }
        return OutputFolder.open(folder, name, mode, inputs);
    }

    OutputFolder openForRun(LoadedScenario loaded) {
        if (trace != null) {
            trace.check(loaded);
        }
        return OutputFolder.open(folder, loaded.name(), mode, loaded.inputs());
    }

    /** Simulates with a checkpoint and any trace, in the folder that {@link #openForRun} opened. */
    RunResult run(Simulation simulation, LoadedScenario loaded, String job, Consumer<String> warnings) {
        try (RunStore store = RunStore.open(folder, loaded, job, trace, mode == OutputFolder.Mode.RESUME, warnings)) {
            store.attach(simulation);
            return simulation.run();
        }
    }
}
