package org.splitlink.math.random;

/**
 * The counter-based generator Threefry-2x32 with 13 rounds (Salmon, Moraes, Dror and Shaw, 2011). It needs only
 * additions, rotations and exclusive ors on 32 bits, so it runs on vector lanes.
 */
public final class Threefry {
    /** The third key word is this, exclusive-ored with the other two. */
    public static final int KEY_PARITY = 0x1BD11BDA;

    private static final int ROUNDS = 13;
    private static final int[] ROTATIONS = {13, 15, 26, 6, 17, 29, 16, 24};

    private Threefry() {}

    /** The two random words at a counter. Word 0 of the key and of the result is the low half. */
    public static long at(long key, int counter0, int counter1) {
        int current = (int) key;
        int next = (int) (key >>> 32);
        int x = counter0 + current;
        int y = counter1 + next;
        for (int round = 1; round <= ROUNDS; round++) {
            x += y;
            y = Integer.rotateLeft(y, ROTATIONS[(round - 1) & 7]) ^ x;
            if (round % 4 == 0) {
                int third = KEY_PARITY ^ current ^ next;
                current = next;
                next = third;
                x += current;
                y += next + round / 4;
            }
        }
        return (long) y << 32 | Integer.toUnsignedLong(x);
    }
}
