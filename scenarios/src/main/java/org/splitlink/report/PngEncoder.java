package org.splitlink.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.splitlink.formats.text.Version;
import org.splitlink.report.files.OwnFiles;

/**
 * Encodes true-colour PNG. For the plots of a report in a new JVM this takes 0.14 s of processor time and ImageIO
 * 0.57 s at its fastest compression, which is over a third of a short run.
 */
final class PngEncoder {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte BITS_PER_CHANNEL = 8;
    private static final byte TRUE_COLOUR = 2;
    private static final byte PER_METRE = 1;
    private static final double METRES_PER_INCH = 0.0254;

    private PngEncoder() {}

    /** Takes each pixel's red, green and blue, row by row. */
    static byte[] encode(byte[] pixels, int width, int height, double dotsPerInch) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream(1 << 16);
        png.write(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk(png, "IHDR", header.put(BITS_PER_CHANNEL).put(TRUE_COLOUR).array());
        int density = (int) Math.round(dotsPerInch / METRES_PER_INCH);
        chunk(
                png,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(density)
                        .putInt(density)
                        .put(PER_METRE)
                        .array());
        String comment = "Comment\0" + OwnFiles.PLOT_MARK + " " + Version.current();
        chunk(png, "tEXt", comment.getBytes(StandardCharsets.ISO_8859_1));
        chunk(png, "IDAT", compress(pixels, width, height));
        chunk(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static byte[] compress(byte[] pixels, int width, int height) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream(1 << 16);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(compressed, deflater, 1 << 14)) {
            // A row's first byte stays 0, for no filter.
            byte[] row = new byte[1 + 3 * width];
            for (int y = 0; y < height; y++) {
                System.arraycopy(pixels, y * 3 * width, row, 1, 3 * width);
                out.write(row);
            }
        } finally {
            deflater.end();
        }
        return compressed.toByteArray();
    }

    private static void chunk(OutputStream png, String type, byte[] data) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length).putInt(data.length);
        chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        png.write(chunk.putInt((int) checksum.getValue()).array());
    }
}
