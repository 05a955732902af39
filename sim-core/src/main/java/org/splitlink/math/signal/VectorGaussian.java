package org.splitlink.math.signal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.splitlink.math.signal.BlockArray.LANES;
import static org.splitlink.math.signal.BlockArray.ROW;
import static org.splitlink.math.signal.Simd.index;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.splitlink.math.random.Threefry;

/**
 * {@link Threefry} and {@link BoxMuller} on the Vector API. Each step waits for the one before, so two vectors go through
 * the loops side by side, and the loops are short: the processor then overlaps several turns. Between the loops,
 * Threefry's two words lie in the bits of a row's real and imaginary part.
 *
 * <p>The loops look alike but share no helper, for the reason that {@link VectorTileKernels} gives.
 */
final class VectorGaussian {
    private static final VectorSpecies<Float> FLOATS = VectorTileKernels.FLOATS;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

    /** Where one vector is as wide as a tile, the second is the next row. Otherwise it is the next lanes. */
    private static final boolean TWO_ROWS = FLOATS.length() == LANES;

    private static final int SECOND = TWO_ROWS ? ROW : FLOATS.length();
    private static final int STEP = TWO_ROWS ? 2 * ROW : ROW;

    /** Rows that stay in the first-level cache between the loops. */
    private static final int CACHED_ROWS = 64;

    /** Room for an odd number of rows and the one that completes their last pair. */
    private static final ThreadLocal<BlockArray> SPARE =
            ThreadLocal.withInitial(() -> new BlockArray(CACHED_ROWS, LANES));

    /** Every entry's lane and row, as two words. */
    private static final BlockArray COUNTERS = counters();

    private VectorGaussian() {}

    private static BlockArray counters() {
        BlockArray counters = new BlockArray(CACHED_ROWS, LANES);
        for (int row = 0; row < counters.rows(); row++) {
            for (int lane = 0; lane < LANES; lane++) {
                counters.set(row, lane, Float.intBitsToFloat(lane), Float.intBitsToFloat(row));
            }
        }
        return counters;
    }

    static void fill(long key, int firstBlock, int firstRow, int rows, float amplitude, float[] out, int outAt) {
        for (int row = 0; row < rows; row += CACHED_ROWS) {
            int count = Math.min(CACHED_ROWS, rows - row);
            if (TWO_ROWS && count % 2 == 1) {
                BlockArray spare = SPARE.get();
                fillPairs(key, firstBlock, firstRow + row, count + 1, amplitude, spare.values(), spare.offset(0, 0));
                System.arraycopy(spare.values(), spare.offset(0, 0), out, outAt + row * ROW, count * ROW);
            } else {
                fillPairs(key, firstBlock, firstRow + row, count, amplitude, out, outAt + row * ROW);
            }
        }
    }

    private static void fillPairs(
            long key, int firstBlock, int firstRow, int rows, float amplitude, float[] out, int outAt) {
        int key0 = (int) key;
        int key1 = (int) (key >>> 32);
        int key2 = Threefry.KEY_PARITY ^ key0 ^ key1;
        for (int lane = 0; lane < LANES; lane += 2 * FLOATS.length()) {
            int from = outAt + lane;
            int end = from + rows * ROW;
            oddRounds(
                    firstBlock + key0,
                    firstRow + key1,
                    COUNTERS.values(),
                    COUNTERS.offset(0, 0) + lane,
                    out,
                    from,
                    end);
            evenRounds(key1, key2 + 1, out, from, end);
            oddRounds(key2, key0 + 2, out, from, out, from, end);
            lastRound(key0, key1 + 3, out, from, end);
            squaredRadii(out, from, end);
            variates(amplitude, out, from, end);
        }
    }

    /** Adds a key to the words, and does the first or the third group of four rounds. */
    private static void oddRounds(int keyX, int keyY, float[] in, int inAt, float[] out, int from, int end) {
        for (int row = from; row != end; row += STEP, inAt += STEP) {
            int at = index(row);
            int source = index(inAt);
            IntVector x0 = FloatVector.fromArray(FLOATS, in, source)
                    .reinterpretAsInts()
                    .add(keyX);
            IntVector x1 = FloatVector.fromArray(FLOATS, in, source + SECOND)
                    .reinterpretAsInts()
                    .add(keyX);
            IntVector y0 = FloatVector.fromArray(FLOATS, in, source + LANES)
                    .reinterpretAsInts()
                    .add(keyY);
            IntVector y1 = FloatVector.fromArray(FLOATS, in, source + SECOND + LANES)
                    .reinterpretAsInts()
                    .add(keyY);
            x0 = x0.add(y0);
            x1 = x1.add(y1);
            y0 = y0.lanewise(LSHL, 13).or(y0.lanewise(LSHR, 19)).lanewise(XOR, x0);
            y1 = y1.lanewise(LSHL, 13).or(y1.lanewise(LSHR, 19)).lanewise(XOR, x1);
            x0 = x0.add(y0);
            x1 = x1.add(y1);
            y0 = y0.lanewise(LSHL, 15).or(y0.lanewise(LSHR, 17)).lanewise(XOR, x0);
            y1 = y1.lanewise(LSHL, 15).or(y1.lanewise(LSHR, 17)).lanewise(XOR, x1);
            x0 = x0.add(y0);
            x1 = x1.add(y1);
            y0 = y0.lanewise(LSHL, 26).or(y0.lanewise(LSHR, 6)).lanewise(XOR, x0);
            y1 = y1.lanewise(LSHL, 26).or(y1.lanewise(LSHR, 6)).lanewise(XOR, x1);
            x0 = x0.add(y0);
            x1 = x1.add(y1);
            y0 = y0.lanewise(LSHL, 6).or(y0.lanewise(LSHR, 26)).lanewise(XOR, x0);
            y1 = y1.lanewise(LSHL, 6).or(y1.lanewise(LSHR, 26)).lanewise(XOR, x1);
            x0.reinterpretAsFloats().intoArray(out, at);
            x1.reinterpretAsFloats().intoArray(out, at + SECOND);
            y0.reinterpretAsFloats().intoArray(out, at + LANES);
            y1.reinterpretAsFloats().intoArray(out, at + SECOND + LANES);
        }
    }

    /** The same for the second group. */
    private static void evenRounds(int keyX, int keyY, float[] out, int from, int end) {
        for (int row = from; row != end; row += STEP) {
            int at = index(row);
            IntVector x0 =
                    FloatVector.fromArray(FLOATS, out, at).reinterpretAsInts().add(keyX);
            IntVector x1 = FloatVector.fromArray(FLOATS, out, at + SECOND)
                    .reinterpretAsInts()
                    .add(keyX);
            IntVector y0 = FloatVector.fromArray(FLOATS, out, at + LANES)
                    .reinterpretAsInts()
                    .add(keyY);
            IntVector y1 = FloatVector.fromArray(FLOATS, out, at + SECOND + LANES)
                    .reinterpretAsInts()
                    .add(keyY);
            x0 = x0.add(y0);
            x1 = x1.add(y1);
            y0 = y0.lanewise(LSHL, 17).or(y0.lanewise(LSHR, 15)).lanewise(XOR, x0);
            y1 = y1.lanewise(LSHL, 17).or(y1.lanewise(LSHR, 15)).lanewise(XOR, x1);
            x0 = x0.add(y0);
            x1 = x1.add(y1);
            y0 = y0.lanewise(LSHL, 29).or(y0.lanewise(LSHR, 3)).lanewise(XOR, x0);
            y1 = y1.lanewise(LSHL, 29).or(y1.lanewise(LSHR, 3)).lanewise(XOR, x1);
            x0 = x0.add(y0);
            x1 = x1.add(y1);
            y0 = y0.lanewise(LSHL, 16).or(y0.lanewise(LSHR, 16)).lanewise(XOR, x0);
            y1 = y1.lanewise(LSHL, 16).or(y1.lanewise(LSHR, 16)).lanewise(XOR, x1);
            x0 = x0.add(y0);
            x1 = x1.add(y1);
            y0 = y0.lanewise(LSHL, 24).or(y0.lanewise(LSHR, 8)).lanewise(XOR, x0);
            y1 = y1.lanewise(LSHL, 24).or(y1.lanewise(LSHR, 8)).lanewise(XOR, x1);
            x0.reinterpretAsFloats().intoArray(out, at);
            x1.reinterpretAsFloats().intoArray(out, at + SECOND);
            y0.reinterpretAsFloats().intoArray(out, at + LANES);
            y1.reinterpretAsFloats().intoArray(out, at + SECOND + LANES);
        }
    }

    /** Also turns the first word into the {@code bits} of {@link BoxMuller#radius}. */
    private static void lastRound(int keyX, int keyY, float[] out, int from, int end) {
        for (int row = from; row != end; row += STEP) {
            int at = index(row);
            IntVector x0 =
                    FloatVector.fromArray(FLOATS, out, at).reinterpretAsInts().add(keyX);
            IntVector x1 = FloatVector.fromArray(FLOATS, out, at + SECOND)
                    .reinterpretAsInts()
                    .add(keyX);
            IntVector y0 = FloatVector.fromArray(FLOATS, out, at + LANES)
                    .reinterpretAsInts()
                    .add(keyY);
            IntVector y1 = FloatVector.fromArray(FLOATS, out, at + SECOND + LANES)
                    .reinterpretAsInts()
                    .add(keyY);
            x0 = x0.add(y0);
            x1 = x1.add(y1);
            y0 = y0.lanewise(LSHL, 17).or(y0.lanewise(LSHR, 15)).lanewise(XOR, x0);
            y1 = y1.lanewise(LSHL, 17).or(y1.lanewise(LSHR, 15)).lanewise(XOR, x1);
            x0 = ((FloatVector) x0.lanewise(LSHR, 1).or(1).convert(I2F, 0))
                    .reinterpretAsInts()
                    .sub(BoxMuller.ROOT_HALF);
            x1 = ((FloatVector) x1.lanewise(LSHR, 1).or(1).convert(I2F, 0))
                    .reinterpretAsInts()
                    .sub(BoxMuller.ROOT_HALF);
            x0.reinterpretAsFloats().intoArray(out, at);
            x1.reinterpretAsFloats().intoArray(out, at + SECOND);
            y0.reinterpretAsFloats().intoArray(out, at + LANES);
            y1.reinterpretAsFloats().intoArray(out, at + SECOND + LANES);
        }
    }

    /** Replaces those bits by the square of the radius. */
    private static void squaredRadii(float[] out, int from, int end) {
        for (int row = from; row != end; row += STEP) {
            int at = index(row);
            IntVector bits0 = FloatVector.fromArray(FLOATS, out, at).reinterpretAsInts();
            IntVector bits1 = FloatVector.fromArray(FLOATS, out, at + SECOND).reinterpretAsInts();
            FloatVector t0 = bits0.and(BoxMuller.MANTISSA)
                    .add(BoxMuller.ROOT_HALF)
                    .reinterpretAsFloats()
                    .sub(1);
            FloatVector t1 = bits1.and(BoxMuller.MANTISSA)
                    .add(BoxMuller.ROOT_HALF)
                    .reinterpretAsFloats()
                    .sub(1);
            FloatVector log0 = t0.fma(BoxMuller.LOG_7, BoxMuller.LOG_6)
                    .fma(t0, FloatVector.broadcast(FLOATS, BoxMuller.LOG_5))
                    .fma(t0, FloatVector.broadcast(FLOATS, BoxMuller.LOG_4))
                    .fma(t0, FloatVector.broadcast(FLOATS, BoxMuller.LOG_3))
                    .fma(t0, FloatVector.broadcast(FLOATS, BoxMuller.LOG_2))
                    .fma(t0, FloatVector.broadcast(FLOATS, BoxMuller.LOG_1))
                    .fma(t0, FloatVector.broadcast(FLOATS, BoxMuller.LOG_0));
            FloatVector log1 = t1.fma(BoxMuller.LOG_7, BoxMuller.LOG_6)
                    .fma(t1, FloatVector.broadcast(FLOATS, BoxMuller.LOG_5))
                    .fma(t1, FloatVector.broadcast(FLOATS, BoxMuller.LOG_4))
                    .fma(t1, FloatVector.broadcast(FLOATS, BoxMuller.LOG_3))
                    .fma(t1, FloatVector.broadcast(FLOATS, BoxMuller.LOG_2))
                    .fma(t1, FloatVector.broadcast(FLOATS, BoxMuller.LOG_1))
                    .fma(t1, FloatVector.broadcast(FLOATS, BoxMuller.LOG_0));
            FloatVector halvings0 = (FloatVector)
                    IntVector.broadcast(INTS, 31).sub(bits0.lanewise(ASHR, 23)).convert(I2F, 0);
            FloatVector halvings1 = (FloatVector)
                    IntVector.broadcast(INTS, 31).sub(bits1.lanewise(ASHR, 23)).convert(I2F, 0);
            FloatVector square0 = halvings0.fma(FloatVector.broadcast(FLOATS, BoxMuller.LN_2), log0.mul(t0));
            FloatVector square1 = halvings1.fma(FloatVector.broadcast(FLOATS, BoxMuller.LN_2), log1.mul(t1));
            square0.intoArray(out, at);
            square1.intoArray(out, at + SECOND);
        }
    }

    /** The rest of {@link BoxMuller#write}, from the squared radius and the second word. */
    private static void variates(float amplitude, float[] out, int from, int end) {
        for (int row = from; row != end; row += STEP) {
            int at = index(row);
            IntVector word0 = FloatVector.fromArray(FLOATS, out, at + LANES).reinterpretAsInts();
            IntVector word1 =
                    FloatVector.fromArray(FLOATS, out, at + SECOND + LANES).reinterpretAsInts();
            FloatVector radius0 = FloatVector.fromArray(FLOATS, out, at)
                    .sqrt()
                    .mul(word0.and(Integer.MIN_VALUE)
                            .lanewise(XOR, Float.floatToRawIntBits(amplitude))
                            .reinterpretAsFloats());
            FloatVector radius1 = FloatVector.fromArray(FLOATS, out, at + SECOND)
                    .sqrt()
                    .mul(word1.and(Integer.MIN_VALUE)
                            .lanewise(XOR, Float.floatToRawIntBits(amplitude))
                            .reinterpretAsFloats());
            FloatVector x0 = ((FloatVector) word0.lanewise(LSHL, 1).or(1).convert(I2F, 0)).mul(0x1p-31f);
            FloatVector x1 = ((FloatVector) word1.lanewise(LSHL, 1).or(1).convert(I2F, 0)).mul(0x1p-31f);
            FloatVector square0 = x0.mul(x0);
            FloatVector square1 = x1.mul(x1);
            FloatVector sin0 = square0.fma(BoxMuller.SIN_4, BoxMuller.SIN_3)
                    .fma(square0, FloatVector.broadcast(FLOATS, BoxMuller.SIN_2))
                    .fma(square0, FloatVector.broadcast(FLOATS, BoxMuller.SIN_1))
                    .fma(square0, FloatVector.broadcast(FLOATS, BoxMuller.SIN_0));
            FloatVector sin1 = square1.fma(BoxMuller.SIN_4, BoxMuller.SIN_3)
                    .fma(square1, FloatVector.broadcast(FLOATS, BoxMuller.SIN_2))
                    .fma(square1, FloatVector.broadcast(FLOATS, BoxMuller.SIN_1))
                    .fma(square1, FloatVector.broadcast(FLOATS, BoxMuller.SIN_0));
            FloatVector cos0 = square0.fma(BoxMuller.COS_4, BoxMuller.COS_3)
                    .fma(square0, FloatVector.broadcast(FLOATS, BoxMuller.COS_2))
                    .fma(square0, FloatVector.broadcast(FLOATS, BoxMuller.COS_1))
                    .fma(square0, FloatVector.broadcast(FLOATS, BoxMuller.COS_0));
            FloatVector cos1 = square1.fma(BoxMuller.COS_4, BoxMuller.COS_3)
                    .fma(square1, FloatVector.broadcast(FLOATS, BoxMuller.COS_2))
                    .fma(square1, FloatVector.broadcast(FLOATS, BoxMuller.COS_1))
                    .fma(square1, FloatVector.broadcast(FLOATS, BoxMuller.COS_0));
            cos0.mul(radius0).intoArray(out, at);
            cos1.mul(radius1).intoArray(out, at + SECOND);
            sin0.mul(x0).mul(radius0).intoArray(out, at + LANES);
            sin1.mul(x1).mul(radius1).intoArray(out, at + SECOND + LANES);
        }
    }
}
