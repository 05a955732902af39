package org.splitlink.traces.query;

/** The mean and extremes of one figure. Values that do not apply are left out. */
public final class FigureStatistics {
    private long count;
    private double sum;
    private float least = Float.NaN;
    private float greatest = Float.NaN;
    private long leastBlock;
    private long greatestBlock;

    void add(long firstBlock, float[] values) {
        for (int i = 0; i < values.length; i++) {
            float value = values[i];
            if (Float.isNaN(value)) {
                continue;
            }
            if (count == 0 || value < least) {
                least = value;
                leastBlock = firstBlock + i;
            }
            if (count == 0 || value > greatest) {
                greatest = value;
                greatestBlock = firstBlock + i;
            }
            sum += value;
            count++;
        }
    }

    /** Takes in the values of another form's figure. */
    public void add(FigureStatistics other) {
        if (other.count == 0) {
            return;
        }
        if (count == 0 || other.least < least || (other.least == least && other.leastBlock < leastBlock)) {
            least = other.least;
            leastBlock = other.leastBlock;
        }
        if (count == 0
                || other.greatest > greatest
                || (other.greatest == greatest && other.greatestBlock < greatestBlock)) {
            greatest = other.greatest;
            greatestBlock = other.greatestBlock;
        }
        sum += other.sum;
        count += other.count;
    }

    public long count() {
        return count;
    }

    public double sum() {
        return sum;
    }

    /** NaN if there is no value, as are the extremes. */
    public double mean() {
        return sum / count;
    }

    public float least() {
        return least;
    }

    /** The first block with the least value. */
    public long leastBlock() {
        return leastBlock;
    }

    public float greatest() {
        return greatest;
    }

    public long greatestBlock() {
        return greatestBlock;
    }
}
