package org.splitlink.design.estimation;

/** A_k = I/α_k: the observation itself. */
public final class LeastSquaresEstimator implements Estimator {
    @Override
    public Filter filter(Observation observation, int user) {
        return Filter.scalar(1 / observation.amplitude(user), observation.site().antennas());
    }

    @Override
    public boolean knowsMeans() {
        return false;
    }

    @Override
    public boolean isScalar() {
        return true;
    }
}
