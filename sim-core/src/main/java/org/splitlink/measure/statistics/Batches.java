package org.splitlink.measure.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Sums of a few quantities over consecutive batches of blocks, in bounded memory. A batch starts as one block, and
 * neighbours merge whenever the batches run out. Where a batch ends depends on the count of blocks alone.
 */
public final class Batches {
    /**
     * Full batches of {@code batchBlocks} blocks each, and then an open one.
     *
     * @param sums batch by batch
     */
    public record State(int full, long batchBlocks, long openBlocks, double[] sums) {
        public long blocks() {
            return full * batchBlocks + openBlocks;
        }
    }

    record Batch(long blocks, double[] sums) {}

    private final int width;
    private final int capacity;
    private double[] sums;
    private int full;
    private long batchBlocks = 1;
    private long openBlocks;

    /** Keeps {@code width} sums for each of at most {@code capacity} batches, an even number. */
    public Batches(int width, int capacity) {
        this.width = width;
        this.capacity = capacity;
        sums = new double[width];
    }

    public long blocks() {
        return full * batchBlocks + openBlocks;
    }

    /** How many more blocks the open batch takes. */
    long room() {
        return batchBlocks - openBlocks;
    }

    /** The storage. Add to the entries from {@link #open} on, then call {@link #advance}. */
    double[] sums() {
        return sums;
    }

    int open() {
        return full * width;
    }

    /** Counts blocks that were added to the open batch, at most {@link #room}. */
    void advance(int blocks) {
        openBlocks += blocks;
        if (openBlocks < batchBlocks) {
            return;
        }
        openBlocks = 0;
        full++;
        if (full == capacity) {
            mergeNeighbours();
        } else if (open() == sums.length) {
            sums = Arrays.copyOf(sums, Math.min(8 * full, capacity) * width);
        }
    }

    /** Adds one column of values, by block, to each sum but the last, which counts the blocks. */
    public void addCounted(int blocks, double[]... columns) {
        int block = 0;
        while (block < blocks) {
            int count = (int) Math.min(room(), blocks - block);
            for (int column = 0; column < columns.length; column++) {
                double sum = sums[open() + column];
                for (int i = block; i < block + count; i++) {
                    sum += columns[column][i];
                }
                sums[open() + column] = sum;
            }
            sums[open() + columns.length] += count;
            block += count;
            advance(count);
        }
    }

    private void mergeNeighbours() {
        full /= 2;
        batchBlocks *= 2;
        for (int batch = 0; batch < full; batch++) {
            for (int i = 0; i < width; i++) {
                sums[batch * width + i] = sums[2 * batch * width + i] + sums[(2 * batch + 1) * width + i];
            }
        }
        Arrays.fill(sums, open(), sums.length, 0);
    }

    /** Merges neighbours until at most {@code most} batches are left. */
    void coarsen(int most) {
        while (count() > most) {
            if (full % 2 == 1) {
                // The odd batch becomes the start of the open one.
                full--;
                openBlocks += batchBlocks;
                for (int i = open(); i < open() + width; i++) {
                    sums[i] += sums[i + width];
                }
            }
            double[] unfinished = Arrays.copyOfRange(sums, open(), open() + width);
            mergeNeighbours();
            System.arraycopy(unfinished, 0, sums, open(), width);
        }
    }

    public State state() {
        return new State(full, batchBlocks, openBlocks, Arrays.copyOf(sums, count() * width));
    }

    /** Replaces the contents with the state of batches of the same shape. */
    public void restore(State state) {
        full = state.full();
        batchBlocks = state.batchBlocks();
        openBlocks = state.openBlocks();
        sums = Arrays.copyOf(state.sums(), open() + width);
    }

    List<Batch> list() {
        List<Batch> list = new ArrayList<>();
        for (int batch = 0; batch < count(); batch++) {
            list.add(new Batch(
                    batch < full ? batchBlocks : openBlocks,
                    Arrays.copyOfRange(sums, batch * width, (batch + 1) * width)));
        }
        return list;
    }

    private int count() {
        return openBlocks > 0 ? full + 1 : full;
    }

    public double[] totals() {
        double[] totals = new double[width];
        for (int batch = 0; batch < count(); batch++) {
            for (int i = 0; i < width; i++) {
                totals[i] += sums[batch * width + i];
            }
        }
        return totals;
    }

    /**
     * A statistic of the totals, with its error from leaving out one batch at a time (the jackknife).
     *
     * @param statistic must not change when all totals are scaled alike
     */
    public Estimate estimate(ToDoubleFunction<double[]> statistic) {
        double[] totals = totals();
        double value = statistic.applyAsDouble(totals);
        double[] withoutOne = new double[count()];
        double[] rest = new double[width];
        for (int batch = 0; batch < withoutOne.length; batch++) {
            for (int i = 0; i < width; i++) {
                rest[i] = totals[i] - sums[batch * width + i];
            }
            withoutOne[batch] = statistic.applyAsDouble(rest);
        }
        return Estimate.ofJackknife(value, withoutOne);
    }
}
