package org.splitlink.phy.coding;

/** The definition of each kernel, and the path for JVMs without the Vector API. */
final class ScalarDecoderKernels implements DecoderKernels {
    @Override
    public void accumulate(float[] llrs, long[] scrambling, int from, float[] buffer, int to, int count) {
        for (int i = 0; i < count; i++) {
            buffer[to + i] += llrs[from + i] * (1 - 2 * Packed.bit(scrambling, from + i));
        }
    }

    @Override
    public void quantise(float[] llrs, int from, short[] out, int to, int count) {
        for (int i = 0; i < count; i++) {
            float clipped = Math.max(-LIMIT, Math.min(LIMIT, llrs[from + i] * UNIT));
            out[to + i] = (short) Float.floatToRawIntBits(clipped + ROUNDER);
        }
    }

    @Override
    public void iterate(IterationPlan plan, short[] memory, int lifting, int width) {
        int[] steps = plan.steps;
        for (int at = 0; at < plan.length; at += IterationPlan.STEP) {
            int extrinsic = steps[at + 1];
            int total = steps[at + 2];
            int message = steps[at + 3];
            int a = steps[at + 4];
            int b = steps[at + 5];
            for (int i = 0; i < width; i++) {
                if (steps[at] == IterationPlan.ANSWER) {
                    memory[message + i] =
                            (short) Math.max(-LIMIT, Math.min(LIMIT, boxPlus(memory[a + i], memory[b + i])));
                    memory[total + i] = (short) (memory[message + i] + memory[extrinsic + i]);
                    memory[total + lifting + i] = memory[total + i];
                } else {
                    memory[extrinsic + i] = (short) (memory[total + i] - memory[message + i]);
                    if (steps[at] == IterationPlan.GATHER) {
                        memory[b + i] = boxPlus(memory[a + i], memory[extrinsic + i]);
                    }
                }
            }
        }
    }

    private static short boxPlus(short a, short b) {
        int sum = Math.abs(a + b);
        int difference = Math.abs(a - b);
        return (short) (((sum - difference) >> 1) + correction(sum) - correction(difference));
    }

    private static int correction(int magnitude) {
        int below = KNEE - magnitude;
        return ((below * below) >> KNEE_SHIFT) & ~(below >> 31);
    }

    @Override
    public boolean evenParity(short[] memory, int[] operands, int count, int width) {
        for (int i = 0; i < width; i++) {
            int parity = 0;
            for (int operand = 0; operand < count; operand++) {
                parity ^= memory[operands[operand] + i];
            }
            if (parity < 0) {
                return false;
            }
        }
        return true;
    }
}
