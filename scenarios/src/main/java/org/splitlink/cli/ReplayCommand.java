package org.splitlink.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.Limits;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Terminal;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.report.files.Provenance;
import org.splitlink.run.TraceRequest;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.TraceWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "replay", description = "Runs some blocks of a finished run again, and records their full trace.")
final class ReplayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The folder of a run, which need not have been traced.")
    private Path run = Path.of("");

    @Option(
            names = "--blocks",
            required = true,
            paramLabel = "A:B",
            converter = BlockRangeConverter.class,
            description = "The blocks to record, B excluded.")
    private BlockRange blocks = BlockRange.ALL;

    @Option(
            names = "--actor",
            paramLabel = "NAME",
            description = "Record only messages from or to this actor. Repeatable.")
    private List<String> actors = new ArrayList<>();

    @Mixin
    private final FolderOptions output = new FolderOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        Path result = Files.isDirectory(run) ? run.resolve("result.json") : run;
        LoadedScenario loaded =
                ScenarioSource.read(result, this::checkProvenance).load();
        long length = loaded.scenario().blocks();
        BlockRange range = blocks.intersect(new BlockRange(0, length));
        if (range.isEmpty()) {
            throw new BadInputException(
                    result + ": --blocks " + blocks + " holds none of the run's blocks, 0:" + length);
        }
        TraceRequest request = new TraceRequest(true, range, actors);
        request.check(loaded);
        int threads = Runtime.getRuntime().availableProcessors();
        Limits.requireFits(loaded.scenario(), threads, true);
        try (OutputFolder folder = output.open("replay", false, loaded.inputs())) {
            try (TraceWriter writer = TraceWriter.create(folder.path(), request.header(loaded));
                    Progress progress = Progress.start("blocks", range.to())) {
                Simulation.of(loaded.scenario())
                        .threads(threads)
                        .progress(progress)
                        .replay(request.into(writer));
            }
            spec.commandLine()
                    .getOut()
                    .println("The full trace of blocks " + range + " is in "
                            + Terminal.plain(folder.path().toString()));
        }
        return 0;
    }

    private void checkProvenance(Document result) {
        Provenance provenance = Provenance.of(result);
        provenance.requireBuiltInRules();
        provenance.warn(Notices.to(spec.commandLine().getErr()));
    }
}
