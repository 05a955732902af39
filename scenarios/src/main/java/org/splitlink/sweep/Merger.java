package org.splitlink.sweep;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.splitlink.config.study.Outline;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Terminal;

/** Puts together the journals of a study's shards. */
public final class Merger {
    private static final int MOST_SHARDS_NAMED = 20;

    private final Outcomes outcomes = new Outcomes();
    private final Set<Shard> shards = new LinkedHashSet<>();
    private Manifest manifest;

    /** Refuses folders of different studies, and two that disagree about a row. */
    public Merger(List<Path> folders, Consumer<String> warnings) {
        Journal first = Journal.read(folders.get(0));
        manifest = new Manifest(
                first.manifest().study(), Shard.WHOLE, first.manifest().versions());
        for (int i = 0; i < folders.size(); i++) {
            Path folder = folders.get(i);
            Journal journal = i == 0 ? first : Journal.read(folder);
            Outline study = journal.manifest().study();
            Sweep.requireSameStudy(manifest.study(), study, folder + " holds another study than " + folders.get(0));
            journal.warnings(folder, manifest.versions().get(0)).forEach(warnings);
            if (study.drops() > manifest.study().drops()) {
                manifest = new Manifest(study, Shard.WHOLE, manifest.versions());
            }
            manifest = manifest.withVersionsOf(journal.manifest());
            shards.add(journal.manifest().shard());
            journal.outcomes().all().forEach(outcome -> add(outcome, folder));
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    public Outcomes outcomes() {
        return outcomes;
    }

    /** Why rows are missing, as far as the shards' numbers tell. */
    public String gaps() {
        int count = shards.iterator().next().count();
        List<String> absent = IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Shard(number, count))
                .filter(shard -> !shards.contains(shard))
                .map(Shard::toString)
                .toList();
        if (shards.stream().anyMatch(shard -> shard.count() != count)) {
            return "the folders were cut into different numbers of shards";
        }
        if (absent.isEmpty()) {
            return "not every folder has finished all " + manifest.study().drops() + " drops";
        }
        return "no folder has shard " + String.join(", ", absent.subList(0, Math.min(MOST_SHARDS_NAMED, absent.size())))
                + (absent.size() > MOST_SHARDS_NAMED ? " and more" : "");
    }

    private void add(Outcome outcome, Path folder) {
        if (outcome instanceof Outcome.Done done
                && outcomes.get(outcome.point(), outcome.drop()) instanceof Outcome.Done known
                && !known.agreesWith(done)) {
            throw new BadInputException(Terminal.plain(folder + " has other figures than an earlier folder for "
                    + manifest.study().grid().describe(outcome.point()) + " in drop " + outcome.drop()));
        }
        outcomes.add(outcome);
    }
}
