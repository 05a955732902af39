package org.splitlink.design.estimation;

import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.math.algebra.Matrix;

/**
 * The second-order statistics of one user's ĥ − E ĥ.
 *
 * @param cross E{ĥ·hᴴ}, unless that is the estimate's covariance
 * @param moments on the channels that the data see
 * @param unaged on those that the pilots saw
 */
record UserEstimate(
        Matrix filter,
        Matrix channelCovariance,
        Matrix covariance,
        @Nullable Matrix cross,
        BeamMoments moments,
        BeamMoments unaged) {
    static UserEstimate of(Observation observation, int user, Matrix filter, boolean orthogonal) {
        Matrix channel = observation.site().covariances().working(user);
        Matrix covariance = orthogonal
                ? observation.crossCovariance(user).estimateCovariance(filter)
                : observation.covarianceAfter(filter);
        BeamMoments moments = observation.moments(filter, covariance, true);
        return new UserEstimate(
                filter,
                channel,
                covariance,
                orthogonal ? null : filter.times(channel.scaled(observation.amplitude(user))),
                moments,
                observation.site().ages() ? observation.moments(filter, covariance, false) : moments);
    }

    /** Adds Cov(h − ĥ) to a matrix. */
    void addErrorTo(Matrix sum) {
        sum.add(cross == null ? -1 : 1, covariance);
        if (cross != null) {
            sum.add(-1, cross);
            sum.add(-1, cross.adjoint());
        }
        sum.add(1, channelCovariance);
    }
}
