package org.splitlink.math.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** A node in the tree of random streams: {@code RandomSource.of(seed).child("channel").child(userName)}. */
public record RandomSource(long key) {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    public static RandomSource of(long seed) {
        return new RandomSource(mix(seed + GOLDEN_GAMMA));
    }

    public RandomSource child(long index) {
        return new RandomSource(mix(key + mix(index + GOLDEN_GAMMA)));
    }

    public RandomSource child(String label) {
        long hash = label.length();
        for (int i = 0; i < label.length(); i++) {
            hash = mix(hash + GOLDEN_GAMMA) ^ label.charAt(i);
        }
        return child(hash);
    }

    /** A sequential generator that starts at this address. */
    public UniformRandomProvider generator() {
        return new XoShiRo256PlusPlus(child(0).key, child(1).key, child(2).key, child(3).key);
    }

    /** The SplitMix64 finaliser: a bijection in which every input bit reaches every output bit. */
    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
