package org.splitlink.phy.modulation;

import java.util.Arrays;
import org.splitlink.math.signal.BlockArray;

/** What a receiver takes a stream's channel to be in each block: y = gain·s + CN(0, noise), with unit-power s. */
public final class ChannelState {
    /** An SINR of 40 dB makes every bit of 256-QAM certain. Claiming no more keeps LLRs finite. */
    private static final double MAX_SINR = 1e4;

    // By block, padded to whole tiles: gain/noise and |gain|²/noise.
    final float[] weightReal;
    final float[] weightImaginary;
    final float[] sinr;

    private final double[] noises;

    public ChannelState(int blocks) {
        noises = new double[blocks];
        int padded = blocks + BlockArray.LANES;
        weightReal = new float[padded];
        weightImaginary = new float[padded];
        sinr = new float[padded];
    }

    public int blocks() {
        return noises.length;
    }

    public void set(int block, double gainReal, double gainImaginary, double noise) {
        double power = gainReal * gainReal + gainImaginary * gainImaginary;
        double floored = Math.max(noise, Math.max(power / MAX_SINR, Float.MIN_NORMAL));
        noises[block] = floored;
        weightReal[block] = (float) (gainReal / floored);
        weightImaginary[block] = (float) (gainImaginary / floored);
        sinr[block] = (float) (power / floored);
    }

    public void fill(double gainReal, double gainImaginary, double noise) {
        set(0, gainReal, gainImaginary, noise);
        Arrays.fill(weightReal, weightReal[0]);
        Arrays.fill(weightImaginary, weightImaginary[0]);
        Arrays.fill(sinr, sinr[0]);
        Arrays.fill(noises, noises[0]);
    }

    public double gainReal(int block) {
        return weightReal[block] * noises[block];
    }

    public double gainImaginary(int block) {
        return weightImaginary[block] * noises[block];
    }

    public double noise(int block) {
        return noises[block];
    }
}
