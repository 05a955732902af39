package org.splitlink.sweep;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The framing of a journal's records: the length, its CRC-32C, the bytes, and their CRC-32C, with big-endian numbers.
 * The length has a check of its own, so that a reader can find the next record after any damage.
 */
final class Records {
    private static final int HEAD = 2 * Integer.BYTES;
    private static final int OVERHEAD = HEAD + Integer.BYTES;

    private Records() {}

    static byte[] frame(byte[] payload) {
        ByteBuffer record = ByteBuffer.allocate(OVERHEAD + payload.length).putInt(payload.length);
        record.putInt(checksum(record.array(), 0, Integer.BYTES));
        return record.put(payload).putInt(checksum(payload, 0, payload.length)).array();
    }

    /** The payload of the record that starts at an offset, or null if no intact one does. */
    static byte @Nullable [] at(byte[] file, int offset) {
        int room = file.length - offset - OVERHEAD;
        if (room < 0) {
            return null;
        }
        ByteBuffer numbers = ByteBuffer.wrap(file);
        int length = numbers.getInt(offset);
        int start = offset + HEAD;
        boolean intact = length >= 0
                && length <= room
                && numbers.getInt(offset + Integer.BYTES) == checksum(file, offset, Integer.BYTES)
                && numbers.getInt(start + length) == checksum(file, start, length);
        return intact ? Arrays.copyOfRange(file, start, start + length) : null;
    }

    static int framedLength(byte[] payload) {
        return OVERHEAD + payload.length;
    }

    private static int checksum(byte[] bytes, int offset, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, offset, length);
        return (int) crc.getValue();
    }
}
