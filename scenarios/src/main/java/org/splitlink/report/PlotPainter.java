package org.splitlink.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.splitlink.report.Drawing.Anchor;
import org.splitlink.report.Drawing.Label;
import org.splitlink.report.Drawing.Stroke;

/**
 * Lays a plot out, from the top: legend, event labels, frame, ticks and axis label. Chart libraries measure text with
 * Java's graphics, so they could not make the SVG plots on a machine without fonts, such as a cluster's node.
 */
final class PlotPainter {
    /** At the 3.5 inches of a journal's column, this width makes the lettering 7 to 8 points. */
    static final int WIDTH = 480;

    private static final double FRAME_HEIGHT = 250;
    private static final double RIGHT_EDGE = WIDTH - 22;
    private static final double TICK_SIZE = 13;
    private static final double AXIS_SIZE = 14.5;
    private static final double MARK_SIZE = 11.5;
    private static final int MOST_MARK_ROWS = 3;
    private static final int MOST_CATEGORY_TICKS = 20;
    private static final double LONGEST_SLANTED_NAME = 96;
    private static final int SLANT_DEGREES = 50;
    private static final int GRID = 0xe3e6ea;
    private static final int MARK = 0x6a737d;

    private final Plot plot;
    private final List<Drawing.Shape> shapes = new ArrayList<>();

    private PlotPainter(Plot plot) {
        this.plot = plot;
    }

    static Drawing paint(Plot plot) {
        return new PlotPainter(plot).paint();
    }

    private Drawing paint() {
        Scale x = horizontalScale();
        Scale y = verticalScale();
        double left = leftEdge(y);
        if (plot.hasEqualScales()) {
            left = Math.max(left, 68);
            double perPixel = Math.max(x.span() / (RIGHT_EDGE - left), y.span() / FRAME_HEIGHT);
            x = x.withSpan(perPixel * (RIGHT_EDGE - left));
            y = y.withSpan(perPixel * FRAME_HEIGHT);
        }
        double top = Legend.paint(plot.series(), left, title(left), WIDTH - 4, shapes) + 8;
        top = markLabels(new PlotArea(x, y, left, top, RIGHT_EDGE, top));
        PlotArea frame = new PlotArea(x, y, left, top, RIGHT_EDGE, top + FRAME_HEIGHT);
        verticalAxis(frame);
        double end = horizontalAxis(frame);
        markLines(frame);
        double bottom = frame.bottom();
        double[] outline = {left, top, RIGHT_EDGE, top, RIGHT_EDGE, bottom, left, bottom, left, top};
        shapes.add(new Stroke(outline, Drawing.INK, 0.8, false));
        SeriesPainter.paint(plot.series(), frame, shapes);
        return new Drawing(WIDTH, (int) Math.ceil(end), List.copyOf(shapes));
    }

    /** Returns where it ends. */
    private double title(double left) {
        if (!plot.drawsTitle()) {
            return 4;
        }
        String title = TextMetrics.fit(plot.title(), AXIS_SIZE, RIGHT_EDGE - left);
        shapes.add(new Label(title, (left + RIGHT_EDGE) / 2, AXIS_SIZE + 4, AXIS_SIZE, Anchor.MIDDLE, 0));
        return AXIS_SIZE + 12;
    }

    private Scale horizontalScale() {
        List<double[]> values = new ArrayList<>();
        for (Series series : plot.series()) {
            values.add(series.x());
        }
        return Scale.spanning(plot.x(), values);
    }

    private Scale verticalScale() {
        List<double[]> values = new ArrayList<>();
        Axis axis = plot.y();
        for (Series series : plot.series()) {
            values.addAll(List.of(series.y(), series.low(), series.high()));
            axis = series.form() == Series.Form.BARS ? plot.y().including(0) : axis;
        }
        return Scale.spanning(axis, values);
    }

    private static double leftEdge(Scale y) {
        double widest = 24;
        for (Scale.Tick tick : y.ticks(7)) {
            widest = Math.max(widest, TextMetrics.width(tick.text(), TICK_SIZE));
        }
        return AXIS_SIZE + 18 + Math.min(widest, 120);
    }

    private void verticalAxis(PlotArea frame) {
        for (Scale.Tick tick : frame.y().ticks(7)) {
            double y = frame.down(tick.value());
            shapes.add(new Stroke(new double[] {frame.left(), y, frame.right(), y}, GRID, 0.8, false));
            shapes.add(new Label(tick.text(), frame.left() - 6, y + 0.35 * TICK_SIZE, TICK_SIZE, Anchor.END, 0));
        }
        String label = TextMetrics.fit(plot.y().label(), AXIS_SIZE, FRAME_HEIGHT + 20);
        shapes.add(new Label(label, AXIS_SIZE + 2, (frame.top() + frame.bottom()) / 2, AXIS_SIZE, Anchor.MIDDLE, 90));
    }

    /** Returns the height of the whole drawing. */
    private double horizontalAxis(PlotArea frame) {
        double below = plot.x().kind() == Axis.Kind.CATEGORICAL ? categoryTicks(frame) : numberTicks(frame);
        String label = TextMetrics.fit(plot.x().label(), AXIS_SIZE, frame.right() - frame.left());
        double baseline = below + AXIS_SIZE + 6;
        shapes.add(new Label(label, (frame.left() + frame.right()) / 2, baseline, AXIS_SIZE, Anchor.MIDDLE, 0));
        return baseline + 8;
    }

    private double numberTicks(PlotArea frame) {
        List<Scale.Tick> ticks = frame.x().ticks(8);
        for (int most = 7; most > 1 && !fitSideBySide(ticks, frame); most--) {
            ticks = frame.x().ticks(most);
        }
        for (Scale.Tick tick : ticks) {
            double x = frame.across(tick.value());
            shapes.add(new Stroke(new double[] {x, frame.top(), x, frame.bottom()}, GRID, 0.8, false));
        }
        return levelTicks(ticks, frame);
    }

    private double levelTicks(List<Scale.Tick> ticks, PlotArea frame) {
        double baseline = frame.bottom() + TICK_SIZE + 5;
        for (Scale.Tick tick : ticks) {
            double x = Math.min(frame.across(tick.value()), WIDTH - 1 - TextMetrics.width(tick.text(), TICK_SIZE) / 2);
            shapes.add(new Label(tick.text(), x, baseline, TICK_SIZE, Anchor.MIDDLE, 0));
        }
        return baseline;
    }

    private double categoryTicks(PlotArea frame) {
        List<Scale.Tick> ticks = frame.x().ticks(MOST_CATEGORY_TICKS);
        if (fitSideBySide(ticks, frame)) {
            return levelTicks(ticks, frame);
        }
        double slant = Math.toRadians(SLANT_DEGREES);
        double longest = 0;
        for (Scale.Tick tick : ticks) {
            double x = frame.across(tick.value());
            double room = Math.min(LONGEST_SLANTED_NAME, (x - 6) / StrictMath.cos(slant));
            String text = TextMetrics.fit(tick.text(), MARK_SIZE, room);
            longest = Math.max(longest, TextMetrics.width(text, MARK_SIZE));
            shapes.add(new Stroke(new double[] {x, frame.bottom(), x, frame.bottom() + 3}, Drawing.INK, 0.8, false));
            shapes.add(new Label(text, x + 3, frame.bottom() + 11, MARK_SIZE, Anchor.END, SLANT_DEGREES));
        }
        return frame.bottom() + 9 + longest * StrictMath.sin(slant);
    }

    private static boolean fitSideBySide(List<Scale.Tick> ticks, PlotArea frame) {
        double taken = 0;
        for (Scale.Tick tick : ticks) {
            double x = frame.across(tick.value());
            double half = TextMetrics.width(tick.text(), TICK_SIZE) / 2 + 4;
            if (x - half < taken || x + half > WIDTH + 12) {
                return false;
            }
            taken = x + half;
        }
        return true;
    }

    /** Puts each label in the first row that has room above its line, and returns where the rows end. */
    private double markLabels(PlotArea frame) {
        double[] taken = new double[MOST_MARK_ROWS];
        int rows = 0;
        for (Plot.Mark mark : visibleMarks(frame)) {
            String text = TextMetrics.fit(mark.label(), MARK_SIZE, 170);
            double half = TextMetrics.width(text, MARK_SIZE) / 2;
            double x = Math.max(half + 2, Math.min(WIDTH - half - 2, frame.across(mark.x())));
            int row = 0;
            while (row < MOST_MARK_ROWS && x - half < taken[row]) {
                row++;
            }
            if (row < MOST_MARK_ROWS && !text.isEmpty()) {
                taken[row] = x + half + 8;
                rows = Math.max(rows, row + 1);
                shapes.add(new Label(text, x, frame.top() + 8 + row * (MARK_SIZE + 3), MARK_SIZE, Anchor.MIDDLE, 0));
            }
        }
        return frame.top() + rows * (MARK_SIZE + 3);
    }

    private void markLines(PlotArea frame) {
        for (Plot.Mark mark : visibleMarks(frame)) {
            double x = frame.across(mark.x());
            shapes.add(new Stroke(new double[] {x, frame.top() - 3, x, frame.bottom()}, MARK, 1, true));
        }
    }

    /** Those inside the frame, from left to right, and no closer together than can be seen. */
    private List<Plot.Mark> visibleMarks(PlotArea frame) {
        List<Plot.Mark> sorted = new ArrayList<>(plot.marks());
        sorted.sort(Comparator.comparingDouble(Plot.Mark::x));
        List<Plot.Mark> visible = new ArrayList<>();
        double free = frame.left();
        for (Plot.Mark mark : sorted) {
            double x = frame.across(mark.x());
            if (x >= free && x <= frame.right()) {
                visible.add(mark);
                free = x + 2;
            }
        }
        return visible;
    }
}
