package org.splitlink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.sweep.Journal;
import org.splitlink.sweep.JournalWriter;
import org.splitlink.sweep.Merger;
import org.splitlink.sweep.findings.Findings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code splitlink merge}. */
@Command(name = "merge", description = "Joins the folders of a sweep's shards into the results of the whole study.")
final class MergeCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "Folders that `sweep` wrote, in any order.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--partial",
            description = "Write results even if rows are missing, as from a sweep that is still running.")
    private boolean partial;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        Consumer<String> warnings = SweepEnding.warnings(command);
        Merger merger = new Merger(folders, warnings);
        Findings findings = new Findings(merger.manifest(), merger.outcomes());
        if (findings.missingRows() > 0) {
            String gaps =
                    findings.missingRows() + " of " + findings.expectedRows() + " rows are missing: " + merger.gaps();
            if (!partial) {
                throw new BadInputException(gaps + "; --partial merges what there is");
            }
            warnings.accept(gaps);
        }
        List<Path> journals = folders.stream()
                .map(folder -> folder.resolve(Journal.FILE_NAME))
                .toList();
        try (OutputFolder folder = output.open("merged", false, journals)) {
            JournalWriter.write(folder.path(), merger.manifest(), merger.outcomes());
            return SweepEnding.conclude(command, folder.path(), findings, output.report());
        }
    }
}
