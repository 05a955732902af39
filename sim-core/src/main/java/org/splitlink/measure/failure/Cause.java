package org.splitlink.measure.failure;

import java.util.Locale;

/** Why a decode failed. */
public enum Cause {
    GAIN_ESTIMATE,
    UNCANCELLED,
    FADE,
    INTERFERENCE,
    RATE_TOO_HIGH,
    /** A retransmission was good enough, but an earlier attempt misled the decoder or lost the systematic bits. */
    EARLIER_ATTEMPT;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
