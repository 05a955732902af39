package org.splitlink.measure.statistics;

/** Measures the hardening bound: wanted = |Σ y·s*|² / Σ|s|², and SINR = wanted / (Σ|y|² − wanted). */
final class CorrelationSinr implements SinrStatistic {
    private static final int REAL = 0;
    private static final int IMAGINARY = 1;
    private static final int RECEIVED = 2;
    private static final int SENT = 3;

    @Override
    public int width() {
        return 4;
    }

    @Override
    public void add(BlockSums frame, int from, int to, double[] sums, int at) {
        double real = sums[at + REAL];
        double imaginary = sums[at + IMAGINARY];
        double received = sums[at + RECEIVED];
        double sent = sums[at + SENT];
        for (int block = from; block < to; block++) {
            real += frame.correlationReal()[block];
            imaginary += frame.correlationImaginary()[block];
            received += frame.received()[block];
            sent += frame.sent()[block];
        }
        sums[at + REAL] = real;
        sums[at + IMAGINARY] = imaginary;
        sums[at + RECEIVED] = received;
        sums[at + SENT] = sent;
    }

    @Override
    public double sinr(double[] sums, int at) {
        return sinr(sums[at + REAL], sums[at + IMAGINARY], sums[at + RECEIVED], sums[at + SENT]);
    }

    /** Finite even for a single sample, which fits exactly. */
    static double sinr(double real, double imaginary, double received, double sent) {
        double wanted = sent > 0 ? (real * real + imaginary * imaginary) / sent : 0;
        return wanted > 0 ? wanted / Math.max(received - wanted, wanted / SinrEstimate.LARGEST_SINR) : 0;
    }

    /** Fades add their probability to 1/γ. */
    @Override
    public double withFades(double sinr, double probability) {
        return sinr / (1 + sinr * probability);
    }

    @Override
    public Estimate withInterval(Estimate level, double[] totals) {
        boolean silent = totals[SENT] == 0;
        return silent ? new Estimate(0, 0, 1) : level.asMagnitude();
    }
}
