package org.splitlink.design.estimation;

import java.util.Optional;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;

/** CSIT with an error of given size: A_k = (1 − v)·I on the user's own report, for an error of covariance v·R_k. */
public final class GaussianErrorEstimator implements Estimator {
    @Override
    public Filter filter(Observation observation, int user) {
        return Filter.scalar(
                1 - observation.site().errorVariance(user), observation.site().antennas());
    }

    @Override
    public boolean isOrthogonal() {
        return true;
    }

    @Override
    public boolean isScalar() {
        return true;
    }

    @Override
    public Optional<String> conflict(Setup setup) {
        return (setup.scheme().errorVariance() == null) != (setup.scheme().errorExponent() == null)
                ? Optional.empty()
                : Optional.of("scheme.estimator is gaussian-error, which needs exactly one of scheme.error_variance and"
                        + " scheme.error_exponent");
    }

    @Override
    public long bytes(SiteSize site) {
        return 0;
    }
}
