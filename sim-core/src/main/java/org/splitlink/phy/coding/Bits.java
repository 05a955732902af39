package org.splitlink.phy.coding;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.random.RandomSource;

/** An immutable string of bits. */
public final class Bits {
    private final long[] words;
    private final int length;

    /** Takes over {@code words}, in which every bit from {@code length} on must be zero. */
    Bits(long[] words, int length) {
        this.words = words;
        this.length = length;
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

    public int length() {
        return length;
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

    long[] words() {
        return words;
    }

    public long hash64() {
        long hash = length;
        for (long word : words) {
            hash = RandomSource.mix(hash + 1) ^ word;
        }
        return RandomSource.mix(hash);
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(length);
        for (int at = 0; at < length; at += Long.SIZE) {
            out.writeLong(words[at / Long.SIZE]);
        }
    }

    public static Bits read(DataInput in) throws IOException {
        int length = in.readInt();
        if (length < 0) {
            throw new IOException("a bit string cannot have " + length + " bits");
        }
        long[] words = Packed.allocate(length);
        for (int at = 0; at < length; at += Long.SIZE) {
            Packed.put(words, at, in.readLong(), Math.min(Long.SIZE, length - at));
        }
        return new Bits(words, length);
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
