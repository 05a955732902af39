package org.splitlink.phy.modulation;

import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.coding.Packed;

/** The definition of each kernel, and the path for JVMs without the Vector API. */
final class ScalarSymbolKernels implements SymbolKernels {
    @Override
    public void map(Modulation modulation, long[][] planes, BlockArray symbols) {
        for (int row = 0, symbol = 0; row < symbols.rows(); row++) {
            for (int block = 0; block < symbols.blocks(); block++, symbol++) {
                int real = 0;
                int imaginary = 0;
                for (int bit = 0; bit < modulation.bitsPerAxis(); bit++) {
                    real |= Packed.bit(planes[2 * bit], symbol) << bit;
                    imaginary |= Packed.bit(planes[2 * bit + 1], symbol) << bit;
                }
                symbols.set(row, block, modulation.level(real), modulation.level(imaginary));
            }
        }
    }

    @Override
    public void match(BlockArray samples, ChannelState state, float scale, float[] real, float[] imaginary) {
        for (int row = 0, symbol = 0; row < samples.rows(); row++) {
            for (int block = 0; block < samples.blocks(); block++, symbol++) {
                float x = samples.real(row, block);
                float y = samples.imaginary(row, block);
                real[symbol] = (x * state.weightReal[block] + y * state.weightImaginary[block]) * scale;
                imaginary[symbol] = (y * state.weightReal[block] - x * state.weightImaginary[block]) * scale;
            }
        }
    }

    @Override
    public void metric(float level, float[] matched, float[] sinr, int from, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = matched[from + i] * (2 * level) - sinr[from + i] * (level * level);
        }
    }

    @Override
    public void logSum(float[] a, float[] b, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            // Maxima are written through absolute values, which cost less than Java's care for NaN and −0.
            float distance = Math.abs(a[i] - b[i]);
            float below = REACH - distance;
            float twice = below + Math.abs(below);
            out[i] = (a[i] + b[i] + distance) * 0.5f + twice * twice * (twice * (CUBIC / 8));
        }
    }

    @Override
    public void subtract(float[] a, float[] b, float[] out, int to, int count) {
        for (int i = 0; i < count; i++) {
            out[to + i] = a[i] - b[i];
        }
    }

    @Override
    public void correlateSoftly(float[] levels, BlockArray samples, ChannelState state, BlockArray sums) {
        for (int block = 0; block < samples.blocks(); block++) {
            float real = 0;
            float imaginary = 0;
            float energy = 0;
            float sinr = state.sinr[block];
            for (int half = 0; half < 2 * samples.rows(); half++) {
                // A quarter turn of the sample makes its imaginary axis the real one.
                float x = half % 2 == 0 ? samples.real(half / 2, block) : samples.imaginary(half / 2, block);
                float y = half % 2 == 0 ? samples.imaginary(half / 2, block) : -samples.real(half / 2, block);
                float matched = x * state.weightReal[block] + y * state.weightImaginary[block];
                float best = -Float.MAX_VALUE;
                for (float level : levels) {
                    best = Math.max(best, matched * (level / 32) - sinr * (level * level / 64));
                }
                float total = 0;
                float first = 0;
                float second = 0;
                for (float level : levels) {
                    float base = matched * (level / 32) - sinr * (level * level / 64) - best + 0.25f;
                    float weight = (base + Math.abs(base)) + 0.5f;
                    for (int squaring = 0; squaring < 5; squaring++) {
                        weight *= weight;
                    }
                    total += weight;
                    first += weight * level;
                    second += weight * (level * level);
                }
                real += x * (first / total);
                imaginary += y * (first / total);
                energy += second / total;
            }
            sums.set(0, block, real, imaginary);
            sums.set(1, block, sums.real(1, block), energy);
        }
    }
}
