package org.splitlink.report;

import java.util.ArrayList;
import java.util.List;

/**
 * The range of an axis and its ticks.
 *
 * @param low with {@code high}, the ends; their logarithms on a logarithmic axis
 */
record Scale(Axis axis, double low, double high) {
    private static final double MARGIN = 0.05;

    record Tick(double value, String text) {}

    /** The range that shows all these values, with a margin except where the axis has a fixed end. */
    static Scale spanning(Axis axis, List<double[]> values) {
        if (axis.kind() == Axis.Kind.CATEGORICAL) {
            return new Scale(axis, -0.5, Math.max(1, axis.categories().size()) - 0.5);
        }
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double[] array : values) {
            for (double value : array) {
                double placed = transform(axis, value);
                least = Double.isFinite(placed) ? Math.min(least, placed) : least;
                most = Double.isFinite(placed) ? Math.max(most, placed) : most;
            }
        }
        boolean fixedLow = false;
        boolean fixedHigh = false;
        for (double value : axis.included()) {
            double placed = transform(axis, value);
            if (Double.isFinite(placed)) {
                fixedLow |= placed <= least;
                fixedHigh |= placed >= most;
                least = Math.min(least, placed);
                most = Math.max(most, placed);
            }
        }
        if (least > most) {
            return new Scale(axis, 0, 1);
        }
        if (most - least <= Math.max(1e-9 * Math.abs(most), 1e-200)) {
            double room = Math.abs(most) < 1e-200 ? 1 : 0.1 * Math.abs(most);
            return new Scale(axis, fixedLow ? least : least - room, most + room);
        }
        double margin = MARGIN * (most - least);
        return new Scale(axis, fixedLow ? least : least - margin, fixedHigh ? most : most + margin);
    }

    /** The same centre with another length. */
    Scale withSpan(double span) {
        return new Scale(axis, (low + high - span) / 2, (low + high + span) / 2);
    }

    double span() {
        return high - low;
    }

    /** From 0 at the low end to 1 at the high end. Not finite for a value that cannot be shown. */
    double fraction(double value) {
        return (transform(axis, value) - low) / span();
    }

    /** Round values, or categories, and about this many of them at most. */
    List<Tick> ticks(int most) {
        List<Tick> ticks = new ArrayList<>();
        if (axis.kind() == Axis.Kind.CATEGORICAL) {
            int stride = Math.max(1, (axis.categories().size() + most - 1) / most);
            for (int index = 0; index < axis.categories().size(); index += stride) {
                ticks.add(new Tick(index, axis.categories().get(index)));
            }
        } else if (axis.kind() == Axis.Kind.LINEAR) {
            addEvenTicks(low, high, most, ticks);
        } else if (span() < 1) {
            addEvenTicks(StrictMath.pow(10, low), StrictMath.pow(10, high), most - 1, ticks);
        } else {
            addDecades(most, ticks);
        }
        return ticks;
    }

    private static void addEvenTicks(double from, double to, int most, List<Tick> ticks) {
        double leastStep = (to - from) / most;
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(leastStep)));
        double ratio = leastStep / decade;
        double step = decade * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
        for (long count = (long) Math.ceil(from / step - 1e-9); count <= to / step + 1e-9; count++) {
            ticks.add(new Tick(count * step, TextMetrics.number(count * step, 12)));
        }
    }

    private void addDecades(int most, List<Tick> ticks) {
        int[] multiples = 3 * span() <= most + 1 ? new int[] {1, 2, 5} : new int[] {1};
        int stride = (int) Math.ceil(span() / most);
        for (int exponent = (int) Math.floor(low); exponent <= high; exponent += stride) {
            for (int multiple : multiples) {
                double value = multiple * StrictMath.pow(10, exponent);
                if (fraction(value) >= -1e-9 && fraction(value) <= 1 + 1e-9) {
                    ticks.add(new Tick(value, TextMetrics.number(value, 3)));
                }
            }
        }
    }

    private static double transform(Axis axis, double value) {
        return axis.kind() == Axis.Kind.LOGARITHMIC ? StrictMath.log10(value) : value;
    }
}
