package org.splitlink.phy.modulation;

import static org.splitlink.math.signal.BlockArray.LANES;
import static org.splitlink.math.signal.Simd.index;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.coding.Packed;

/** No vector passes between methods here, because one that the JIT does not inline would be boxed. */
public final class VectorSymbolKernels implements SymbolKernels {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() > LANES ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

    /** The left shift that takes bit i to the sign, for lane i. */
    private static final int[] TO_SIGN =
            IntStream.range(0, LANES).map(lane -> 31 - lane).toArray();

    @Override
    public void map(Modulation modulation, long[][] planes, BlockArray symbols) {
        for (int block = 0; block < symbols.blocks(); block += LANES) {
            for (int axis = 0; axis < 2; axis++) {
                int to = symbols.offset(block / LANES, 0) + axis * LANES;
                for (int bit = modulation.bitsPerAxis() - 1, step = 1; bit >= 0; bit--, step *= 2) {
                    fold(planes[2 * bit + axis], block, step, bit == 0 ? modulation.unit() : 1, symbols, to);
                }
            }
        }
    }

    /** One step of {@link Modulation#level} down all rows: level = ±(step − level)·scale, from level 0 at step 1. */
    private static void fold(long[] plane, int block, int step, float scale, BlockArray symbols, int to) {

        FloatVector steps = FloatVector.broadcast(FLOATS, (float) step);
        // Masking, unlike a branch, gives the JIT one path whichever modulation it has seen. The first step also masks
        // the index, so that it does not wait for values that it has no use for.
        int kept = step == 1 ? 0 : -1;
        float[] values = symbols.values();
        int blocks = symbols.blocks();
        for (int row = 0; row < symbols.rows(); row++) {
            int bits = (int) Packed.window(plane, row * blocks + block);
            for (int lane = 0; lane < LANES; lane += FLOATS.length()) {
                int at = index(to + row * BlockArray.ROW) + lane;
                FloatVector level = FloatVector.fromArray(FLOATS, values, at & kept)
                        .reinterpretAsInts()
                        .and(kept)
                        .reinterpretAsFloats();
                IntVector.broadcast(INTS, bits)
                        .lanewise(VectorOperators.LSHL, IntVector.fromArray(INTS, TO_SIGN, lane))
                        .and(Integer.MIN_VALUE)
                        .lanewise(
                                VectorOperators.XOR, steps.sub(level).mul(scale).reinterpretAsInts())
                        .reinterpretAsFloats()
                        .intoArray(values, at);
            }
        }
    }

    @Override
    public void match(BlockArray samples, ChannelState state, float scale, float[] real, float[] imaginary) {
        float[] values = samples.values();
        int blocks = samples.blocks();
        float[] weightsReal = state.weightReal;
        float[] weightsImaginary = state.weightImaginary;
        int tileStep = samples.offset(1, 0) - samples.offset(0, 0);
        int end = samples.tiles() * LANES;
        // Lanes past the last block spill into the next rows, which overwrite them.
        for (int row = 0; row < samples.rows(); row++) {
            for (int block = 0, tile = samples.offset(0, row); block != end; block += LANES, tile += tileStep) {
                for (int lane = 0; lane < LANES; lane += FLOATS.length()) {
                    int from = index(tile) + lane;
                    int weight = index(block) + lane;
                    int to = index(row * blocks + block) + lane;
                    FloatVector weightReal = FloatVector.fromArray(FLOATS, weightsReal, weight);
                    FloatVector weightImaginary = FloatVector.fromArray(FLOATS, weightsImaginary, weight);
                    FloatVector x = FloatVector.fromArray(FLOATS, values, from);
                    FloatVector y = FloatVector.fromArray(FLOATS, values, from + LANES);
                    x.mul(weightReal).add(y.mul(weightImaginary)).mul(scale).intoArray(real, to);
                    y.mul(weightReal).sub(x.mul(weightImaginary)).mul(scale).intoArray(imaginary, to);
                }
            }
        }
    }

    @Override
    public void metric(float level, float[] matched, float[] sinr, int from, float[] out, int count) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, matched, from + i)
                    .mul(2 * level)
                    .sub(FloatVector.fromArray(FLOATS, sinr, from + i).mul(level * level))
                    .intoArray(out, i);
        }
    }

    @Override
    public void logSum(float[] a, float[] b, float[] out, int count) {
        FloatVector reach = FloatVector.broadcast(FLOATS, REACH);
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector x = FloatVector.fromArray(FLOATS, a, i);
            FloatVector y = FloatVector.fromArray(FLOATS, b, i);
            FloatVector distance = x.sub(y).abs();
            FloatVector below = reach.sub(distance);
            FloatVector twice = below.add(below.abs());
            x.add(y)
                    .add(distance)
                    .mul(0.5f)
                    .add(twice.mul(twice).mul(twice.mul(CUBIC / 8)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void subtract(float[] a, float[] b, float[] out, int to, int count) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, a, i)
                    .sub(FloatVector.fromArray(FLOATS, b, i))
                    .intoArray(out, to + i);
        }
    }

    @Override
    public void correlateSoftly(float[] levels, BlockArray samples, ChannelState state, BlockArray sums) {
        float[] values = samples.values();
        FloatVector zero = FloatVector.zero(FLOATS);
        // A sum that a loop carries is only ever an argument: see VectorTileKernels.
        FloatVector one = FloatVector.broadcast(FLOATS, 1f);
        for (int block = 0; block < samples.blocks(); block += FLOATS.length()) {
            FloatVector weightReal = FloatVector.fromArray(FLOATS, state.weightReal, block);
            FloatVector weightImaginary = FloatVector.fromArray(FLOATS, state.weightImaginary, block);
            FloatVector sinr = FloatVector.fromArray(FLOATS, state.sinr, block);
            FloatVector real = zero;
            FloatVector imaginary = zero;
            FloatVector energy = zero;
            int from = samples.offset(block / LANES, 0) + block % LANES;
            for (int half = 0; half < 2 * samples.rows(); half++) {
                FloatVector x = FloatVector.fromArray(FLOATS, values, from + half * LANES);
                FloatVector y = FloatVector.fromArray(FLOATS, values, from + (half ^ 1) * LANES)
                        .mul(1f - 2 * (half & 1));
                FloatVector matched = x.mul(weightReal).add(y.mul(weightImaginary));
                FloatVector best = FloatVector.broadcast(FLOATS, -Float.MAX_VALUE);
                for (float level : levels) {
                    best = matched.mul(level / 32)
                            .sub(sinr.mul(level * level / 64))
                            .max(best);
                }
                FloatVector total = zero;
                FloatVector first = zero;
                FloatVector second = zero;
                for (float level : levels) {
                    FloatVector base = matched.mul(level / 32)
                            .sub(sinr.mul(level * level / 64))
                            .sub(best)
                            .add(0.25f);
                    FloatVector weight = base.add(base.abs()).add(0.5f);
                    weight = weight.mul(weight);
                    weight = weight.mul(weight);
                    weight = weight.mul(weight);
                    weight = weight.mul(weight);
                    weight = weight.mul(weight);
                    total = weight.add(total);
                    first = weight.mul(level).add(first);
                    second = weight.mul(level * level).add(second);
                }
                FloatVector decision = one.mul(first).div(total);
                real = x.mul(decision).add(real);
                imaginary = y.mul(decision).add(imaginary);
                energy = one.mul(second).div(total).add(energy);
            }
            int to = sums.offset(block / LANES, 0) + block % LANES;
            real.intoArray(sums.values(), to);
            imaginary.intoArray(sums.values(), to + LANES);
            energy.intoArray(sums.values(), to + BlockArray.ROW + LANES);
        }
    }
}
