package org.splitlink.traces.format;

/**
 * Floats stored as four planes: all lowest bytes first, all highest bytes last. Signs and exponents then lie together
 * and compress, where the noise in the low bytes would have hidden them.
 */
record BytePlanes(byte[] bytes, int start, int count) {
    void put(int index, float[] values, int from, int length) {
        int first = start + index;
        int second = first + count;
        int third = second + count;
        int fourth = third + count;
        for (int i = 0; i < length; i++) {
            int bits = Float.floatToRawIntBits(values[from + i]);
            bytes[first + i] = (byte) bits;
            bytes[second + i] = (byte) (bits >> 8);
            bytes[third + i] = (byte) (bits >> 16);
            bytes[fourth + i] = (byte) (bits >> 24);
        }
    }

    float[] get(int index, int length) {
        float[] values = new float[length];
        for (int i = 0, at = start + index; i < length; i++, at++) {
            values[i] = Float.intBitsToFloat((bytes[at] & 0xff)
                    | (bytes[at + count] & 0xff) << 8
                    | (bytes[at + 2 * count] & 0xff) << 16
                    | bytes[at + 3 * count] << 24);
        }
        return values;
    }
}
