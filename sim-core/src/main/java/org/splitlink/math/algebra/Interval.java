package org.splitlink.math.algebra;

/** A closed interval. */
public record Interval(double low, double high) {
    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
