package org.splitlink.report;

import java.util.ArrayList;
import java.util.List;

/**
 * One axis of a plot. It always spans the data.
 *
 * @param label the quantity and its unit
 * @param categories the names at positions 0, 1, 2 and so on of a categorical axis
 * @param included values that the axis spans besides the data
 */
public record Axis(String label, Kind kind, List<String> categories, List<Double> included) {
    public enum Kind {
        LINEAR,
        /** Values that are not positive are left out. */
        LOGARITHMIC,
        CATEGORICAL
    }

    public static Axis linear(String label) {
        return new Axis(label, Kind.LINEAR, List.of(), List.of());
    }

    public static Axis logarithmic(String label) {
        return new Axis(label, Kind.LOGARITHMIC, List.of(), List.of());
    }

    public static Axis categorical(String label, List<String> categories) {
        return new Axis(label, Kind.CATEGORICAL, List.copyOf(categories), List.of());
    }

    /** An empty text keeps the label. */
    Axis labelled(String text) {
        return text.isEmpty() ? this : new Axis(text, kind, categories, included);
    }

    /** An axis ends exactly at such a value unless the data pass it. */
    public Axis including(double value) {
        List<Double> values = new ArrayList<>(included);
        values.add(value);
        return new Axis(label, kind, categories, List.copyOf(values));
    }
}
