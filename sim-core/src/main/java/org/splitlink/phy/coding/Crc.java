package org.splitlink.phy.coding;

/** The cyclic redundancy checks of TS 38.212, 5.1. */
final class Crc {
    static final Crc NONE = new Crc(0, 0);
    static final Crc CRC16 = new Crc(16, 0x1021);
    static final Crc CRC24A = new Crc(24, 0x864cfb);
    static final Crc CRC24B = new Crc(24, 0x800063);

    /** Entry 256·n + b is the remainder of the byte b followed by n zero bytes. */
    private final int[] steps = new int[4 * 256];

    private final int length;

    /** The generator without its leading term, highest power lowest, which is the order of packed bits. */
    private final int reflected;

    private Crc(int length, int generator) {
        this.length = length;
        this.reflected = Integer.reverse(generator) >>> (Integer.SIZE - length);
        for (int entry = 0; entry < steps.length; entry++) {
            int state = entry < 256 ? entry : steps[entry - 256];
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                state = step(state);
            }
            steps[entry] = state;
        }
    }

    int length() {
        return length;
    }

    /** Writes the parity of the first {@code count} bits after them. */
    void append(long[] words, int count) {
        if (length > 0) {
            Packed.put(words, count, remainder(words, count), length);
        }
    }

    /** Whether the first {@code count} bits, parity included, are consistent. */
    boolean passes(long[] words, int count) {
        return length == 0 || remainder(words, count) == 0;
    }

    private int remainder(long[] words, int count) {
        int state = 0;
        int at = 0;
        for (; at + Integer.SIZE <= count; at += Integer.SIZE) {
            int x = state ^ (int) (words[at >>> 6] >>> at);
            state = steps[768 + (x & 255)]
                    ^ steps[512 + (x >>> 8 & 255)]
                    ^ steps[256 + (x >>> 16 & 255)]
                    ^ steps[x >>> 24];
        }
        for (; at < count; at++) {
            state = step(state ^ Packed.bit(words, at));
        }
        return state;
    }

    private int step(int state) {
        return (state >>> 1) ^ (-(state & 1) & reflected);
    }
}
