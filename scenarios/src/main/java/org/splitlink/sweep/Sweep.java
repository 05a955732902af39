package org.splitlink.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.study.Outline;
import org.splitlink.config.study.Point;
import org.splitlink.config.study.Study;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Terminal;
import org.splitlink.formats.text.Version;

/** A study at work in its folder. Every outcome is in the journal before it counts as known. */
public final class Sweep {
    private static final int MOST_DIFFERENCES = 5;

    private final @Nullable Path folder;
    private final Manifest manifest;
    private final Outcomes outcomes;
    private final List<Job> jobs = new ArrayList<>();
    private long rows;
    private long done;

    private Sweep(@Nullable Path folder, Study study, Manifest manifest, Outcomes outcomes) {
        this.folder = folder;
        this.manifest = manifest;
        this.outcomes = outcomes;
        plan(study);
    }

    /** With no folder, and so no journal. */
    public static Sweep inMemory(Study study) {
        return new Sweep(
                null, study, new Manifest(study.outline(), Shard.WHOLE, List.of(Version.current())), new Outcomes());
    }

    /** Takes up what the folder's journal holds, if there is one. The caller has locked the folder. */
    public static Sweep open(Path folder, Study study, Shard shard, Consumer<String> warnings) {
        Manifest manifest = new Manifest(study.outline(), shard, List.of(Version.current()));
        Outcomes outcomes = new Outcomes();
        if (Journal.existsIn(folder)) {
            Journal earlier = Journal.read(folder);
            requireSameStudy(earlier.manifest().study(), study.outline(), folder + " holds another study");
            earlier.warnings(folder, Version.current()).forEach(warnings);
            manifest = manifest.withVersionsOf(earlier.manifest());
            // Failures are tried again, since their cause may have been the machine's.
            earlier.outcomes().all().stream()
                    .filter(Outcome.Done.class::isInstance)
                    .forEach(outcomes::add);
        } else if (Stream.of("results.csv", "result.json", "checkpoint")
                .anyMatch(name -> Files.exists(folder.resolve(name)))) {
            throw new BadInputException(folder + " holds results, but no " + Journal.FILE_NAME + " to resume from");
        }
        return new Sweep(folder, study, manifest, outcomes);
    }

    static void requireSameStudy(Outline earlier, Outline now, String refusal) {
        List<String> differences = now.differencesFrom(earlier);
        if (!differences.isEmpty()) {
            int shown = Math.min(MOST_DIFFERENCES, differences.size());
            throw new BadInputException(Terminal.plain(refusal + ": " + String.join("; ", differences.subList(0, shown))
                    + (shown < differences.size() ? "; and " + (differences.size() - shown) + " more" : "")));
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    public Outcomes outcomes() {
        return outcomes;
    }

    /** The points times drops of this shard. */
    public long rows() {
        return rows;
    }

    /** How many of those have an outcome. */
    public long rowsDone() {
        return done;
    }

    /** Does what is left, or some of it if {@code stop} turns true. Call it once. */
    public void run(Executor executor, LongConsumer progress, BooleanSupplier stop) {
        if (folder != null) {
            JournalWriter.write(folder, manifest, outcomes);
        }
        if (jobs.isEmpty()) {
            return;
        }
        progress.accept(done);
        try (JournalWriter journal = folder == null ? null : JournalWriter.appendTo(folder)) {
            executor.execute(
                    jobs,
                    result -> {
                        if (journal != null) {
                            journal.append(result);
                        }
                        for (Outcome outcome : result.outcomes()) {
                            done += outcomes.get(outcome.point(), outcome.drop()) == null ? 1 : 0;
                            outcomes.add(outcome);
                        }
                        progress.accept(done);
                    },
                    stop);
        }
    }

    /** Drop by drop, so that a sweep that is cut short has whole drops to compare. */
    private void plan(Study study) {
        boolean simulate = study.outline().simulate();
        // A simulation dwarfs its set-up, and is worth saving on its own.
        List<List<Point>> batches = simulate
                ? study.batches().stream().flatMap(List::stream).map(List::of).toList()
                : study.batches();
        for (int drop = 0; drop < study.outline().drops(); drop++) {
            for (int batch = 0; batch < batches.size(); batch++) {
                if (manifest.shard().has(drop, batch, batches.size())) {
                    plan(study, drop, batches.get(batch));
                }
            }
        }
    }

    private void plan(Study study, int drop, List<Point> batch) {
        List<Point> left = batch.stream()
                .filter(point -> outcomes.get(point.index(), drop) == null)
                .toList();
        rows += batch.size();
        done += batch.size() - left.size();
        if (!left.isEmpty()) {
            jobs.add(new Job(study.base(), study.outline().effort(), drop, left));
        }
    }
}
