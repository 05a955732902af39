package org.splitlink.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;

/** A drawing as PNG. This is the only class that needs Java's graphics and the machine's fonts. */
final class Png {
    private static final double PIXELS_PER_UNIT = 2.5;
    private static final double COLUMN_INCHES = 3.5;

    static {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    /** The file's content, and whether the fonts had every letter. */
    record Image(byte[] bytes, boolean legible) {}

    private final Graphics2D graphics;
    private boolean legible = true;

    private Png(Graphics2D graphics) {
        this.graphics = graphics;
    }

    /** False, or throws as {@link #of} does, on a machine without fonts. */
    static boolean hasFonts() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 12).canDisplay('a');
    }

    /** Throws whatever Java's graphics throw on a machine without fonts or native libraries. */
    static Image of(Drawing drawing) throws IOException {
        int width = (int) Math.ceil(PIXELS_PER_UNIT * drawing.width());
        int height = (int) Math.ceil(PIXELS_PER_UNIT * drawing.height());
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Png painter = new Png(image.createGraphics());
        try {
            painter.paint(drawing);
        } finally {
            painter.graphics.dispose();
        }
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        double dotsPerInch = PIXELS_PER_UNIT * PlotPainter.WIDTH / COLUMN_INCHES;
        return new Image(PngEncoder.encode(pixels, width, height, dotsPerInch), painter.legible);
    }

    private void paint(Drawing drawing) {
        graphics.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, drawing.width() + 1, drawing.height() + 1);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        for (Drawing.Shape shape : drawing.shapes()) {
            if (shape instanceof Drawing.Stroke stroke) {
                stroke(stroke);
            } else if (shape instanceof Drawing.Fill fill) {
                fill(fill);
            } else if (shape instanceof Drawing.Label label && !label.text().isEmpty()) {
                label(label);
            }
        }
    }

    /** The image holds blue first and a PNG red, so painting with the two swapped saves a pass over the pixels. */
    private void setColour(int rgb, double opacity) {
        graphics.setColor(new Color(rgb & 0xff, rgb >> 8 & 0xff, rgb >> 16, (int) Math.round(255 * opacity)));
    }

    /** Java fills rectangles and draws single lines in native code, which needs no warm-up. Paths are far slower. */
    private void fill(Drawing.Fill fill) {
        double[] p = fill.points();
        setColour(fill.colour(), fill.opacity());
        Path2D path = path(p);
        boolean isBox = p.length == 8 && p[0] == p[6] && p[1] == p[3] && p[2] == p[4] && p[5] == p[7];
        graphics.fill(isBox ? path.getBounds2D() : path);
    }

    private void stroke(Drawing.Stroke stroke) {
        float[] dashes = stroke.dashed() ? new float[] {(float) Drawing.DASH, (float) Drawing.GAP} : null;
        graphics.setStroke(
                new BasicStroke((float) stroke.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
        setColour(stroke.colour(), 1);
        double[] p = stroke.points();
        graphics.draw(p.length == 4 ? new Line2D.Double(p[0], p[1], p[2], p[3]) : path(p));
    }

    /** A font that runs wider than the layout allows for is set smaller, to fit. */
    private void label(Drawing.Label label) {
        String text = label.text();
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) (label.size() * narrowing()));
        legible &= font.canDisplayUpTo(text) < 0;
        double natural =
                font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
        double squeeze = Math.min(1, 1.05 * TextMetrics.width(text, label.size()) / Math.max(natural, 1e-3));
        AffineTransform saved = graphics.getTransform();
        graphics.translate(label.x(), label.y());
        graphics.rotate(-Math.toRadians(label.degrees()));
        graphics.scale(Math.max(0.3, Math.floor(20 * squeeze) / 20), 1);
        setColour(Drawing.INK, 1);
        graphics.setFont(font);
        graphics.drawString(text, (float) (-natural * label.anchor().shareBefore), 0);
        graphics.setTransform(saved);
    }

    /** The layout is for Helvetica, whose digits are 0.556 em wide. DejaVu, the usual font on Linux, is larger. */
    private double narrowing() {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 100);
        return Math.min(
                1,
                57 / font.getStringBounds("0", graphics.getFontRenderContext()).getWidth());
    }

    private static Path2D path(double[] points) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, points.length / 2);
        path.moveTo(points[0], points[1]);
        for (int index = 2; index < points.length; index += 2) {
            path.lineTo(points[index], points[index + 1]);
        }
        return path;
    }
}
