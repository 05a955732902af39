package org.splitlink.config.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.design.OwnRules;
import org.splitlink.formats.text.Document;

/**
 * A checked study, ready to run.
 *
 * @param name the file's name without its extension
 * @param batches every point once. Those of a batch share their covariances, and stand in the order in which most of
 *     one design serves the next
 * @param userCount the users of all points together, in one drop
 * @param inputs the files that it was read from
 */
public record Study(
        String name,
        Outline outline,
        ScenarioSource base,
        List<List<Point>> batches,
        long userCount,
        List<String> warnings,
        List<Path> inputs) {

    /** Reads a study, or the study inside a sweep's results.json, and applies {@code --set KEY=VALUE} settings. */
    public static Study read(Path file, List<String> settings) {
        return of(file, Document.readSettings(file), settings, OwnRules.NONE);
    }

    /** Tells a study, or results that hold one, from a scenario and from the result of a run. */
    public static boolean isStudy(Document written) {
        return written.isMapping()
                && !written.get("sum").isPresent()
                && !written.get("fingerprint").isPresent()
                && Stream.of("scenario", "study", "vary", "variants")
                        .anyMatch(key -> written.get(key).isPresent());
    }

    /** Checks what was read from {@code file}, or stands for it, with the calling program's rules. */
    public static Study of(Path file, Document written, List<String> settings, OwnRules own) {
        return new StudyCheck(StudyFile.of(file, written, settings, own)).study();
    }
}
