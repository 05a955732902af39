package org.splitlink.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.run.TraceRequest;
import org.splitlink.traces.format.BlockRange;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of the commands that simulate one scenario: what to trace, and whether to resume. */
public final class ExecutionOptions {
    enum Depth {
        FIGURES,
        FULL
    }

    /** Keeps a bare {@code --trace} from taking the next word, which may be the scenario, as its value. */
    static final class AttachedValueOnly implements CommandLine.IParameterPreprocessor {
        @Override
        public boolean preprocess(
                Stack<String> args, CommandSpec command, CommandLine.Model.ArgSpec option, Map<String, Object> info) {
            if (!"=".equals(info.get("separator"))) {
                args.push(Depth.FIGURES.name());
            }
            return false;
        }
    }

    @Option(
            names = "--resume",
            description = "Continue the work in --out from its checkpoint. More blocks extend a finished run.")
    private boolean resume;

    @Option(
            names = "--trace",
            arity = "0..1",
            paramLabel = "full",
            preprocessor = AttachedValueOnly.class,
            description =
                    "Record every message with its key figures; with =full, the estimates, precoders and samples too.")
    private @Nullable Depth depth;

    @Option(
            names = "--trace-blocks",
            paramLabel = "A:B",
            converter = BlockRangeConverter.class,
            description = "Record only these blocks, B excluded.")
    private @Nullable BlockRange blocks;

    @Option(
            names = "--trace-actor",
            paramLabel = "NAME",
            description = "Record only messages from or to this actor. Repeatable.")
    private List<String> actors = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    /** Where the command's notices go. */
    PrintWriter err() {
        return command.commandLine().getErr();
    }

    public boolean resume() {
        return resume;
    }

    boolean traces() {
        return depth != null || blocks != null || !actors.isEmpty();
    }

    /** Null if nothing is to be traced. Call it before the folder is opened, since it refuses unknown actors. */
    @Nullable
    TraceRequest trace(LoadedScenario loaded) {
        if (!traces()) {
            return null;
        }
        TraceRequest request = new TraceRequest(depth == Depth.FULL, blocks == null ? BlockRange.ALL : blocks, actors);
        request.check(loaded);
        return request;
    }
}
