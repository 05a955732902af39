package org.splitlink.design.wmmse;

import org.splitlink.math.algebra.Matrix;

/** Multiples of the identity, as with perfect CSIT or uncorrelated antennas. */
final class WhiteForms implements Forms {
    private final double[] levels;

    WhiteForms(double[] levels) {
        this.levels = levels;
    }

    @Override
    public void evaluate(Candidate point, double[] values) {
        int streams = point.streams();
        for (int s = 0; s < streams; s++) {
            double power = point.isOn(s) ? Columns.power(point.entries(), point.start(s), point.length()) : 0;
            for (int j = 0; j < levels.length; j++) {
                values[j * streams + s] = levels[j] * power;
            }
        }
    }

    @Override
    public void addProducts(Candidate point, double[] factors, double[] sum) {
        int streams = point.streams();
        double[] entries = point.entries();
        for (int s = 0; s < streams; s++) {
            double factor = 0;
            for (int j = 0; j < levels.length; j++) {
                factor += levels[j] * factors[j * streams + s];
            }
            for (int i = point.start(s); i < point.start(s + 1); i++) {
                sum[i] += factor * entries[i];
            }
        }
    }

    @Override
    public double mean(int form) {
        return levels[form];
    }

    @Override
    public Forms within(Matrix basis) {
        return this;
    }
}
