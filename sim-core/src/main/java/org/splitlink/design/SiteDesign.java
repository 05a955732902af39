package org.splitlink.design;

import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.precoding.Beams;
import org.splitlink.design.precoding.CommonDirection;
import org.splitlink.design.precoding.IsotropicDirection;
import org.splitlink.design.precoding.Sampling;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Stream;
import org.splitlink.network.settings.Scheme;

/** One site's estimator and private precoders, and the common precoders that it can add to them. */
record SiteDesign(Estimation estimation, Ids served, Beams privates, Sampling sampling) {
    /** Σ a_i·ĥ_i, with weights by user. */
    Beams commonPrecoder(Stream stream, double[] weights, Scheme.Normalisation normalisation) {
        CommonDirection sum = new CommonDirection(estimation, weights);
        Ids blind = stream.owners().filter(served::contains).filter(estimation::isBlindTo);
        boolean useless = !blind.isEmpty() && sum.unscaledPower() == 0;
        return new Beams(
                estimation,
                useless ? new IsotropicDirection(estimation.site(), blind) : sum,
                1,
                normalisation,
                sampling);
    }
}
