package org.splitlink.phy.coding;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.random.RandomSource;

/**
 * An immutable string of bits.
 *
 * @param words first bit lowest, and zero from {@code length} on. They must not be changed
 */
public record Bits(long[] words, int length) {
    public Bits {
        if (words.length != Packed.wordsFor(length)) {
            words = Arrays.copyOf(words, Packed.wordsFor(length));
        }
    }

    public static Bits random(int length, UniformRandomProvider random) {
        long[] words = Packed.allocate(length);
        for (int at = 0; at < length; at += Long.SIZE) {
            Packed.put(words, at, random.nextLong(), Math.min(Long.SIZE, length - at));
        }
        return new Bits(words, length);
    }

    public static Bits concat(List<Bits> parts) {
        int length = 0;
        for (Bits part : parts) {
            length = Math.addExact(length, part.length);
        }
        long[] words = Packed.allocate(length);
        int at = 0;
        for (Bits part : parts) {
            Packed.copy(part.words, 0, words, at, part.length);
            at += part.length;
        }
        return new Bits(words, length);
    }

    public Bits slice(int from, int count) {
        Objects.checkFromIndexSize(from, count, length);
        return copyOf(words, from, count);
    }

    static Bits copyOf(long[] source, int from, int count) {
        long[] words = Packed.allocate(count);
        Packed.copy(source, from, words, 0, count);
        return new Bits(words, count);
    }

    public boolean get(int index) {
        return Packed.bit(words, Objects.checkIndex(index, length)) != 0;
    }

    /** The number of places in which this differs from a string of the same length. */
    public int distance(Bits other) {
        int distance = 0;
        for (int word = 0; word < words.length; word++) {
            distance += Long.bitCount(words[word] ^ other.words[word]);
        }
        return distance;
    }

    public long hash64() {
        long hash = length;
        for (long word : words) {
            hash = RandomSource.mix(hash + 1) ^ word;
        }
        return RandomSource.mix(hash);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bits bits && length == bits.length && Arrays.equals(words, bits.words);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash64());
    }

    @Override
    public String toString() {
        return length + " bits with hash " + Long.toHexString(hash64());
    }
}
