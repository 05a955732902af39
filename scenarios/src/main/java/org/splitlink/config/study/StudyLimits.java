package org.splitlink.config.study;

import java.util.List;
import org.splitlink.config.scenario.Limits;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.settings.Scenario;

/** The largest study that is accepted, and how much of one fits the heap at a time. */
public final class StudyLimits {
    static final int POINTS = 10_000;
    static final int DROPS = 1_000_000;
    static final int ROWS = 2_000_000;
    static final int USER_ROWS = 40_000_000;
    static final int TITLE_LENGTH = 200;

    /** A point's settings, its digest and its place in the plots. */
    private static final int BYTES_PER_POINT = 500;

    /** Each figure of a point has a mean, and a difference in each dimension. */
    private static final int BYTES_PER_ESTIMATE = 160;

    private static final int BOUND_FIGURES = 3;
    private static final int SIMULATED_FIGURES = 6;

    /** An outcome stays in memory, with its job and its bytes in a journal that is resumed. */
    private static final int BYTES_PER_ROW = 1600;

    private static final int BYTES_PER_USER_ROW = 180;

    private StudyLimits() {}

    /** The bytes that the results need, wherever they are computed. Refuses a study if they leave too little. */
    public static long requireRoomForResults(Study study, long heapBytes) {
        Outline outline = study.outline();
        long points = outline.digests().size();
        long varied = outline.grid().dimensions().stream()
                .filter(dimension -> dimension.size() > 1)
                .count();
        long estimates = (1 + varied) * (outline.simulate() ? SIMULATED_FIGURES : BOUND_FIGURES);
        long results = points * (BYTES_PER_POINT + BYTES_PER_ESTIMATE * estimates)
                + outline.drops() * (BYTES_PER_ROW * points + BYTES_PER_USER_ROW * study.userCount());
        if (results > heapBytes / 2) {
            throw new BadInputException("the results of this study need a Java heap of about " + (results >> 19)
                    + " MiB, but it has " + (heapBytes >> 20) + " MiB; raise it with JAVA_OPTS=-Xmx" + (results >> 18)
                    + "m, or ask for fewer " + (outline.drops() > 1 ? "drops or " : "") + "points");
        }
        return results;
    }

    /** How many points, up to {@code threads}, can be worked on at once. Refuses a study if not even one can. */
    public static int pointsAtOnce(Study study, int threads, long heapBytes) {
        long results = requireRoomForResults(study, heapBytes);
        int fitting = threads;
        for (List<Point> batch : study.batches()) {
            for (Point point : batch) {
                fitting = fitting(study, point, fitting, heapBytes - results);
            }
        }
        return fitting;
    }

    private static int fitting(Study study, Point point, int wanted, long heapBytes) {
        Scenario scenario;
        try {
            scenario = point.source(study.base(), 0).load().scenario();
        } catch (BadInputException warnedOf) {
            return wanted;
        }
        for (int count = wanted; ; count--) {
            try {
                Limits.requireFits(scenario, 1, study.outline().simulate(), heapBytes / count);
                return count;
            } catch (BadInputException tooLarge) {
                if (count == 1) {
                    throw new BadInputException(
                            Terminal.plain(study.outline().grid().describe(point.index())) + ": "
                                    + tooLarge.getMessage(),
                            tooLarge);
                }
            }
        }
    }
}
