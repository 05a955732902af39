package org.splitlink.cli;

import java.util.Locale;

/** The text of the progress bar. */
final class ProgressLine {
    private static final int BAR_COLUMNS = 24;

    /** Before this much time has passed, the pace says more about warming up than about the run. */
    private static final double SECONDS_BEFORE_ESTIMATE = 0.5;

    private ProgressLine() {}

    /** @param doneSince what was done in the last {@code seconds}, which sets the pace */
    static String of(String unit, long done, long total, long doneSince, double seconds) {
        double share = total <= 0 ? 1 : Math.max(0, Math.min(1, (double) done / total));
        int filled = (int) (share * BAR_COLUMNS);
        String line = String.format(
                Locale.ROOT,
                "%3d%% [%s%s] %d/%d %s",
                (int) (100 * share),
                "#".repeat(filled),
                "-".repeat(BAR_COLUMNS - filled),
                done,
                total,
                unit);
        boolean paceKnown = doneSince > 0 && seconds >= SECONDS_BEFORE_ESTIMATE && done < total;
        return paceKnown ? line + ", " + clock(seconds * (total - done) / doneSince) + " left" : line;
    }

    /** What has been going on for this long, with nothing to count. */
    static String busy(String phase, double seconds) {
        return phase + " for " + clock(Math.floor(seconds));
    }

    private static String clock(double seconds) {
        long whole = (long) Math.ceil(seconds);
        return whole < 3600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
