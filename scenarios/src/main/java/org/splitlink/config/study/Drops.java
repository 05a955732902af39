package org.splitlink.config.study;

import org.splitlink.math.random.RandomSource;

/** The seeds of random drops. A drop's seed fixes its users and its channels, at every point of a study. */
public final class Drops {
    /** Seeds stay below 2^53, where MATLAB, JSON readers and NumPy's floats hold them exactly. */
    private static final int SEED_BITS = 53;

    private Drops() {}

    /** Drop 0 is the scenario itself. */
    public static long seed(long scenarioSeed, int drop) {
        return drop == 0
                ? scenarioSeed
                : RandomSource.of(scenarioSeed).child("drop").child(drop).key() >>> (Long.SIZE - SEED_BITS);
    }
}
