package org.splitlink.measure.results;

import java.util.Locale;

/** Whether the samples bear out the figures that they are compared with. */
public enum Verdict {
    AGREES,
    DISAGREES,
    INCONCLUSIVE;

    /** The word in result files and on the screen. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
