package org.splitlink.report;

import java.util.ArrayList;
import java.util.List;

/** The key to a plot's series, in rows above the frame where it covers no data. */
final class Legend {
    private static final double SIZE = 12.5;
    private static final double ROW_HEIGHT = 18;
    private static final double SAMPLE_WIDTH = 22;
    private static final double SPACING = 12;
    private static final int MOST_ENTRIES = 30;

    private Legend() {}

    /** Draws the legend from {@code top} down, and returns where it ends. */
    static double paint(List<Series> all, double left, double top, double right, List<Drawing.Shape> shapes) {
        List<Series> named = new ArrayList<>(all);
        named.removeIf(series -> series.name().isEmpty());
        // A few entries may each have a row to themselves; many must share.
        double longest = (right - left) / (named.size() > 8 ? 2 : 1) - SAMPLE_WIDTH - 2 * SPACING;
        double x = left;
        double middle = top + ROW_HEIGHT / 2;
        for (int index = 0; index < Math.min(named.size(), MOST_ENTRIES + 1); index++) {
            boolean rest = index == MOST_ENTRIES;
            String text = rest
                    ? "and " + (named.size() - index) + " more"
                    : TextMetrics.fit(named.get(index).name(), SIZE, longest);
            double width = SAMPLE_WIDTH + 5 + TextMetrics.width(text, SIZE);
            if (x + width > right) {
                x = left;
                middle += ROW_HEIGHT;
            }
            if (!rest) {
                sample(named.get(index), Style.marksAll(all), x, middle, shapes);
            }
            shapes.add(
                    new Drawing.Label(text, x + SAMPLE_WIDTH + 5, middle + 0.35 * SIZE, SIZE, Drawing.Anchor.START, 0));
            x += width + SPACING;
        }
        return named.isEmpty() ? top : middle + ROW_HEIGHT / 2;
    }

    private static void sample(Series series, boolean marked, double left, double middle, List<Drawing.Shape> shapes) {
        double right = left + SAMPLE_WIDTH;
        Series.Form form = series.form();
        if (form == Series.Form.BARS) {
            shapes.add(Drawing.Fill.box(left + 6, middle - 5, right, middle + 5, Style.colour(series), ""));
            if (marked) {
                shapes.add(Style.badge(series, right - 8, middle, 2.6));
            }
        }
        if (form == Series.Form.LINE || form == Series.Form.CURVE) {
            double[] points = {left, middle, right, middle};
            shapes.add(new Drawing.Stroke(points, Style.colour(series), Style.LINE_WIDTH, series.isDashed()));
        }
        if (form == Series.Form.POINTS
                || form == Series.Form.CURVE
                || (form == Series.Form.LINE && marked && series.colour() >= 0 && !series.isDashed())) {
            double centre = form == Series.Form.POINTS ? right - 5 : (left + right) / 2;
            shapes.add(Style.marker(series, centre, middle, Style.MARKER_RADIUS, ""));
        }
    }
}
