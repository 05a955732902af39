package org.splitlink.coding;

/** The cyclic redundancy checks of TS 38.212, 5.1. */
enum Crc {
    NONE(0, 0),
    CRC16(16, 0x1021),
    CRC24A(24, 0x864cfb),
    CRC24B(24, 0x800063);

    private static final int[][] BYTE_STEPS = byteSteps();

    private final int length;

    /** The generator without its leading term, highest power lowest, which is the order of packed bits. */
    private final int reflected;

    Crc(int length, int generator) {
        this.length = length;
        this.reflected = Integer.reverse(generator) >>> (Integer.SIZE - length);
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
        int[] steps = BYTE_STEPS[ordinal()];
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

    /** Entry 256·n + b of a check's table is the remainder of the byte b followed by n zero bytes. */
    private static int[][] byteSteps() {
        int[][] tables = new int[values().length][4 * 256];
        for (Crc crc : values()) {
            int[] table = tables[crc.ordinal()];
            for (int entry = 0; entry < table.length; entry++) {
                int state = entry < 256 ? entry : table[entry - 256];
                for (int bit = 0; bit < Byte.SIZE; bit++) {
                    state = crc.step(state);
                }
                table[entry] = state;
            }
        }
        return tables;
    }
}
