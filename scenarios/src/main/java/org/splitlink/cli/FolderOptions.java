package org.splitlink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.report.files.OutputFolder;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's files go. No file that the command line names is ever removed or replaced. */
public class FolderOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: a new one under results/.")
    private @Nullable Path out;

    @Option(names = "--overwrite", description = "Replace earlier results in that folder. Other files stay.")
    private boolean overwrite;

    public OutputFolder open(String name, boolean resume) {
        return open(name, resume, List.of());
    }

    /** Opens the folder, and also spares these further files that the command reads. */
    public OutputFolder open(String name, boolean resume, Collection<Path> inputs) {
        if (resume && overwrite) {
            throw new BadInputException("--resume keeps earlier results and --overwrite removes them: choose one");
        }
        return OutputFolder.open(out, name, resume ? OutputFolder.Mode.RESUME : freshMode(), withArguments(inputs));
    }

    /** Opens the folder for these files alone, so that they may join a run's results. */
    OutputFolder openFor(List<String> files, String name, Collection<Path> inputs) {
        return OutputFolder.openFor(files, out, name, freshMode(), withArguments(inputs));
    }

    private OutputFolder.Mode freshMode() {
        return overwrite ? OutputFolder.Mode.OVERWRITE : OutputFolder.Mode.NEW;
    }

    private List<Path> withArguments(Collection<Path> inputs) {
        List<Path> read = new ArrayList<>(inputs);
        for (ArgSpec argument : command == null ? List.<ArgSpec>of() : command.args()) {
            if (argument.type() == Path.class && argument.getValue() instanceof Path file) {
                read.add(file);
            }
        }
        return read;
    }
}
