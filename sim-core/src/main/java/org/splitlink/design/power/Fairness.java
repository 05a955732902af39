package org.splitlink.design.power;

/** A measure of the users' total SEs. */
public enum Fairness {
    /** Their sum. */
    SUM,
    /** Their geometric mean. */
    PROPORTIONAL,
    /** The least. */
    MAX_MIN
}
