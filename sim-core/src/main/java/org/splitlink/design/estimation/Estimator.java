package org.splitlink.design.estimation;

/** A linear channel estimator ĥ_k = A_k·y. Stateless. */
public interface Estimator {
    /** A_k, in the site's working basis, for a user who is part of this observation. */
    Filter filter(Observation observation, int user);

    /** Whether A_k·Q = R_k, so that the error is independent of y. It saves work and changes no result. */
    default boolean isOrthogonal() {
        return false;
    }

    /** Whether each user's y is its true channel instead of its pilot's observation. */
    default boolean seesChannels() {
        return false;
    }
}
