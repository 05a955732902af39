package org.splitlink.measure.statistics;

import org.splitlink.math.signal.BlockArray;

/** Measures the mean and the variance of one stream's gain g at one user. The sums are those of g/√ρ. */
record GainMeter(Batches sums, double power) {
    /** The real part, the imaginary part, the squared magnitude, and the count of blocks. */
    static final int WIDTH = 4;

    /** Takes g/√ρ. */
    void add(BlockArray gains) {
        double[][] columns = new double[WIDTH - 1][gains.blocks()];
        for (int block = 0; block < gains.blocks(); block++) {
            double real = gains.real(0, block);
            double imaginary = gains.imaginary(0, block);
            columns[0][block] = real;
            columns[1][block] = imaginary;
            columns[2][block] = real * real + imaginary * imaginary;
        }
        sums.addCounted(gains.blocks(), columns);
    }

    /** |E g|/√ρ. */
    Estimate unitMean() {
        return sums.estimate(totals -> Math.sqrt(squaredMean(totals))).asMagnitude();
    }

    /** Var g/ρ. */
    Estimate unitVariance() {
        return sums.estimate(totals -> Math.max(0, totals[2] / totals[3] - squaredMean(totals)))
                .atLeastZero();
    }

    /** |E g|². */
    Estimate meanPower() {
        return unitMean().map(mean -> power * mean * mean);
    }

    Estimate variance() {
        return unitVariance().map(variance -> power * variance);
    }

    private static double squaredMean(double[] totals) {
        return (totals[0] * totals[0] + totals[1] * totals[1]) / (totals[3] * totals[3]);
    }
}
