package org.splitlink.formats.matrices;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.formats.text.Version;

/**
 * Writes level 5 MAT-files, which MATLAB, Octave and SciPy load. Arrays stream page by page, so a stack of
 * covariances never has to fit the heap twice, and the bytes depend on the content alone. The mfl library builds
 * the whole file in memory first: 13 kB for each user of each epoch, or 650 MB for the largest result.mat. For a small
 * result in a new JVM it takes 72 ms, and this 22 ms.
 */
public final class MatWriter {
    /** The format cannot hold a variable of 2 GiB. */
    private static final long MOST_BYTES = Integer.MAX_VALUE - 1024L;

    private static final int HEADER_BYTES = 128;
    private static final int HEADER_TEXT_BYTES = 116;

    private MatWriter() {}

    /** Writes each field of an object as a variable: structs, struct arrays, columns and matrices, with null as NaN. */
    public static void write(Path file, ObjectNode variables) {
        write(file, variables, Map.of());
    }

    /** Writes the arrays, in the map's order, and then the object's fields. */
    public static void write(Path file, ObjectNode variables, Map<String, NumericArray> arrays) {
        AtomicFile.write(file, out -> {
            out.write(header());
            MatElementWriter elements = new MatElementWriter();
            for (Map.Entry<String, NumericArray> array : arrays.entrySet()) {
                writeArray(array.getKey(), array.getValue(), elements, out);
            }
            writeFields(variables, elements, out);
        });
    }

    /** Writes the object's fields, and then the tables. */
    public static void write(Path file, ObjectNode variables, List<MatTable> tables) {
        AtomicFile.write(file, out -> {
            OutputStream buffered = new BufferedOutputStream(out);
            buffered.write(header());
            writeFields(variables, new MatElementWriter(), buffered);
            for (MatTable table : tables) {
                table.writeTo(buffered);
            }
            buffered.flush();
        });
    }

    private static void writeFields(ObjectNode variables, MatElementWriter elements, OutputStream out)
            throws IOException {
        Iterator<String> names = MatTree.identifiers(MatTree.keys(variables)).iterator();
        for (JsonNode value : variables) {
            new MatTree(elements).write(names.next(), value, out);
        }
    }

    public static boolean canHold(NumericArray array) {
        return array.bytes() <= MOST_BYTES;
    }

    private static byte[] header() {
        String text = "MATLAB 5.0 MAT-file, written by splitlink " + Version.current();
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.put((text + " ".repeat(HEADER_TEXT_BYTES - text.length())).getBytes(StandardCharsets.US_ASCII));
        return header.putLong(0)
                .putShort((short) 0x0100)
                .put((byte) 'I')
                .put((byte) 'M')
                .array();
    }

    private static void writeArray(String name, NumericArray array, MatElementWriter elements, OutputStream out)
            throws IOException {
        int rows = array.rows();
        int columns = array.columns();
        int parts = array.complex() ? 2 : 1;
        int[] dimensions = array.matlabDimensions();
        int arrayClass = MatElementWriter.DOUBLE_CLASS | (array.complex() ? MatElementWriter.COMPLEX_FLAG : 0);
        elements.end(
                elements.begin(name, arrayClass, dimensions),
                array.bytes() + (long) parts * MatElementWriter.TAG_BYTES);
        ByteBuffer column = ByteBuffer.allocate(Double.BYTES * rows).order(ByteOrder.LITTLE_ENDIAN);
        for (int part = 0; part < parts; part++) {
            elements.tag(MatElementWriter.DOUBLE, (int) (array.bytes() / parts));
            elements.drainTo(out);
            for (int index = 0; index < array.pages(); index++) {
                NumericArray.Page page = array.page().apply(index);
                double[] values = part == 0 ? page.real() : page.imaginary();
                for (int n = 0; n < columns; n++) {
                    for (int m = 0; m < rows; m++) {
                        column.putDouble(Double.BYTES * m, values[m * columns + n]);
                    }
                    out.write(column.array());
                }
            }
        }
    }
}
