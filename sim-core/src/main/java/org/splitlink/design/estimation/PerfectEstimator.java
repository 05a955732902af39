package org.splitlink.design.estimation;

/** ĥ_k = h_k, as a reference. */
public final class PerfectEstimator implements Estimator {
    @Override
    public Filter filter(Observation observation, int user) {
        return Filter.scalar(1, observation.site().antennas());
    }

    @Override
    public boolean isScalar() {
        return true;
    }

    @Override
    public boolean seesChannels() {
        return true;
    }
}
