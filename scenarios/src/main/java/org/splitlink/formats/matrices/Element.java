package org.splitlink.formats.matrices;

import java.nio.ByteBuffer;

/** The types in which files store real numbers. */
enum Element {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    SINGLE(4),
    DOUBLE(8);

    final int bytes;

    Element(int bytes) {
        this.bytes = bytes;
    }

    double next(ByteBuffer data) {
        return switch (this) {
            case INT8 -> data.get();
            case UINT8 -> data.get() & 0xff;
            case INT16 -> data.getShort();
            case UINT16 -> data.getShort() & 0xffff;
            case INT32 -> data.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(data.getInt());
            case INT64 -> (double) data.getLong();
            case UINT64 -> {
                long value = data.getLong();
                yield value >= 0 ? (double) value : (double) value + 0x1p64;
            }
            case SINGLE -> data.getFloat();
            case DOUBLE -> data.getDouble();
        };
    }
}
