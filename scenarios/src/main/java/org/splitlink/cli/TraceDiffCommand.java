package org.splitlink.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.text.Terminal;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.MessageForm;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.format.TraceHeader;
import org.splitlink.traces.query.Divergence;
import org.splitlink.traces.query.FigureFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code splitlink trace diff}. */
@Command(
        name = "diff",
        description =
                "Finds the first message at which two runs part. Exits with 0 if there is none, and with 1 if there is.")
final class TraceDiffCommand implements Callable<Integer> {
    private static final int DIFFERENT = 1;
    private static final int LISTED_SETTINGS = 10;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "DIR", description = "The first run.")
    private Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "OTHER", description = "The second run.")
    private Path second = Path.of("");

    @Mixin
    private final TraceFilters filters = new TraceFilters();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        try (Trace left = TraceInput.noteCutOff(Trace.open(first), err);
                Trace right = TraceInput.noteCutOff(Trace.open(second), err)) {
            Query query = filters.query(left, right);
            printSettings(left.header(), right.header());
            // A drill-down starts later than its run, which is not the difference that anyone looks for first.
            BlockRange shared = query.blocks().intersect(left.blocks()).intersect(right.blocks());
            Divergence divergence = Divergence.of(left, right, query.in(shared));
            if (divergence.found()) {
                print("The traces part in block " + divergence.block() + ", after " + divergence.equalMessages()
                        + " equal messages:");
                printMessages(divergence);
                return DIFFERENT;
            }
            print(
                    shared.isEmpty()
                            ? "There is no block that both hold to compare."
                            : "The traces agree in all " + divergence.equalMessages() + " messages of blocks " + shared
                                    + ".");
            return compareRest(left, right, query, shared);
        }
    }

    private int compareRest(Trace left, Trace right, Query query, BlockRange shared) {
        for (BlockRange rest :
                List.of(new BlockRange(0, shared.from()), new BlockRange(shared.to(), BlockRange.OPEN))) {
            Divergence extra = Divergence.of(left, right, query.in(rest.intersect(query.blocks())));
            if (extra.found()) {
                print("But only one of them holds block " + extra.block() + ": the first has "
                        + TraceInput.describe(left.blocks()) + ", and the second " + TraceInput.describe(right.blocks())
                        + ".");
                return DIFFERENT;
            }
        }
        return 0;
    }

    private void printSettings(TraceHeader left, TraceHeader right) {
        List<String> settings = LoadedScenario.differences(left.scenario(), right.scenario());
        if (!settings.isEmpty()) {
            print("The scenarios differ:");
            settings.stream().limit(LISTED_SETTINGS).forEach(setting -> print("  " + setting));
        }
        if (settings.size() > LISTED_SETTINGS) {
            print("  and " + (settings.size() - LISTED_SETTINGS) + " more");
        }
        if (left.full() != right.full()) {
            print("Only one trace has payloads, so only figures are compared.");
        }
    }

    private void printMessages(Divergence divergence) {
        print("  " + first + ": " + describe(divergence.left()));
        print("  " + second + ": " + describe(divergence.right()));
        divergence.differences().forEach(difference -> print("  " + difference));
    }

    private static String describe(@Nullable Message message) {
        if (message == null) {
            return "no further message";
        }
        MessageForm form = message.form();
        return "time " + message.time() + ", " + form.type() + " from " + form.from() + " to " + form.to() + "  "
                + FigureFormat.details(message);
    }

    private void print(String line) {
        spec.commandLine().getOut().println(Terminal.plain(line));
    }
}
