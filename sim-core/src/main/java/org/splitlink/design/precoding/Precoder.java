package org.splitlink.design.precoding;

import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.settings.Rule;
import org.splitlink.network.settings.Setup;

/** A rule for the directions of a site's private streams. Stateless. */
public interface Precoder extends Rule {
    /**
     * Prepares the rule for one site.
     *
     * @param served the users that get a direction, in this order
     * @param powerPerUser p in mW: by default the site's budget over the users that it serves
     */
    Directions directions(Estimation estimation, Ids served, double powerPerUser);

    /** For a rule that needs more of a setup than {@link #directions} is told. Equal rules share their moments. */
    default Precoder in(Setup setup) {
        return this;
    }

    /** If not, the moments are kept when only the downlink power changes. */
    default boolean dependsOnPower() {
        return true;
    }

    /** Whether it also uses the estimates of users that the site hears but does not serve. */
    default boolean usesAllEstimates() {
        return false;
    }

    /** Whether its directions have {@link Directions#closedForm}, so that bounds need no memory for samples. */
    default boolean hasClosedForm() {
        return false;
    }
}
