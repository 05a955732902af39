package org.splitlink.config.study;

/**
 * How much work a study spends on a point in one drop.
 *
 * @param stopAfterErrors a simulation ends once so many first transmissions have failed
 */
public record Effort(boolean simulate, long stopAfterErrors) {
    public static final long NO_LIMIT = Long.MAX_VALUE;
    public static final Effort BOUNDS = new Effort(false, NO_LIMIT);
}
