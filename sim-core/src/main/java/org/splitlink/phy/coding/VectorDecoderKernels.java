package org.splitlink.phy.coding;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** No vector passes between methods here, because one that the JIT does not inline would be boxed. */
public final class VectorDecoderKernels implements DecoderKernels {
    private static final int BITS = Math.min(512, ShortVector.SPECIES_PREFERRED.vectorBitSize());
    private static final VectorSpecies<Short> SHORTS = VectorSpecies.of(short.class, VectorShape.forBitSize(BITS));
    private static final VectorSpecies<Short> HALF = VectorSpecies.of(short.class, VectorShape.forBitSize(BITS / 2));
    private static final VectorSpecies<Float> FLOATS = SHORTS.withLanes(float.class);
    private static final VectorSpecies<Integer> INTS = SHORTS.withLanes(int.class);

    /** The left shift that takes bit i to the sign, for lane i. */
    private static final int[] TO_SIGN =
            IntStream.range(0, 16).map(lane -> 31 - lane).toArray();

    private final DecoderKernels scalar = new ScalarDecoderKernels();

    @Override
    public void accumulate(float[] llrs, long[] scrambling, int from, float[] buffer, int to, int count) {
        IntVector toSign = IntVector.fromArray(INTS, TO_SIGN, 0);
        int whole = FLOATS.loopBound(count);
        for (int i = 0; i < whole; i += FLOATS.length()) {
            IntVector.broadcast(INTS, (int) Packed.window(scrambling, from + i))
                    .lanewise(VectorOperators.LSHL, toSign)
                    .and(Integer.MIN_VALUE)
                    .lanewise(
                            VectorOperators.XOR,
                            FloatVector.fromArray(FLOATS, llrs, from + i).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .add(FloatVector.fromArray(FLOATS, buffer, to + i))
                    .intoArray(buffer, to + i);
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

    @Override
    public void iterate(IterationPlan plan, short[] memory, int lifting, int width) {
        ShortVector zero = ShortVector.zero(SHORTS);
        ShortVector knee = ShortVector.broadcast(SHORTS, KNEE);
        ShortVector highest = ShortVector.broadcast(SHORTS, LIMIT);
        ShortVector lowest = ShortVector.broadcast(SHORTS, (short) -LIMIT);
        int[] steps = plan.steps;
        for (int at = 0; at < plan.length; at += IterationPlan.STEP) {
            int out = steps[at + 1];
            int a = steps[at + 2];
            int b = steps[at + 3];
            // Loops that end on != are not split and unrolled, which would cost more than their few turns.
            if (steps[at] == IterationPlan.BOX_PLUS) {
                for (int i = 0; i != width; i += SHORTS.length()) {
                    ShortVector x = ShortVector.fromArray(SHORTS, memory, a + i);
                    ShortVector y = ShortVector.fromArray(SHORTS, memory, b + i);
                    ShortVector sum = x.add(y).abs();
                    ShortVector difference = x.sub(y).abs();
                    ShortVector up = knee.sub(sum).max(zero);
                    ShortVector down = knee.sub(difference).max(zero);
                    sum.sub(difference)
                            .lanewise(VectorOperators.ASHR, 1)
                            .add(up.mul(up).lanewise(VectorOperators.ASHR, KNEE_SHIFT))
                            .sub(down.mul(down).lanewise(VectorOperators.ASHR, KNEE_SHIFT))
                            .intoArray(memory, out + i);
                }
            } else if (steps[at] == IterationPlan.SUBTRACT) {
                for (int i = 0; i != width; i += SHORTS.length()) {
                    ShortVector.fromArray(SHORTS, memory, a + i)
                            .sub(ShortVector.fromArray(SHORTS, memory, b + i))
                            .intoArray(memory, out + i);
                }
            } else {
                int total = steps[at + 4];
                for (int i = 0; i != width; i += SHORTS.length()) {
                    ShortVector clipped = ShortVector.fromArray(SHORTS, memory, a + i)
                            .min(highest)
                            .max(lowest);
                    ShortVector sum = clipped.add(ShortVector.fromArray(SHORTS, memory, b + i));
                    clipped.intoArray(memory, out + i);
                    sum.intoArray(memory, total + i);
                    sum.intoArray(memory, total + lifting + i);
                }
            }
        }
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
