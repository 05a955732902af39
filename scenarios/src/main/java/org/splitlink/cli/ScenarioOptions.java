package org.splitlink.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.failure.BadInputException;
import org.splitlink.scenario.Limits;
import org.splitlink.scenario.LoadedScenario;
import org.splitlink.scenario.ScenarioSource;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario argument, {@code --set} and {@code --threads}, for every command that reads a scenario. */
public final class ScenarioOptions {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A YAML or JSON scenario, or a result.json.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Changes a key, as in power.downlink_dbm=30 or users.0.pilot=1. The value is YAML. Repeatable.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: one for each core.")
    private int threads = Math.min(Limits.THREADS, Runtime.getRuntime().availableProcessors());

    private @Nullable ScenarioSource source;

    /** Reads the file once, so it may be a pipe. */
    public ScenarioSource source() {
        if (source == null) {
            ScenarioSource read = ScenarioSource.read(file);
            for (String setting : settings) {
                read = read.withSetting(setting);
            }
            source = read;
        }
        return source;
    }

    public LoadedScenario load(PrintWriter warnings) {
        threads();
        LoadedScenario loaded = source().load();
        for (String warning : loaded.warnings()) {
            warnings.println("warning: " + warning);
        }
        warnings.flush();
        return loaded;
    }

    public int threads() {
        if (threads < 1 || threads > Limits.THREADS) {
            throw new BadInputException("--threads is " + threads + ", but must be from 1 to " + Limits.THREADS);
        }
        return threads;
    }
}
