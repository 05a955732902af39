package org.splitlink.report;

import java.util.List;

/** A picture as plain shapes, from which both the SVG and the PNG are made. Units are pixels from the top left. */
record Drawing(int width, int height, List<Shape> shapes) {
    static final int INK = 0x1c2128;
    static final double DASH = 6;
    static final double GAP = 4;

    sealed interface Shape {}

    /** An open line through the points x0, y0, x1, y1 and so on. Colours are 0xRRGGBB. */
    record Stroke(double[] points, int colour, double width, boolean dashed) implements Shape {}

    /** A filled polygon, with a text that a browser shows under the pointer unless it is empty. */
    record Fill(double[] points, int colour, double opacity, String tip) implements Shape {
        static Fill box(double left, double top, double right, double bottom, int colour, String tip) {
            return new Fill(new double[] {left, top, right, top, right, bottom, left, bottom}, colour, 1, tip);
        }
    }

    /** One line of text with its anchor on the baseline, turned anticlockwise about that point. */
    record Label(String text, double x, double y, double size, Anchor anchor, int degrees) implements Shape {}

    enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        /** How much of the text comes before the anchor. */
        final double shareBefore;

        Anchor(double shareBefore) {
            this.shareBefore = shareBefore;
        }
    }
}
