package org.splitlink.phy.modulation;

import java.util.Arrays;
import java.util.Optional;

/**
 * The Gray-labelled square constellations of TS 38.211, 5.1, at unit mean power. Even bits of a symbol choose its real
 * part and odd bits its imaginary part.
 */
public enum Modulation {
    QPSK("QPSK", 2),
    QAM16("16-QAM", 4),
    QAM64("64-QAM", 6),
    QAM256("256-QAM", 8);

    private final String label;
    private final int bitsPerSymbol;
    private final float unit;

    Modulation(String label, int bitsPerSymbol) {
        this.label = label;
        this.bitsPerSymbol = bitsPerSymbol;
        this.unit = (float) Math.sqrt(1.5 / ((1 << bitsPerSymbol) - 1));
    }

    public static Optional<Modulation> withBits(int bitsPerSymbol) {
        return Arrays.stream(values())
                .filter(modulation -> modulation.bitsPerSymbol == bitsPerSymbol)
                .findFirst();
    }

    public String label() {
        return label;
    }

    public int bitsPerSymbol() {
        return bitsPerSymbol;
    }

    public int bitsPerAxis() {
        return bitsPerSymbol / 2;
    }

    /** The number of levels on one axis. */
    public int levels() {
        return 1 << bitsPerAxis();
    }

    /** The smallest level. The others are its odd multiples. */
    float unit() {
        return unit;
    }

    /** The level whose bit i is bit i of {@code bits}: s₀·(4 − s₁·(2 − s₂)) units for 64-QAM, with s = 1 − 2·bit. */
    public float level(int bits) {
        int level = 0;
        for (int bit = bitsPerAxis() - 1, step = 1; bit >= 0; bit--, step *= 2) {
            level = (1 - 2 * (bits >> bit & 1)) * (step - level);
        }
        return level * unit;
    }
}
