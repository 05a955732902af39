package org.splitlink.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.splitlink.config.scenario.Limits;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.RunResult;
import org.splitlink.report.RunReport;
import org.splitlink.report.figures.MissedTargets;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.report.files.ResultFiles;
import org.splitlink.report.files.SummaryTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Simulates a scenario, and compares what the samples show with the bounds.")
final class RunCommand implements Callable<Integer> {
    @Mixin
    private final ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ExecutionOptions options = new ExecutionOptions();

    @Option(
            names = "--timing",
            description = "Print the time a block took in the run's second half, on standard error.")
    private boolean timing;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        LoadedScenario loaded = scenario.load(err);
        Limits.requireFits(loaded.scenario(), scenario.threads(), true);
        options.trace(loaded);
        try (OutputFolder folder = output.open(loaded.name(), options.resume(), loaded.inputs());
                Execution execution = Execution.of(loaded, folder.path(), options, scenario.threads())) {
            Stopwatch stopwatch = new Stopwatch(loaded.scenario().blocks());
            RunResult result = execution.onProgress(stopwatch).run();
            if (timing) {
                err.println(stopwatch.reading());
            }
            // First, so that the figures are seen even if the disk is full.
            SummaryTable.print(out, loaded.scenario(), result);
            if (execution.interrupted()) {
                return execution.reportInterruption(out, result);
            }
            OutputOptions.warn(
                    err, MissedTargets.warnings(loaded.scenario().setup().link(), result));
            ResultFiles.write(folder.path(), loaded, result);
            if (output.report()) {
                OutputOptions.warn(err, RunReport.write(folder.path(), loaded, result));
            }
            out.println("Results are in " + Terminal.plain(folder.path().toString()));
            return 0;
        }
    }
}
