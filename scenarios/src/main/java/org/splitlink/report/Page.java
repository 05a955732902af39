package org.splitlink.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableHtml;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.formats.text.Markup;
import org.splitlink.formats.text.Version;
import org.splitlink.report.files.OwnFiles;

/** One offline page of facts, tables and plots, in the order they are added. Every string is shown as plain text. */
public final class Page {
    /** How a headline figure is coloured. */
    public enum Tone {
        PLAIN,
        GOOD,
        BAD,
        DOUBTFUL
    }

    /** Plots or headline figures that follow one another share a grid. */
    private record Part(String group, String html, @Nullable Plot plot) {}

    /** With the headings, facts and captions, these keep a page under 5 MB. */
    private static final int PLOT_BYTES = 3_000_000;

    private static final int TABLE_BYTES = 1_200_000;
    private static final int LISTING_CHARACTERS = 40_000;

    private final String title;
    private final List<Part> parts = new ArrayList<>();

    private long tableRoom = TABLE_BYTES;

    public Page(String title) {
        this.title = title;
    }

    /** Loads Java's graphics and fonts in the background. Call it before long work, and the page comes sooner. */
    public static void warmUp() {
        Thread loader = new Thread(
                () -> {
                    double[] values = {0, 1, 2};
                    Plot plot = new Plot("sample", "Sample", Axis.linear("x"), Axis.linear("y"))
                            .add(Series.cdf("line", values).dashed())
                            .add(Series.curve("curve", values, values));
                    PlotFiles.rasterise(PlotPainter.paint(plot), new ArrayList<>());
                },
                "report-warm-up");
        loader.setDaemon(true);
        loader.start();
    }

    public Page heading(String text) {
        return add("", element("h2", text));
    }

    public Page text(String paragraph) {
        return add("", element("p", paragraph));
    }

    /** Adds a headline figure, with a few words under it. */
    public Page fact(String label, String value, String detail) {
        return fact(label, value, detail, Tone.PLAIN);
    }

    public Page fact(String label, String value, String detail, Tone tone) {
        return add(
                "facts",
                "<div class=\"" + tone.name().toLowerCase(Locale.ROOT) + "\">" + element("span", label)
                        + element("strong", value) + element("span", detail) + "</div>\n");
    }

    /** Adds a table, in half of the room that is left, so that a long one does not crowd out those after it. */
    public Page table(Table<?> table) {
        TableHtml shown = TableHtml.of(table, tableRoom / 2);
        tableRoom -= shown.bytes();
        add("", shown.html());
        int rows = table.rows().size();
        return shown.rows() == rows
                ? this
                : text("These are the first " + shown.rows() + " of " + rows + " rows. The CSV files have all.");
    }

    /** Adds a table that is folded away under a label. */
    public Page foldedTable(String label, Table<?> table) {
        return add("", "<details>" + element("summary", label)).table(table).add("", "</details>\n");
    }

    /** Adds preformatted text, such as a scenario, folded away under a label. */
    public Page listing(String label, String content) {
        String shown = content.length() <= LISTING_CHARACTERS
                ? content
                : content.substring(0, content.lastIndexOf('\n', LISTING_CHARACTERS) + 1)
                        + "… and more, which the JSON file of the results has.";
        return add("", "<details>" + element("summary", label) + element("pre", shown) + "</details>\n");
    }

    public Page plot(Plot plot) {
        parts.add(new Part("plots", "", plot));
        return this;
    }

    /**
     * Writes {@code report.html}, and each plot as SVG, PDF and PNG under {@code plots/}.
     *
     * @return warnings for the user, one line each, about plots that could not be drawn or saved
     */
    public List<String> write(Path folder) {
        List<Plot> plots =
                parts.stream().map(Part::plot).filter(Objects::nonNull).toList();
        Iterator<PlotFiles.Saved> drawn = PlotFiles.save(plots, folder.resolve(OwnFiles.PLOTS), PLOT_BYTES)
                .iterator();
        Set<String> warnings = new LinkedHashSet<>();
        StringBuilder html = new StringBuilder(head());
        String openGroup = "";
        for (Part part : parts) {
            if (!part.group.equals(openGroup)) {
                html.append(openGroup.isEmpty() ? "" : "</div>\n");
                html.append(part.group.isEmpty() ? "" : "<div class=\"" + part.group + "\">\n");
                openGroup = part.group;
            }
            html.append(part.html);
            if (part.plot != null) {
                PlotFiles.Saved saved = drawn.next();
                html.append(figure(part.plot, saved));
                warnings.addAll(saved.warnings());
            }
        }
        html.append(openGroup.isEmpty() ? "" : "</div>\n").append(element("footer", "splitlink " + Version.current()));
        AtomicFile.write(
                folder.resolve("report.html"), html.append("</body>\n</html>\n").toString());
        return List.copyOf(warnings);
    }

    private Page add(String group, String html) {
        parts.add(new Part(group, html, null));
        return this;
    }

    private String head() {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """ + element("title", title) + "<style>\n" + styleSheet() + "</style>\n</head>\n<body>\n"
                + element("h1", title);
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String figure(Plot plot, PlotFiles.Saved saved) {
        StringBuilder html = new StringBuilder("<figure>\n").append(element("h3", plot.title()));
        String absent = saved.files().isEmpty()
                ? "This plot could not be drawn."
                : "The page has no room for this plot. The links open it.";
        html.append(saved.svg().isEmpty() ? element("p", absent) : saved.svg());
        html.append("<figcaption>").append(Markup.escape(plot.captionText()));
        for (String file : saved.files()) {
            String format = file.substring(file.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT);
            html.append(" <a href=\"" + OwnFiles.PLOTS + "/" + file + "\">" + format + "</a>");
        }
        return html.append("</figcaption>\n</figure>\n").toString();
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n";
    }
}
