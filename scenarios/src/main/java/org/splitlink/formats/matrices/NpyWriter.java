package org.splitlink.formats.matrices;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.splitlink.formats.text.AtomicFile;

/** Writes NumPy's .npy format, version 1.0, in C order. */
public final class NpyWriter {
    private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final int ALIGNMENT = 64;

    private NpyWriter() {}

    public static void write(Path file, NumericArray array) {
        AtomicFile.write(file, out -> {
            out.write(header(array));
            int columns = array.columns();
            ByteBuffer row = ByteBuffer.allocate(2 * Double.BYTES * columns).order(ByteOrder.LITTLE_ENDIAN);
            for (int index = 0; index < array.pages(); index++) {
                NumericArray.Page page = array.page().apply(index);
                for (int m = 0; m < array.rows(); m++) {
                    row.clear();
                    for (int entry = m * columns; entry < (m + 1) * columns; entry++) {
                        row.putDouble(page.real()[entry]);
                        if (array.complex()) {
                            row.putDouble(page.imaginary()[entry]);
                        }
                    }
                    out.write(row.array(), 0, row.position());
                }
            }
        });
    }

    private static byte[] header(NumericArray array) {
        String shape = array.shape().stream().map(String::valueOf).collect(Collectors.joining(", "));
        String dictionary = "{'descr': '" + (array.complex() ? "<c16" : "<f8") + "', 'fortran_order': False, 'shape': ("
                + shape + (array.shape().size() == 1 ? "," : "") + "), }";
        int prefix = MAGIC_AND_VERSION.length + Short.BYTES;
        String padded = dictionary + " ".repeat(Math.floorMod(-(prefix + dictionary.length() + 1), ALIGNMENT)) + "\n";
        return ByteBuffer.allocate(prefix + padded.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MAGIC_AND_VERSION)
                .putShort((short) padded.length())
                .put(padded.getBytes(StandardCharsets.US_ASCII))
                .array();
    }
}
