package org.splitlink.report;

import java.util.Locale;
import org.splitlink.formats.text.Markup;
import org.splitlink.formats.text.Version;
import org.splitlink.report.files.OwnFiles;

/** A drawing as SVG, with its text kept as text so that it can be edited and searched. It needs no fonts. */
final class Svg {
    /** The layout is for Helvetica, so a browser is told to set any other font to digits of the same width. */
    private static final String FONT =
            "font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" style=\"font-size-adjust:ch-width 0.556\"";

    private final StringBuilder svg = new StringBuilder(1 << 14);

    private Svg() {}

    /** The same text serves as a file and inside a page. */
    static String of(Drawing drawing, String title) {
        Svg writer = new Svg();
        String size = "width=\"" + drawing.width() + "\" height=\"" + drawing.height() + "\"";
        writer.svg.append("<!-- " + OwnFiles.PLOT_MARK + " " + Version.current() + " -->\n");
        writer.svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" " + size + " viewBox=\"0 0 " + drawing.width()
                + " " + drawing.height() + "\" role=\"img\" aria-label=\"" + Markup.escape(title)
                + "\" " + FONT + " stroke-linejoin=\"round\""
                + " fill=\"" + colour(Drawing.INK) + "\">\n<rect " + size + " fill=\"#ffffff\"/>\n");
        for (Drawing.Shape shape : drawing.shapes()) {
            if (shape instanceof Drawing.Stroke stroke) {
                writer.stroke(stroke);
            } else if (shape instanceof Drawing.Fill fill) {
                writer.fill(fill);
            } else if (shape instanceof Drawing.Label label) {
                writer.label(label);
            }
        }
        return writer.svg.append("</svg>\n").toString();
    }

    private void stroke(Drawing.Stroke stroke) {
        svg.append("<polyline fill=\"none\" stroke=\"")
                .append(colour(stroke.colour()))
                .append('"');
        attribute("stroke-width", stroke.width());
        if (stroke.dashed()) {
            attribute("stroke-dasharray", Drawing.DASH, Drawing.GAP);
        }
        attribute("points", stroke.points());
        svg.append("/>\n");
    }

    private void fill(Drawing.Fill fill) {
        svg.append("<polygon fill=\"").append(colour(fill.colour())).append('"');
        if (fill.opacity() < 1) {
            attribute("fill-opacity", fill.opacity());
        }
        attribute("points", fill.points());
        svg.append(fill.tip().isEmpty() ? "/>\n" : "><title>" + Markup.escape(fill.tip()) + "</title></polygon>\n");
    }

    private void label(Drawing.Label label) {
        svg.append("<text");
        attribute("x", label.x());
        attribute("y", label.y());
        attribute("font-size", label.size());
        svg.append(" text-anchor=\"")
                .append(label.anchor().name().toLowerCase(Locale.ROOT))
                .append('"');
        if (label.degrees() != 0) {
            svg.append(" transform=\"rotate(");
            numbers(svg, -label.degrees(), label.x(), label.y());
            svg.append(")\"");
        }
        svg.append('>').append(Markup.escape(label.text())).append("</text>\n");
    }

    private void attribute(String name, double... values) {
        svg.append(' ').append(name).append("=\"");
        numbers(svg, values);
        svg.append('"');
    }

    /** To a hundredth, by integer arithmetic: a report has tens of thousands of these. */
    static void numbers(StringBuilder text, double... values) {
        for (int index = 0; index < values.length; index++) {
            long hundredths = Math.round(Math.abs(values[index]) * 100);
            text.append(index > 0 ? " " : "")
                    .append(values[index] < 0 ? "-" : "")
                    .append(hundredths / 100);
            if (hundredths % 100 != 0) {
                text.append('.').append(hundredths / 10 % 10).append(hundredths % 10);
            }
        }
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
