package org.splitlink.traces.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The fixed-size start of a record, which the index repeats. It states its own offset, so that a reader who searches
 * past damage takes no other bytes for a head.
 *
 * @param failedDecodes lets a search for failures pass over chunks unread
 */
record Head(Kind kind, long offset, BlockRange blocks, int failedDecodes, Section first, Section second) {
    static final int BYTES = 52;

    /** "SLTR" in little-endian order. */
    private static final int MARK = 0x52544c53;

    private static final long MAX_BLOCK = 1L << 40;

    enum Kind {
        HEADER(1),
        CHUNK(2),
        END(3);

        private final int code;

        Kind(int code) {
            this.code = code;
        }
    }

    record Section(int bytes, int checksum) {
        static Section of(byte[] stored) {
            return new Section(stored.length, Sections.checksum(stored, stored.length));
        }

        private boolean isPossible() {
            return bytes >= 0 && bytes <= Sections.MAX_BYTES;
        }
    }

    /** The offset of the next record. */
    long end() {
        return offset + BYTES + first.bytes + second.bytes;
    }

    byte[] encode() {
        byte[] bytes = new byte[BYTES];
        ByteBuffer out = Sections.littleEndian(bytes);
        out.putInt(MARK).putInt(kind.code).putLong(offset);
        out.putLong(blocks.from()).putInt((int) blocks.length()).putInt(failedDecodes);
        out.putInt(first.bytes).putInt(first.checksum).putInt(second.bytes).putInt(second.checksum);
        out.putInt(Sections.checksum(bytes, BYTES - Integer.BYTES));
        return bytes;
    }

    /** The head at {@code bytes[at]} if it is sound and belongs at {@code offset} of the stream. */
    static @Nullable Head decode(byte[] bytes, int at, long offset) {
        if (bytes[at] != (byte) MARK) {
            return null;
        }
        byte[] own = Arrays.copyOfRange(bytes, at, at + BYTES);
        ByteBuffer in = Sections.littleEndian(own);
        int mark = in.getInt();
        Kind kind = kindOf(in.getInt());
        if (mark != MARK || kind == null || in.getLong() != offset) {
            return null;
        }
        long firstBlock = in.getLong();
        int blocks = in.getInt();
        int failedDecodes = in.getInt();
        Section first = new Section(in.getInt(), in.getInt());
        Section second = new Section(in.getInt(), in.getInt());
        boolean sound = in.getInt() == Sections.checksum(own, BYTES - Integer.BYTES)
                && firstBlock >= 0
                && firstBlock <= MAX_BLOCK
                && blocks >= 0
                && blocks <= ChunkBuilder.MAX_BLOCKS
                && first.isPossible()
                && second.isPossible();
        return sound
                ? new Head(kind, offset, new BlockRange(firstBlock, firstBlock + blocks), failedDecodes, first, second)
                : null;
    }

    private static @Nullable Kind kindOf(int code) {
        for (Kind kind : Kind.values()) {
            if (kind.code == code) {
                return kind;
            }
        }
        return null;
    }
}
