package org.splitlink.network.settings;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitlink.network.Grouping;

/**
 * The transmission scheme. Estimator, precoder, allocation and SIC go by their names in a scenario file.
 *
 * @param layers of common streams, in decoding order
 * @param noma the sets within which users decode one another's private streams; null for none
 * @param userWeights of the users' SEs in the sum that is maximised; null for equal ones
 * @param maxStreamSe an allocation counts no stream for more, in bit/s/Hz; null for no limit
 * @param regularisationDbm p of the precoders that add I/p; null for each site's budget over the users that it serves
 * @param errorVariance the relative one of {@code gaussian-error}, which has this or {@code errorExponent}
 * @param privateShares present with the {@code fixed} allocation, unless that has {@code powersMw}
 * @param momentBlocks the blocks behind Monte Carlo moments, where there is no closed form
 */
public record Scheme(
        boolean rateSplitting,
        List<Grouping> layers,
        @Nullable Grouping noma,
        String estimator,
        @Nullable Double errorVariance,
        @Nullable Double errorExponent,
        String precoder,
        Cooperation cooperation,
        @Nullable Double regularisationDbm,
        Normalisation normalisation,
        CommonWeights commonWeights,
        Bound bound,
        @Nullable List<Double> userWeights,
        @Nullable Double maxStreamSe,
        String allocation,
        @Nullable Double commonShare,
        @Nullable List<Double> privateShares,
        @Nullable Map<String, StreamPower> powersMw,
        String sic,
        int momentBlocks) {

    /** Whether users know only their gains' means, or their gains in every block. */
    public enum Bound {
        HARDENING,
        ERGODIC
    }

    public boolean ergodic() {
        return bound == Bound.ERGODIC;
    }

    /** By user, with the largest scaled to 1. */
    public double[] weights(int users) {
        double[] weights = new double[users];
        double largest = userWeights == null ? 1 : Collections.max(userWeights);
        Arrays.setAll(weights, user -> userWeights == null ? 1 : userWeights.get(user) / largest);
        return weights;
    }

    /** Why {@code userWeights} do not suit so many users. */
    public Optional<String> weightsConflict(int users) {
        if (userWeights == null) {
            return Optional.empty();
        }
        if (userWeights.size() != users) {
            return Optional.of(
                    "scheme.user_weights lists " + userWeights.size() + " weights, but there are " + users + " users");
        }
        return Collections.max(userWeights) > 0
                ? Optional.empty()
                : Optional.of("scheme.user_weights are all zero, which leaves nothing to maximise");
    }

    /** Whether each site finds its own precoders, or one place finds them on the stacked antennas of a stream's sites. */
    public enum Cooperation {
        LOCAL,
        CENTRAL
    }

    /** Whether a precoder has unit power on average or in every block. */
    public enum Normalisation {
        AVERAGE,
        PER_BLOCK
    }

    /** How the weights a of the common precoder Σ a_i·ĥ_i are chosen. */
    public sealed interface CommonWeights extends Rule {}

    public record MaxMinWeights() implements CommonWeights {}

    public record EqualWeights() implements CommonWeights {}

    /** One weight for each user, at any scale. */
    public record ListedWeights(List<Double> weights) implements CommonWeights {
        @Override
        public Optional<String> conflict(Setup setup) {
            int users = setup.users().size();
            if (weights.size() != users) {
                return Optional.of("scheme.common_weights lists " + weights.size() + " weights, but there are " + users
                        + " users");
            }
            return weights.stream().allMatch(weight -> weight == 0)
                    ? Optional.of("scheme.common_weights are all zero, which gives the common stream no direction")
                    : Optional.empty();
        }
    }

    /** Shares of the downlink power, at most 1 in all. */
    public record Shares(double common, List<Double> privates) {}

    /** Null without {@code privateShares}. */
    public @Nullable Shares shares() {
        return privateShares == null ? null : new Shares(Objects.requireNonNullElse(commonShare, 0.0), privateShares);
    }
}
