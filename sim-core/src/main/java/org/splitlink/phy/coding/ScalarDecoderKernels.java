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
            switch (steps[at]) {
                case IterationPlan.SUBTRACT -> subtract(memory, steps[at + 1], steps[at + 2], steps[at + 3], width);
                case IterationPlan.BOX_PLUS -> boxPlus(memory, steps[at + 1], steps[at + 2], steps[at + 3], width);
                default -> update(memory, steps[at + 1], steps[at + 2], steps[at + 3], steps[at + 4], lifting, width);
            }
        }
    }

    private static void subtract(short[] memory, int out, int a, int b, int width) {
        for (int i = 0; i < width; i++) {
            memory[out + i] = (short) (memory[a + i] - memory[b + i]);
        }
    }

    private static void boxPlus(short[] memory, int out, int a, int b, int width) {
        for (int i = 0; i < width; i++) {
            int sum = Math.abs(memory[a + i] + memory[b + i]);
            int difference = Math.abs(memory[a + i] - memory[b + i]);
            memory[out + i] = (short) (((sum - difference) >> 1) + correction(sum) - correction(difference));
        }
    }

    private static int correction(int magnitude) {
        int below = KNEE - magnitude;
        return ((below * below) >> KNEE_SHIFT) & ~(below >> 31);
    }

    private static void update(
            short[] memory, int message, int fresh, int extrinsic, int total, int lifting, int width) {
        for (int i = 0; i < width; i++) {
            short clipped = (short) Math.max(-LIMIT, Math.min(LIMIT, memory[fresh + i]));
            short sum = (short) (clipped + memory[extrinsic + i]);
            memory[message + i] = clipped;
            memory[total + i] = sum;
            memory[total + lifting + i] = sum;
        }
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
