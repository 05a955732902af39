package org.splitlink.design.estimation;

/** A_k = α_k·R_k·Q⁻¹. */
public final class MmseEstimator implements Estimator {
    @Override
    public Filter filter(Observation observation, int user) {
        return Filter.of(observation.crossCovariance(user).filter());
    }

    @Override
    public boolean isOrthogonal() {
        return true;
    }
}
