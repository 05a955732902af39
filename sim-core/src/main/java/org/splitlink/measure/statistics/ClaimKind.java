package org.splitlink.measure.statistics;

import java.util.Locale;

/** What a figure is said to be. */
public enum ClaimKind {
    /** The true SINR. */
    EXACT,
    /** Not above the true SINR. */
    LOWER_BOUND;

    /** The word on the command line and in result files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
