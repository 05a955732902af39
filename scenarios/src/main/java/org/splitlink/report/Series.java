package org.splitlink.report;

import java.util.Arrays;
import java.util.List;

/**
 * One set of points in a plot. A point with a NaN is a gap.
 *
 * @param name shown in the legend unless it is empty
 * @param colour a place in the palette, or one of the constants here
 * @param low with {@code high}, an interval about each point: a band for a line, error bars otherwise. Empty for none
 * @param labels written beside the points where there is room. Empty for none
 */
public record Series(
        String name,
        Form form,
        double[] x,
        double[] y,
        double[] low,
        double[] high,
        List<String> labels,
        int colour,
        boolean isDashed) {
    /** The colour that follows from the series' place in its plot. */
    public static final int NEXT_COLOUR = -1;

    public static final int GREY = -2;
    public static final int BLACK = -3;

    /** As many series as this can be told apart by colour. */
    public static final int DISTINCT_COLOURS = 10;

    private static final int MOST_CDF_STEPS = 400;

    public enum Form {
        LINE,
        /** A line with a marker at each point. */
        CURVE,
        POINTS,
        /** From zero. Several series of bars stand side by side. */
        BARS
    }

    public Series {
        if (x.length != y.length || low.length != high.length || (low.length != 0 && low.length != x.length)) {
            throw new IllegalArgumentException("the arrays of series '" + name + "' differ in length");
        }
    }

    public static Series of(String name, Form form, double[] x, double[] y) {
        return new Series(name, form, x, y, new double[0], new double[0], List.of(), NEXT_COLOUR, false);
    }

    public static Series line(String name, double[] x, double[] y) {
        return of(name, Form.LINE, x, y);
    }

    public static Series curve(String name, double[] x, double[] y) {
        return of(name, Form.CURVE, x, y);
    }

    public static Series points(String name, double[] x, double[] y) {
        return of(name, Form.POINTS, x, y);
    }

    /** One bar for each category of a categorical axis. */
    public static Series bars(String name, double[] heights) {
        double[] positions = new double[heights.length];
        Arrays.setAll(positions, index -> index);
        return of(name, Form.BARS, positions, heights);
    }

    /** The empirical distribution function of these values, as steps from 0 to 1. */
    public static Series cdf(String name, double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double[] weights = new double[sorted.length];
        Arrays.fill(weights, 1);
        return cdf(name, sorted, weights);
    }

    /** The distribution function of weighted values in rising order. Steps too small to see are joined. */
    public static Series cdf(String name, double[] rising, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] x = new double[2 * rising.length];
        double[] y = new double[2 * rising.length];
        int points = 0;
        double reached = 0;
        double drawn = 0;
        for (int index = 0; index < rising.length; index++) {
            reached = Math.min(1, reached + weights[index] / total);
            if (index == 0 || index == rising.length - 1 || reached - drawn >= 1.0 / MOST_CDF_STEPS) {
                x[points] = rising[index];
                y[points++] = drawn;
                x[points] = rising[index];
                y[points++] = reached;
                drawn = reached;
            }
        }
        return line(name, Arrays.copyOf(x, points), Arrays.copyOf(y, points));
    }

    public Series withInterval(double[] lows, double[] highs) {
        return new Series(name, form, x, y, lows, highs, labels, colour, isDashed);
    }

    public Series withLabels(List<String> texts) {
        return new Series(name, form, x, y, low, high, List.copyOf(texts), colour, isDashed);
    }

    /** Series of one colour also share their marker. */
    public Series withColour(int index) {
        return new Series(name, form, x, y, low, high, labels, index, isDashed);
    }

    public Series dashed() {
        return new Series(name, form, x, y, low, high, labels, colour, true);
    }
}
