package org.splitlink.api;

/** Whether the samples bear out the bounds. */
public enum Verdict {
    AGREES,
    DISAGREES,
    /** Too few blocks to tell. */
    INCONCLUSIVE
}
