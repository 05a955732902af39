package org.splitlink.design;

import java.util.HashMap;
import java.util.Map;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.precoding.Beams;
import org.splitlink.design.precoding.CommonDirection;
import org.splitlink.design.precoding.IsotropicDirection;
import org.splitlink.design.precoding.MaxMinWeights;
import org.splitlink.design.precoding.Sampling;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Stream;
import org.splitlink.network.settings.Scheme;

/** One site's estimator and private precoders, and the common precoders that it can add to them. */
final class SiteDesign {
    private final Estimation estimation;
    private final Ids served;
    private final Beams privates;
    private final Sampling sampling;
    private final Map<Ids, MaxMinWeights> maxMinWeights = new HashMap<>();

    SiteDesign(Estimation estimation, Ids served, Beams privates, Sampling sampling) {
        this.estimation = estimation;
        this.served = served;
        this.privates = privates;
        this.sampling = sampling;
    }

    Estimation estimation() {
        return estimation;
    }

    Beams privates() {
        return privates;
    }

    /** The owners of a stream that this site serves. */
    Ids servedOwners(Stream stream) {
        return stream.owners().filter(served::contains);
    }

    /** By user, at no particular scale, for each user's interference plus noise. */
    double[] maxMinWeights(Stream stream, double[] interference) {
        return maxMinWeights
                .computeIfAbsent(servedOwners(stream), owners -> new MaxMinWeights(estimation, owners))
                .weights(interference);
    }

    /** Σ a_i·ĥ_i over the stream's owners that this site serves. */
    Beams commonPrecoder(Stream stream, double[] weights, Scheme.Normalisation normalisation) {
        double[] own = new double[weights.length];
        for (int user : servedOwners(stream).toArray()) {
            own[user] = weights[user];
        }
        CommonDirection sum = new CommonDirection(estimation, own);
        Ids blind = servedOwners(stream).filter(estimation::isBlindTo);
        boolean useless = !blind.isEmpty() && sum.closedForm().get(0).power() == 0;
        return new Beams(
                estimation,
                useless ? new IsotropicDirection(estimation.site(), blind) : sum,
                1,
                normalisation,
                sampling);
    }
}
