package org.splitlink.precoding;

import org.splitlink.estimation.Estimation;

/** A rule for the directions of the K private streams. Stateless. */
public interface Precoder {
    /** Prepares the rule for one cell, where each user would get p = ρ_T/K milliwatts. */
    Directions directions(Estimation estimation, double powerPerUser);

    /** If not, the moments are kept when only the downlink power changes. */
    default boolean dependsOnPower() {
        return true;
    }

    /** Whether the rule is only defined for users who all share one pilot. */
    default boolean needsOnePilot() {
        return false;
    }
}
