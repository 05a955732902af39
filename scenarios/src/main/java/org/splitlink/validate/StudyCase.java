package org.splitlink.validate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.splitlink.config.study.Drops;
import org.splitlink.config.study.Outline;
import org.splitlink.config.study.Point;
import org.splitlink.config.study.Study;

/** One point of a study in one drop. */
record StudyCase(Point point, int drop) {
    /** By point, then by drop. Points whose scenario is refused, of which the study has warned, are left out. */
    static List<StudyCase> all(Study study) {
        return study.batches().stream()
                .flatMap(List::stream)
                .filter(point -> !study.outline().digests().get(point.index()).isEmpty())
                .sorted(Comparator.comparingInt(Point::index))
                .flatMap(point ->
                        IntStream.range(0, study.outline().drops()).mapToObj(drop -> new StudyCase(point, drop)))
                .toList();
    }

    long seed() {
        return Drops.seed(point.seed(), drop);
    }

    String describe(Outline study) {
        return study.grid().describe(point.index()) + (study.drops() > 1 ? ", drop " + drop : "");
    }
}
