package org.splitlink.phy.coding;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The Gold sequence of TS 38.211, 5.2.1, in the planes of {@link RateMatching}. It remembers its last answers. */
public final class Scrambler {
    private static final int DEGREE = 31;
    private static final int SKIPPED_BITS = 1600;

    /** New bits in one step: the highest tap is 3, so this many follow from the register alone. */
    private static final int STEP = 24;

    /**
     * c(n) is the sum of c(n − lag) over these lags. They are the terms of the product of the two registers'
     * polynomials, raised to the 32nd power, so that the shortest is more than a word of any plane.
     */
    private static final int[] LAGS = {29 * 32, 30 * 32, 56 * 32, 57 * 32, 58 * 32, 60 * 32, 61 * 32, 62 * 32};

    /** 1 MB holds a frame of 100 blocks for 50 streams of 256-QAM, or for 200 of QPSK. */
    private static final int REMEMBERED_WORDS = 1 << 17;

    private static final ThreadLocal<Scrambler> OF_THREAD = ThreadLocal.withInitial(Scrambler::new);

    private record Sequence(long[][] planes, int symbols) {
        int words() {
            return planes.length * planes[0].length;
        }
    }

    /** By c_init, the oldest first. */
    private final Map<Integer, Sequence> remembered = new LinkedHashMap<>();

    private int words;

    /** A frame's sender and all its decoders need the same sequences, and a lane runs them on one thread. */
    public static Scrambler ofThread() {
        return OF_THREAD.get();
    }

    /** Bit j of plane i is c(j·Q + i) for c_init = {@code id}. The planes must not be changed. */
    public long[][] planes(int id, int bitsPerSymbol, int symbols) {
        Sequence known = remembered.get(id);
        if (known != null && known.planes.length == bitsPerSymbol && known.symbols >= symbols) {
            return known.planes;
        }
        Iterator<Sequence> oldest = remembered.values().iterator();
        while (words > REMEMBERED_WORDS) {
            words -= oldest.next().words();
            oldest.remove();
        }
        Sequence made = new Sequence(generate(id, bitsPerSymbol, symbols), symbols);
        Sequence replaced = remembered.put(id, made);
        words += made.words() - (replaced == null ? 0 : replaced.words());
        return made.planes;
    }

    private static long[][] generate(int id, int bitsPerSymbol, int symbols) {
        long[][] planes = new long[bitsPerSymbol][];
        Arrays.setAll(planes, plane -> Packed.allocate(symbols));
        int firstWords = LAGS[LAGS.length - 1] / bitsPerSymbol / Long.SIZE + 1;
        shiftOut(id, planes, Math.min(symbols, firstWords * Long.SIZE));
        continueByWords(planes, firstWords, symbols);
        return planes;
    }

    /** Runs the two registers as the standard does. */
    private static void shiftOut(int id, long[][] planes, int symbols) {
        int first = 1;
        int second = id;
        for (int skipped = 0; skipped < SKIPPED_BITS; skipped += 16) {
            first = advance(first, first ^ first >>> 3, 16);
            second = advance(second, second ^ second >>> 1 ^ second >>> 2 ^ second >>> 3, 16);
        }
        for (int symbol = 0; symbol < symbols; ) {
            int bits = first ^ second;
            for (int used = 0; used < STEP; symbol++) {
                for (long[] plane : planes) {
                    plane[symbol >>> 6] |= (long) (bits >>> used++ & 1) << symbol;
                }
            }
            first = advance(first, first ^ first >>> 3, STEP);
            second = advance(second, second ^ second >>> 1 ^ second >>> 2 ^ second >>> 3, STEP);
        }
    }

    /** Squaring the polynomial doubles the lags, so ever longer runs of words follow from earlier words alone. */
    private static void continueByWords(long[][] planes, int firstWord, int symbols) {
        int bitsPerWord = planes.length * Long.SIZE;
        int words = (symbols + Long.SIZE - 1) / Long.SIZE;
        for (int word = firstWord, end; word < words; word = end) {
            int scale = Integer.highestOneBit(word * bitsPerWord / LAGS[LAGS.length - 1]);
            end = Math.min(words, word + scale * LAGS[0] / bitsPerWord);
            for (int plane = 0; plane < planes.length; plane++) {
                Arrays.fill(planes[plane], word, end, 0);
                for (int lag : LAGS) {
                    int position = word * bitsPerWord + plane - scale * lag;
                    Packed.xor(planes[position % planes.length], position / planes.length, planes[plane], word, end);
                }
            }
        }
    }

    private static int advance(int register, int feedback, int count) {
        return (register >>> count | feedback << (DEGREE - count)) & Integer.MAX_VALUE;
    }
}
