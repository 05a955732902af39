package org.splitlink.measure.statistics;

/** Measures the ergodic bound: the SINR that gives the mean of the blocks' own rates. */
final class ErgodicSinr implements SinrStatistic {
    private static final int NATS = 0;
    private static final int BLOCKS = 1;

    @Override
    public int width() {
        return 2;
    }

    @Override
    public void add(BlockSums frame, int from, int to, double[] sums, int at) {
        float[] nats = frame.nats();
        for (int block = from; block < to && nats != null; block++) {
            sums[at + NATS] += nats[block];
        }
        sums[at + BLOCKS] += to - from;
    }

    @Override
    public double sinr(double[] sums, int at) {
        return sums[at + NATS] > 0 ? sinr(sums[at + NATS] / sums[at + BLOCKS]) : 0;
    }

    static double sinr(double nats) {
        return Math.min(SinrEstimate.LARGEST_SINR, StrictMath.expm1(Math.max(0, nats)));
    }

    @Override
    public Estimate withInterval(Estimate level, double[] totals) {
        return level.atLeastZero();
    }

    /** A block that fades loses no more than its own rate. */
    @Override
    public double withFades(double sinr, double probability) {
        return sinr((1 - probability) * StrictMath.log1p(sinr));
    }
}
