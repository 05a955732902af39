package org.splitlink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.study.Study;
import org.splitlink.config.study.StudyLimits;
import org.splitlink.formats.text.Terminal;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.sweep.Executor;
import org.splitlink.sweep.LocalExecutor;
import org.splitlink.sweep.Shard;
import org.splitlink.sweep.Sweep;
import org.splitlink.sweep.findings.Findings;
import org.splitlink.sweep.findings.SweepSummary;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code splitlink sweep}. */
@Command(
        name = "sweep",
        description = "Runs a grid of scenarios over random drops, and compares its points drop by drop.")
final class SweepCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "STUDY", description = "A YAML or JSON study, or a sweep's results.json.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Changes a key of the study or of its scenario, as in drops=50 or array.antennas=64. The value is YAML. Repeatable.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private final ThreadsOption threads = new ThreadsOption();

    @Option(names = "--resume", description = "Continue the sweep in --out, or extend it to more drops.")
    private boolean resume;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Do part I of N, counted from 1. `merge` joins the parts.")
    private String shard = Shard.WHOLE.toString();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private ListenOptions listen = new ListenOptions();

    @Override
    public Integer call() {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        Consumer<String> warnings = SweepEnding.warnings(command);
        Shard part = Shard.parse(shard);
        Study study = Study.read(file, settings);
        study.warnings().forEach(warnings);
        StudyLimits.requireRoomForResults(study, Runtime.getRuntime().maxMemory());
        Executor executor = listen.executor(command.getErr())
                .orElseGet(() -> LocalExecutor.fitting(study, threads.count(), warnings));
        try (OutputFolder folder = output.open(study.name(), resume, study.inputs());
                Interruption ctrlC = Interruption.watch()) {
            Sweep sweep = Sweep.open(folder.path(), study, part, warnings);
            if (sweep.rowsDone() > 0) {
                command.getErr().println("Resuming with " + sweep.rowsDone() + " of " + sweep.rows() + " rows done.");
                command.getErr().flush();
            }
            try (Progress progress = Progress.start("rows", sweep.rows())) {
                sweep.run(executor, progress, ctrlC::requested);
            }
            Findings findings = new Findings(sweep.manifest(), sweep.outcomes());
            if (sweep.rowsDone() < sweep.rows()) {
                return printStopped(command, folder.path(), sweep, findings);
            }
            if (part.count() > 1) {
                command.getOut()
                        .println("Shard " + part + " has " + sweep.rows() + " of the study's " + findings.expectedRows()
                                + " rows. `splitlink merge` joins the shards.");
            }
            return SweepEnding.conclude(command, folder.path(), findings, output.report() && part.count() == 1);
        }
    }

    private static int printStopped(CommandLine command, Path folder, Sweep sweep, Findings findings) {
        SweepSummary.print(command.getOut(), findings);
        command.getOut().flush();
        SweepSummary.printFailures(command.getErr(), findings);
        command.getErr()
                .println(Terminal.plain("Stopped with " + sweep.rowsDone() + " of " + sweep.rows()
                        + " rows done. To continue, repeat the command with --resume --out " + folder));
        command.getErr().flush();
        return Main.FAILURE;
    }
}
