package org.splitlink.formats.matrices;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The tagged data elements of a level 5 MAT-file, read in sequence. */
final class MatElements {
    static final int MATRIX = 14;
    static final int COMPRESSED = 15;

    private static final int ALIGNMENT = 8;
    private static final int LONGEST_DESCRIPTION = 256;

    record Tag(int type, long bytes) {
        Element element() throws IOException {
            return switch (type) {
                case 1 -> Element.INT8;
                case 2 -> Element.UINT8;
                case 3 -> Element.INT16;
                case 4 -> Element.UINT16;
                case 5 -> Element.INT32;
                case 6 -> Element.UINT32;
                case 7 -> Element.SINGLE;
                case 9 -> Element.DOUBLE;
                case 12 -> Element.INT64;
                case 13 -> Element.UINT64;
                default -> throw new IOException("numbers of the unknown type " + type);
            };
        }
    }

    private final InputStream in;
    private final ByteOrder order;
    private long position;

    MatElements(InputStream in, ByteOrder order) {
        this.in = in;
        this.order = order;
    }

    Tag tag() throws IOException {
        bytes(Math.floorMod(-position, ALIGNMENT));
        int first = bytes(Integer.BYTES).getInt();
        // An element of up to four bytes packs its length into the upper half of its type.
        return first >>> 16 != 0
                ? new Tag(first & 0xffff, first >>> 16)
                : new Tag(first, Integer.toUnsignedLong(bytes(Integer.BYTES).getInt()));
    }

    /** A whole element that describes an array: its flags, its shape or its name. */
    ByteBuffer description(int leastBytes) throws IOException {
        long length = tag().bytes();
        if (length < leastBytes || length > LONGEST_DESCRIPTION) {
            throw new IOException("an array header of " + length + " bytes");
        }
        return bytes((int) length);
    }

    /** Allocates only as the bytes arrive. */
    ByteBuffer bytes(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException("an array ends early");
        }
        position += count;
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** Reads past the padding to the end, where a compressed element's checksum is tested. */
    void finish() throws IOException {
        if (in.readNBytes(ALIGNMENT).length == ALIGNMENT) {
            throw new IOException("an array is longer than its shape");
        }
    }
}
