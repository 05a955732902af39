package org.splitlink.report;

import java.util.List;

/** Colours and markers. Both change from series to series, so that a figure survives grey print. */
final class Style {
    static final double LINE_WIDTH = 1.7;
    static final double MARKER_RADIUS = 3.6;

    /** Okabe and Ito's colours for colour-blind readers, less their yellow, and then four darker ones. */
    private static final int[] PALETTE = {
        0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0x5e3c99, 0x8c510a, 0x999933, 0x404040
    };

    /** A disc, a square, a triangle, a diamond and a triangle on its tip. */
    private static final int[] CORNERS = {14, 4, 3, 4, 3};

    private static final int[] FIRST_CORNER_DEGREES = {0, 45, -90, 0, 90};
    private static final double[] REACH = {1, 1.25, 1.4, 1.3, 1.4};

    private Style() {}

    static int colour(Series series) {
        return switch (series.colour()) {
            case Series.GREY -> 0x98a0a8;
            case Series.BLACK -> Drawing.INK;
            default -> PALETTE[Math.floorMod(series.colour(), PALETTE.length)];
        };
    }

    /** Whether lines and bars need markers too, since the plot has several colours that grey print would merge. */
    static boolean marksAll(List<Series> all) {
        int first = -1;
        for (Series series : all) {
            if (series.colour() >= 0 && first >= 0 && series.colour() != first) {
                return true;
            }
            first = Math.max(first, series.colour());
        }
        return false;
    }

    /** The series' marker in white, to stand on its bar. */
    static Drawing.Fill badge(Series series, double x, double y, double radius) {
        return new Drawing.Fill(marker(series, x, y, radius, "").points(), 0xffffff, 1, "");
    }

    static Drawing.Fill marker(Series series, double x, double y, double radius, String tip) {
        // The shift gives a colour another marker each time the palette starts again.
        int shape = Math.floorMod(series.colour() + series.colour() / PALETTE.length, CORNERS.length);
        double[] points = new double[2 * CORNERS[shape]];
        for (int corner = 0; corner < CORNERS[shape]; corner++) {
            double angle = Math.toRadians(FIRST_CORNER_DEGREES[shape] + 360.0 * corner / CORNERS[shape]);
            points[2 * corner] = x + radius * REACH[shape] * StrictMath.cos(angle);
            points[2 * corner + 1] = y + radius * REACH[shape] * StrictMath.sin(angle);
        }
        return new Drawing.Fill(points, colour(series), 1, tip);
    }
}
