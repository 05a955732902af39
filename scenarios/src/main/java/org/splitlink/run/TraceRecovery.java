package org.splitlink.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.FileFailures;
import org.splitlink.traces.format.Damage;
import org.splitlink.traces.format.TraceException;
import org.splitlink.traces.format.TraceFiles;
import org.splitlink.traces.format.TraceHeader;
import org.splitlink.traces.format.TraceWriter;

/** Takes up a resumed run's trace in whatever state it is. No result depends on a trace, so none stops the run. */
final class TraceRecovery {
    private static final String REMEDY = "; 'splitlink trace replay' records lost blocks again once the run has ended";

    private final Path folder;
    private final Path stream;
    private final long nextBlock;
    private final Consumer<String> warnings;
    private boolean foundLoss;

    TraceRecovery(Path folder, long nextBlock, Consumer<String> warnings) {
        this.folder = folder;
        this.stream = folder.resolve(TraceFiles.STREAM);
        this.nextBlock = nextBlock;
        this.warnings = warnings;
    }

    boolean foundLoss() {
        return foundLoss;
    }

    /** A trace is often deleted to make room, so another starts only if the command asks for one. */
    @Nullable
    TraceWriter replace(@Nullable TraceHeader wanted) {
        if (wanted == null) {
            warn(stream + " is gone, so the run goes on without a trace");
            return null;
        }
        return startAgain(stream + " is gone", wanted);
    }

    TraceWriter resume(TraceHeader header, long position) {
        List<Damage> damage = new ArrayList<>();
        TraceWriter writer;
        try {
            writer = TraceWriter.resume(folder, header, position, damage::add);
        } catch (TraceException unusable) {
            return startAgain(
                    unusable.getMessage() + "; it is kept as " + setAside().getFileName(), header);
        }
        if (!damage.isEmpty()) {
            warn(damage.get(0).describe()
                    + (damage.size() > 1 ? ", and in " + (damage.size() - 1) + " more places" : "")
                    + "; the trace goes on at block " + nextBlock);
        }
        return writer;
    }

    private TraceWriter startAgain(String cause, TraceHeader header) {
        warn(cause + ", and a new trace starts at block " + nextBlock);
        return TraceWriter.create(folder, header);
    }

    private Path setAside() {
        Path kept = folder.resolve(TraceFiles.STREAM + ".damaged");
        for (int copy = 2; Files.exists(kept); copy++) {
            kept = folder.resolve(TraceFiles.STREAM + ".damaged-" + copy);
        }
        try {
            return Files.move(stream, kept);
        } catch (IOException failure) {
            throw new UncheckedIOException(stream + ": cannot be set aside: " + FileFailures.reason(failure), failure);
        }
    }

    private void warn(String loss) {
        foundLoss = true;
        warnings.accept(loss + REMEDY);
    }
}
