package org.splitlink.report;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.splitlink.formats.text.Version;
import org.splitlink.report.files.OwnFiles;

/**
 * A drawing as a PDF of one page, with its text in Helvetica, which every reader has. PDFBox 3 takes 0.47 s of
 * processor time to save its first page, a third of a short run.
 */
final class Pdf {
    private static final double POINTS_PER_PIXEL = 0.75;
    private static final Charset WIN_ANSI = Charset.forName("windows-1252");

    private final StringBuilder page = new StringBuilder(1 << 14);
    private final Set<Long> opacities = new TreeSet<>();

    private Pdf() {}

    static byte[] of(Drawing drawing) {
        Pdf pdf = new Pdf();
        pdf.op("cm 1 j", POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, POINTS_PER_PIXEL * drawing.height());
        for (Drawing.Shape shape : drawing.shapes()) {
            pdf.op("q");
            if (shape instanceof Drawing.Stroke stroke) {
                pdf.stroke(stroke);
            } else if (shape instanceof Drawing.Fill fill) {
                pdf.fill(fill);
            } else if (shape instanceof Drawing.Label label) {
                pdf.label(label);
            }
            pdf.op("Q");
        }
        return pdf.file(drawing).getBytes(StandardCharsets.ISO_8859_1);
    }

    private void stroke(Drawing.Stroke stroke) {
        colour("RG", stroke.colour());
        op("w", stroke.width());
        if (stroke.dashed()) {
            page.append('[');
            op("] 0 d", Drawing.DASH, Drawing.GAP);
        }
        path(stroke.points(), "S");
    }

    private void fill(Drawing.Fill fill) {
        colour("rg", fill.colour());
        long percent = Math.round(100 * fill.opacity());
        opacities.add(percent);
        op("/A" + percent + " gs");
        path(fill.points(), "f");
    }

    private void path(double[] points, String paint) {
        for (int i = 0; i < points.length; i += 2) {
            op(i == 0 ? "m" : "l", points[i], points[i + 1]);
        }
        op(paint);
    }

    private void label(Drawing.Label label) {
        colour("rg", Drawing.INK);
        double cos = StrictMath.cos(Math.toRadians(label.degrees()));
        double sin = StrictMath.sin(Math.toRadians(label.degrees()));
        op("cm", cos, -sin, sin, cos, label.x(), label.y());
        // Helvetica's en dash has the width and height of a minus sign.
        String text = label.text().replace('−', '–');
        double width = TextMetrics.width(text.replace('–', '0'), label.size());
        if (WIN_ANSI.newEncoder().canEncode(text) || !outline(label, width)) {
            op("cm BT /F", 1, 0, 0, -1, -label.anchor().shareBefore * width, 0);
            op("Tf <" + HexFormat.of().formatHex(text.getBytes(WIN_ANSI)) + "> Tj ET", label.size());
        }
    }

    /** Other scripts become the outlines of the machine's font. Returns false on a machine without fonts. */
    private boolean outline(Drawing.Label label, double room) {
        java.awt.Shape letters;
        try {
            letters = new TextLayout(
                            label.text(),
                            new Font(Font.SANS_SERIF, Font.PLAIN, 100),
                            new FontRenderContext(null, true, true))
                    .getOutline(null);
        } catch (RuntimeException | Error noGraphics) {
            return false;
        }
        double width = letters.getBounds2D().getMaxX();
        double scale = Math.min(label.size() / 100, room / Math.max(1, width));
        double left = -label.anchor().shareBefore * scale * width;
        double[] at = new double[6];
        for (PathIterator step = letters.getPathIterator(null, 0.3); !step.isDone(); step.next()) {
            int kind = step.currentSegment(at);
            if (kind != PathIterator.SEG_CLOSE) {
                op(kind == PathIterator.SEG_MOVETO ? "m" : "l", left + scale * at[0], scale * at[1]);
            }
        }
        op("f");
        return true;
    }

    private void colour(String operator, int rgb) {
        op(operator, (rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
    }

    private void op(String operator, double... operands) {
        Svg.numbers(page, operands);
        page.append(' ').append(operator).append('\n');
    }

    private String file(Drawing drawing) {
        StringBuilder states = new StringBuilder();
        for (long percent : opacities) {
            states.append("/A" + percent + "<</ca " + percent / 100.0 + ">>");
        }
        List<String> objects = List.of(
                "<</Type/Catalog/Pages 2 0 R>>",
                "<</Type/Pages/Kids[3 0 R]/Count 1>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 " + POINTS_PER_PIXEL * drawing.width() + " "
                        + POINTS_PER_PIXEL * drawing.height()
                        + "]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>/ExtGState<<" + states + ">>>>>>",
                "<</Length " + page.length() + ">>\nstream\n" + page + "\nendstream",
                "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>");
        StringBuilder file = new StringBuilder("%PDF-1.4\n% " + OwnFiles.PLOT_MARK + " " + Version.current() + "\n");
        StringBuilder index = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int i = 0; i < objects.size(); i++) {
            index.append(Long.toString(10_000_000_000L + file.length()).substring(1) + " 00000 n \n");
            file.append((i + 1) + " 0 obj\n" + objects.get(i) + "\nendobj\n");
        }
        int start = file.length();
        return file.append(index)
                .append("trailer\n<</Size " + (objects.size() + 1) + "/Root 1 0 R>>\nstartxref\n" + start + "\n%%EOF\n")
                .toString();
    }
}
