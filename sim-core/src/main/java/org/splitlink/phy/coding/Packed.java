package org.splitlink.phy.coding;

/** Bits in arrays of words, first bit lowest. Arrays have spare words, so 64 bits can be read from any position. */
public final class Packed {
    private Packed() {}

    public static long[] allocate(int bits) {
        return new long[wordsFor(bits)];
    }

    /** Returns {@code old} if it is long enough, and a new array if not. */
    static long[] reuse(long[] old, int bits) {
        return old.length >= wordsFor(bits) ? old : allocate(bits);
    }

    static int wordsFor(int bits) {
        return (bits >>> 6) + 3;
    }

    public static int bit(long[] words, int at) {
        return (int) (words[at >>> 6] >>> at) & 1;
    }

    /** The 64 bits that start at {@code at}. */
    public static long window(long[] words, int at) {
        int word = at >>> 6;
        return (words[word] >>> at) | (words[word + 1] << 1 << ~at);
    }

    /** Writes the lowest {@code count} bits of {@code value}, from 1 to 64 of them. */
    static void put(long[] words, int at, long value, int count) {
        long mask = -1L >>> -count;
        long bits = value & mask;
        int word = at >>> 6;
        words[word] = (words[word] & ~(mask << at)) | (bits << at);
        words[word + 1] = (words[word + 1] & ~(mask >>> 1 >>> ~at)) | (bits >>> 1 >>> ~at);
    }

    /** Adds the bits that start at {@code from} to whole words of the target. */
    static void xor(long[] source, int from, long[] target, int firstWord, int endWord) {
        int next = from >>> 6;
        long low = source[next];
        for (int word = firstWord; word < endWord; word++) {
            long high = source[++next];
            target[word] ^= (low >>> from) | (high << 1 << ~from);
            low = high;
        }
    }

    static void copy(long[] source, int from, long[] target, int to, int count) {
        int done = Math.min(count, -to & 63);
        if (done > 0) {
            put(target, to, window(source, from), done);
        }
        for (; count - done >= Long.SIZE; done += Long.SIZE) {
            target[(to + done) >>> 6] = window(source, from + done);
        }
        if (done < count) {
            put(target, to + done, window(source, from + done), count - done);
        }
    }
}
