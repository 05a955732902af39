package org.splitlink.formats.matrices;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The data elements of a level 5 MAT-file, little-endian, gathered in memory. */
final class MatElementWriter {
    static final int CELL_CLASS = 1;
    static final int STRUCT_CLASS = 2;
    static final int CHAR_CLASS = 4;
    static final int DOUBLE_CLASS = 6;
    static final int INT64_CLASS = 14;
    static final int LOGICAL_CLASS = 9 | 0x200;
    static final int COMPLEX_FLAG = 0x800;

    static final int INT8 = 1;
    static final int UINT8 = 2;
    static final int DOUBLE = 9;
    static final int INT64 = 12;
    static final int UTF16 = 17;
    static final int TAG_BYTES = 8;

    private static final int INT32 = 5;
    private static final int UINT32 = 6;
    private static final int MATRIX = 14;

    private ByteBuffer buffer = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);

    /** Opens an array. Its data follow, and then {@link #end} with the position that this returns. */
    int begin(String name, int arrayClass, int... dimensions) {
        tag(MATRIX, 0);
        int start = buffer.position();
        element(UINT32, 2 * Integer.BYTES).putInt(arrayClass);
        ByteBuffer sizes = element(INT32, dimensions.length * Integer.BYTES);
        for (int dimension : dimensions) {
            sizes.putInt(dimension);
        }
        element(INT8, name.length()).put(name.getBytes(StandardCharsets.US_ASCII));
        return start;
    }

    /** @param bytesToFollow of this array, which the caller writes to the file itself */
    void end(int start, long bytesToFollow) {
        buffer.putInt(start - Integer.BYTES, Math.toIntExact(buffer.position() - start + bytesToFollow));
    }

    void fieldNames(List<String> names) {
        int width = 1;
        for (String name : names) {
            width = Math.max(width, name.length() + 1);
        }
        // MATLAB expects this one in the short form, with its size and type in one word.
        reserve(TAG_BYTES).putInt(Integer.BYTES << 16 | INT32).putInt(width);
        ByteBuffer table = element(INT8, width * names.size());
        for (int index = 0; index < names.size(); index++) {
            table.put(index * width, names.get(index).getBytes(StandardCharsets.US_ASCII));
        }
    }

    /** Adds an element of zeros, padded to eight bytes, and returns it to be filled at once. */
    ByteBuffer element(int type, int bytes) {
        tag(type, bytes);
        int padded = (bytes + 7) & ~7;
        int start = reserve(padded).position();
        buffer.position(start + padded);
        return buffer.slice(start, bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    void tag(int type, int bytes) {
        reserve(TAG_BYTES).putInt(type).putInt(bytes);
    }

    /** Writes what has been gathered, and starts afresh. */
    void drainTo(OutputStream out) throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        Arrays.fill(buffer.array(), 0, buffer.position(), (byte) 0);
        buffer.clear();
    }

    private ByteBuffer reserve(int bytes) {
        if (buffer.remaining() < bytes) {
            int capacity = (int) Math.min(Integer.MAX_VALUE - 8, 2L * buffer.position() + bytes);
            buffer =
                    ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(buffer.flip());
        }
        return buffer;
    }
}
