package org.splitlink.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.engine.Snapshot;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Terminal;
import org.splitlink.report.files.OwnFiles;
import org.splitlink.traces.format.TraceFiles;

/** Decides whether a command may continue the work in a folder. */
final class Resumption {
    private static final int DIFFERENCES_SHOWN = 5;

    private Resumption() {}

    /** Null if the earlier command died before it saved anything, so that starting afresh loses nothing. */
    static @Nullable Checkpoint find(Path folder, LoadedScenario loaded, String job, @Nullable TraceRequest trace) {
        Path file = folder.resolve(Checkpoint.FILE_NAME);
        if (!Files.exists(file)) {
            if (holdsResults(folder)) {
                throw new BadInputException(
                        folder
                                + ": holds earlier results, but no checkpoint of a run to resume; choose another --out, or replace them with --overwrite");
            }
            return null;
        }
        Checkpoint earlier = Checkpoint.load(file);
        List<String> differences = new ArrayList<>();
        if (!earlier.job().equals(job)) {
            differences.add("the command was '" + earlier.job() + "' and is '" + job + "'");
        }
        TraceRequest traced = earlier.trace();
        if (trace != null && !trace.equals(traced) && !lostItsTrace(folder, earlier)) {
            differences.add(
                    "tracing was " + (traced == null ? "off" : traced.options()) + " and is " + trace.options());
        }
        ObjectNode before = (ObjectNode)
                Document.parse(file.toString(), earlier.scenarioJson()).json();
        differences.addAll(LoadedScenario.differences(
                before.without("blocks"), loaded.complete().without("blocks")));
        Snapshot snapshot = earlier.snapshot();
        if (snapshot != null && snapshot.nextBlock() > loaded.scenario().blocks()) {
            differences.add("blocks is " + loaded.scenario().blocks() + ", but " + snapshot.nextBlock() + " are done");
        }
        if (!differences.isEmpty()) {
            int more = differences.size() - DIFFERENCES_SHOWN;
            throw new BadInputException(Terminal.plain(file + ": cannot resume, because "
                    + differences.stream().limit(DIFFERENCES_SHOWN).collect(Collectors.joining("; "))
                    + (more > 0 ? "; and " + more + " more" : "")));
        }
        return earlier;
    }

    /** Whether blocks were traced, and their trace has been deleted or moved since. */
    static boolean lostItsTrace(Path folder, Checkpoint earlier) {
        return earlier.trace() != null
                && earlier.snapshot() != null
                && !Files.exists(folder.resolve(TraceFiles.STREAM));
    }

    private static boolean holdsResults(Path folder) {
        try {
            return !OwnFiles.in(folder).isEmpty();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
