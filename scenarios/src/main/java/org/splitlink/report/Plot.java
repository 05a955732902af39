package org.splitlink.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** What one figure shows. {@link Page} draws and saves it. */
public final class Plot {
    /** A vertical line at an event. */
    record Mark(double x, String label) {}

    private final String fileName;
    private String title;
    private boolean titleDrawn;
    private Axis x;
    private Axis y;
    private final List<Series> series = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private String caption = "";
    private boolean equalScales;

    /**
     * Starts an empty plot.
     *
     * @param fileName without its ending; anything but ASCII letters, digits and underscores becomes a hyphen
     * @param title stands above the plot on the page, but not in the saved figure, where a paper has its own caption
     */
    public Plot(String fileName, String title, Axis x, Axis y) {
        String safe = fileName.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
        this.fileName = safe.isEmpty() ? "plot" : safe.substring(0, Math.min(safe.length(), 100));
        this.title = title;
        this.x = x;
        this.y = y;
    }

    public Plot add(Series added) {
        series.add(added.colour() == Series.NEXT_COLOUR ? added.withColour(series.size()) : added);
        return this;
    }

    /** Marks an event with a vertical line, and with its label where there is room. */
    public Plot mark(double position, String label) {
        marks.add(new Mark(position, label));
        return this;
    }

    /** Sets the sentence under the plot on the page. */
    public Plot caption(String text) {
        caption = text;
        return this;
    }

    /** Makes a unit as long on one axis as on the other, as on a map. */
    public Plot withEqualScales() {
        equalScales = true;
        return this;
    }

    /** Takes a user's own texts, where they are not empty. Such a title is drawn in the saved figure too. */
    public Plot worded(String ownTitle, String xLabel, String yLabel) {
        titleDrawn = !ownTitle.isEmpty();
        title = titleDrawn ? ownTitle : title;
        x = x.labelled(xLabel);
        y = y.labelled(yLabel);
        return this;
    }

    /** Whether some value or interval differs from zero. */
    public boolean hasValues() {
        return series.stream()
                .flatMapToDouble(one -> DoubleStream.concat(Arrays.stream(one.y()), Arrays.stream(one.high())))
                .anyMatch(value -> Math.abs(value) > 0);
    }

    /** False for distributions that each have one value. */
    public boolean variesAlongX() {
        return series.stream().anyMatch(one -> Arrays.stream(one.x()).distinct().count() > 1);
    }

    boolean drawsTitle() {
        return titleDrawn;
    }

    String fileName() {
        return fileName;
    }

    String title() {
        return title;
    }

    String captionText() {
        return caption;
    }

    Axis x() {
        return x;
    }

    Axis y() {
        return y;
    }

    List<Series> series() {
        return series;
    }

    List<Mark> marks() {
        return marks;
    }

    boolean hasEqualScales() {
        return equalScales;
    }
}
