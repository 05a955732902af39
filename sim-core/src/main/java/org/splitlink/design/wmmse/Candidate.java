package org.splitlink.design.wmmse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Every stream's precoder in one block, at any common scale. A stream that is off stays zero. */
final class Candidate {
    private final int length;
    private final double[] entries;
    private final boolean[] on;
    private double value;
    private double @Nullable [][] multipliers;

    /** With all streams off. */
    Candidate(int streams, int length) {
        this.length = length;
        entries = new double[2 * streams * length];
        on = new boolean[streams];
    }

    int streams() {
        return on.length;
    }

    /** Of a precoder. */
    int length() {
        return length;
    }

    /** The precoders in turn, as {@link Columns}. */
    double[] entries() {
        return entries;
    }

    int start(int stream) {
        return 2 * length * stream;
    }

    boolean isOn(int stream) {
        return on[stream];
    }

    void switchOn(int stream) {
        on[stream] = true;
    }

    void switchOff(int stream) {
        on[stream] = false;
        Arrays.fill(entries, start(stream), start(stream + 1), 0);
    }

    /** The weighted sum rate in nats, as last found. */
    double value() {
        return value;
    }

    void setValue(double newValue) {
        value = newValue;
    }

    /** By stream, those with which the last climb ended. A further climb starts from them. */
    double @Nullable [][] multipliers() {
        return multipliers;
    }

    void setMultipliers(double @Nullable [][] newMultipliers) {
        multipliers = newMultipliers;
    }

    Candidate copy() {
        Candidate copy = new Candidate(on.length, length);
        System.arraycopy(entries, 0, copy.entries, 0, entries.length);
        System.arraycopy(on, 0, copy.on, 0, on.length);
        copy.value = value;
        copy.multipliers = multipliers;
        return copy;
    }

    /** The precoders whose coordinates these are, in a basis that is given as rows. */
    Candidate expanded(double[][] basis) {
        Candidate full = new Candidate(on.length, basis[0].length / 2);
        for (int s = 0; s < on.length; s++) {
            full.on[s] = on[s];
            for (int i = 0, at = start(s); i < length && on[s]; i++, at++) {
                Columns.add(entries[at], entries[at + length], basis[i], full.entries, full.start(s), full.length);
            }
        }
        full.value = value;
        full.multipliers = multipliers;
        return full;
    }
}
