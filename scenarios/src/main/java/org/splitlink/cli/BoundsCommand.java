package org.splitlink.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.Limits;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.RunResult;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.report.files.ResultFiles;
import org.splitlink.report.files.SummaryTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splitlink bounds}: the design and its bounds, with no simulation and no report. */
@Command(name = "bounds", description = "Compute the design and its bounds, without simulating.")
public final class BoundsCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    private FolderOptions output = new FolderOptions();

    // Hidden, so that a script can give run and bounds the same options.
    @Option(names = "--no-report", hidden = true)
    @SuppressWarnings("unused") // There is no report either way.
    private boolean noReport;

    @Option(names = "--trace", arity = "0..1", hidden = true)
    private @Nullable String trace;

    @Option(names = "--resume", hidden = true)
    private boolean resume;

    @Override
    public Integer call() {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        PrintWriter out = line.getOut();
        LoadedScenario loaded = scenario.load(line.getErr());
        Limits.requireFits(loaded.scenario(), scenario.threads(), false);
        if (trace != null) {
            line.getErr().println("warning: bounds simulates nothing, so there is no trace");
        }
        try (OutputFolder folder = output.open(loaded.name(), resume, loaded.inputs())) {
            if (resume) {
                EarlierBounds.requireNothingElse(folder.path(), loaded);
            }
            RunResult result = Progress.during(
                    Progress.DESIGN, Simulation.of(loaded.scenario()).threads(scenario.threads())::bounds);

            SummaryTable.print(out, loaded.scenario(), result);
            ResultFiles.write(folder.path(), loaded, result);
            out.println("Results are in " + Terminal.plain(folder.path().toString()));
        }
        return 0;
    }
}
