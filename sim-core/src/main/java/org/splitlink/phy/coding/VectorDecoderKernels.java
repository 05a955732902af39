package org.splitlink.phy.coding;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.splitlink.math.signal.Simd;

/** No vector passes between methods here, because one that the JIT does not inline would be boxed. */
public final class VectorDecoderKernels implements DecoderKernels {
    private static final int BITS = Math.min(512, ShortVector.SPECIES_PREFERRED.vectorBitSize());
    private static final VectorSpecies<Short> SHORTS = VectorSpecies.of(short.class, VectorShape.forBitSize(BITS));
    private static final VectorSpecies<Short> HALF = VectorSpecies.of(short.class, VectorShape.forBitSize(BITS / 2));
    private static final VectorSpecies<Float> FLOATS = SHORTS.withLanes(float.class);
    private static final VectorSpecies<Integer> INTS = SHORTS.withLanes(int.class);

    /** The left shift that takes bit i to the sign, for lane i. */
    private static final int[] TO_SIGN =
            IntStream.range(0, Integer.SIZE).map(lane -> 31 - lane).toArray();

    /** A mask that changes no offset. It tells the JIT that sums of offsets cannot overflow: see {@code Simd.index}. */
    private static final int OFFSETS = 0xfffff;

    private final DecoderKernels scalar = new ScalarDecoderKernels();

    @Override
    public void accumulate(float[] llrs, long[] scrambling, int from, float[] buffer, int to, int count) {
        int whole = count - count % Integer.SIZE;
        for (int i = 0; i != whole; i += Integer.SIZE) {
            int bits = (int) Packed.window(scrambling, from + i);
            int source = Simd.index(from + i);
            int target = Simd.index(to + i);
            for (int lane = 0; lane < Integer.SIZE; lane += FLOATS.length()) {
                IntVector.broadcast(INTS, bits)
                        .lanewise(VectorOperators.LSHL, IntVector.fromArray(INTS, TO_SIGN, lane))
                        .and(Integer.MIN_VALUE)
                        .lanewise(
                                VectorOperators.XOR,
                                FloatVector.fromArray(FLOATS, llrs, source + lane)
                                        .reinterpretAsInts())
                        .reinterpretAsFloats()
                        .add(FloatVector.fromArray(FLOATS, buffer, target + lane))
                        .intoArray(buffer, target + lane);
            }
        }
        scalar.accumulate(llrs, scrambling, from + whole, buffer, to + whole, count - whole);
    }

    @Override
    public void quantise(float[] llrs, int from, short[] out, int to, int count) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            IntVector rounded = FloatVector.fromArray(FLOATS, llrs, from + i)
                    .mul(UNIT)
                    .min(LIMIT)
                    .max(-LIMIT)
                    .add(ROUNDER)
                    .reinterpretAsInts();
            ((ShortVector) rounded.convertShape(VectorOperators.I2S, HALF, 0)).intoArray(out, to + i);
        }
    }

    /** Each of the two methods is longer than the 325 bytes that the JIT inlines. In one, their vectors would be boxed. */
    @Override
    public void iterate(IterationPlan plan, short[] memory, int lifting, int width) {
        for (int step = 0; step < plan.length; ) {
            step = answer(plan, gather(plan, step, memory, width), memory, lifting, width);
        }
    }

    /** Does the steps up to the next answer, and returns its position. */
    private static int gather(IterationPlan plan, int step, short[] memory, int width) {
        int[] steps = plan.steps;
        for (; steps[step] != IterationPlan.ANSWER; step += IterationPlan.STEP) {
            int extrinsic = steps[step + 1] & OFFSETS;
            int total = steps[step + 2] & OFFSETS;
            int message = steps[step + 3] & OFFSETS;
            int a = steps[step + 4] & OFFSETS;
            int b = steps[step + 5] & OFFSETS;

            // Loops that end on != are not split and unrolled, which would cost more than their few turns.
            if (steps[step] == IterationPlan.SUBTRACT) {
                for (int i = 0; i != width; i += LANES) {
                    for (int lane = 0; lane < LANES; lane += SHORTS.length()) {
                        int at = (i & OFFSETS) + lane;

                        ShortVector.fromArray(SHORTS, memory, total + at)
                                .sub(ShortVector.fromArray(SHORTS, memory, message + at))
                                .intoArray(memory, extrinsic + at);
                    }
                }
                continue;
            }
            ShortVector zero = ShortVector.zero(SHORTS);
            ShortVector knee = ShortVector.broadcast(SHORTS, KNEE);
            for (int i = 0; i != width; i += LANES) {
                for (int lane = 0; lane < LANES; lane += SHORTS.length()) {
                    int at = (i & OFFSETS) + lane;

                    ShortVector x = ShortVector.fromArray(SHORTS, memory, total + at)
                            .sub(ShortVector.fromArray(SHORTS, memory, message + at));
                    ShortVector y = ShortVector.fromArray(SHORTS, memory, a + at);
                    x.intoArray(memory, extrinsic + at);
                    ShortVector sum = x.add(y).abs();
                    ShortVector difference = x.sub(y).abs();
                    ShortVector up = knee.sub(sum).max(zero);
                    ShortVector down = knee.sub(difference).max(zero);
                    ShortVector both = sum.sub(difference)
                            .lanewise(VectorOperators.ASHR, 1)
                            .add(up.mul(up).lanewise(VectorOperators.ASHR, KNEE_SHIFT))
                            .sub(down.mul(down).lanewise(VectorOperators.ASHR, KNEE_SHIFT));
                    both.intoArray(memory, b + at);
                }
            }
        }
        return step;
    }

    /** Does a run of answers, and returns the position after it. */
    private static int answer(IterationPlan plan, int step, short[] memory, int lifting, int width) {
        int[] steps = plan.steps;
        for (; step < plan.length && steps[step] == IterationPlan.ANSWER; step += IterationPlan.STEP) {
            int extrinsic = steps[step + 1] & OFFSETS;
            int total = steps[step + 2] & OFFSETS;
            int message = steps[step + 3] & OFFSETS;
            int a = steps[step + 4] & OFFSETS;
            int b = steps[step + 5] & OFFSETS;
            int again = (total + lifting) & OFFSETS;
            ShortVector highest = ShortVector.broadcast(SHORTS, LIMIT);
            ShortVector lowest = ShortVector.broadcast(SHORTS, (short) -LIMIT);
            ShortVector zero = ShortVector.zero(SHORTS);
            ShortVector knee = ShortVector.broadcast(SHORTS, KNEE);
            for (int i = 0; i != width; i += LANES) {
                for (int lane = 0; lane < LANES; lane += SHORTS.length()) {
                    int at = (i & OFFSETS) + lane;

                    ShortVector x = ShortVector.fromArray(SHORTS, memory, a + at);
                    ShortVector y = ShortVector.fromArray(SHORTS, memory, b + at);
                    ShortVector sum = x.add(y).abs();
                    ShortVector difference = x.sub(y).abs();
                    ShortVector up = knee.sub(sum).max(zero);
                    ShortVector down = knee.sub(difference).max(zero);
                    ShortVector both = sum.sub(difference)
                            .lanewise(VectorOperators.ASHR, 1)
                            .add(up.mul(up).lanewise(VectorOperators.ASHR, KNEE_SHIFT))
                            .sub(down.mul(down).lanewise(VectorOperators.ASHR, KNEE_SHIFT))
                            .min(highest)
                            .max(lowest);

                    ShortVector updated = both.add(ShortVector.fromArray(SHORTS, memory, extrinsic + at));
                    both.intoArray(memory, message + at);
                    updated.intoArray(memory, total + at);
                    updated.intoArray(memory, again + at);
                }
            }
        }
        return step;
    }

    @Override
    public boolean evenParity(short[] memory, int[] operands, int count, int width) {
        for (int i = 0; i < width; i += SHORTS.length()) {
            ShortVector parity = ShortVector.zero(SHORTS);
            for (int operand = 0; operand < count; operand++) {
                parity = ShortVector.fromArray(SHORTS, memory, operands[operand] + i)
                        .lanewise(VectorOperators.XOR, parity);
            }
            if (ShortVector.zero(SHORTS).compare(VectorOperators.GT, parity).anyTrue()) {
                return false;
            }
        }
        return true;
    }
}
