package org.splitlink.design.estimation;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.Workers;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.signal.BlockArray;

/** An estimator at work at one site: the estimates themselves, and their statistics. Immutable and thread-safe. */
public final class Estimation {

    /** Of w = ĥ − E ĥ and of w = ĥ on the channels that the data see, and of w = ĥ on those that the pilots saw. */
    private record Moments(BeamMoments centred, BeamMoments whole, BeamMoments unaged) {}

    private final SiteStatistics site;
    private final Estimator estimator;
    private final Ids users;
    private final SiteFilters filters;
    private final Map<Integer, Moments> moments = new HashMap<>();
    private final Moments silent;
    private final EstimateMeans means;
    private final Matrix errorCovarianceSum;

    /**
     * Only the channels of {@code users} are estimated. The others have estimates of zero.
     *
     * @param willSample whether blocks are sure to be drawn. It saves work and changes no result
     */
    public Estimation(SiteStatistics site, Estimator estimator, Ids users, boolean willSample, Workers workers) {
        this.users = users;
        this.site = site;
        this.estimator = estimator;
        filters = new SiteFilters(site, estimator, users.size(), willSample);
        errorCovarianceSum = noErrors();
        means = new EstimateMeans(site);
        BeamMoments none = BeamMoments.silent(site.users());
        silent = new Moments(none, none, none);
        workers.forWork(users.size() * Math.pow(site.antennas(), 3))
                .<UserEstimate>inOrder(
                        users.size(), () -> i -> analyse(users.get(i)), (estimate, i) -> add(users.get(i), estimate));
    }

    private UserEstimate analyse(int user) {
        return UserEstimate.of(
                filters.observationOf(user), user, filters.first(user).matrix(), estimator.isOrthogonal());
    }

    private void add(int user, UserEstimate estimate) {
        estimate.addErrorTo(errorCovarianceSum);
        means.add(user, estimator, filters.observationOf(user), estimate.filter());
        means.addBias(user, errorCovarianceSum);
        BeamMoments whole = means.addTo(estimate.moments(), user);
        moments.put(
                user,
                new Moments(estimate.moments(), whole, site.ages() ? means.addTo(estimate.unaged(), user) : whole));
    }

    private Moments momentsOf(int user) {
        return moments.getOrDefault(user, silent);
    }

    public SiteStatistics site() {
        return site;
    }

    /** Those whose channels are estimated. */
    public Ids users() {
        return users;
    }

    public Estimator estimator() {
        return estimator;
    }

    /** The moments of w = ĥ_i. Unless the site {@link SiteStatistics#hasClosedForms}, only its power is right. */
    public BeamMoments moments(int user) {
        return momentsOf(user).whole();
    }

    /** The moments of w = Σ weights[i]·ĥ_i. */
    public BeamMoments moments(double[] weights) {
        BeamMoments total = BeamMoments.silent(site.users());
        for (Observation observation : filters.observations()) {
            double[] own = new double[weights.length];
            int terms = 0;
            int last = 0;
            for (int k = 0; k < weights.length; k++) {
                if (observation.includes(k) && weights[k] != 0) {
                    own[k] = weights[k];
                    terms++;
                    last = k;
                }
            }
            if (terms > 0) {
                total = total.plus(
                        terms == 1 ? momentsOf(last).centred().scaled(own[last]) : combination(observation, own));
            }
        }
        return means.addTo(total, weights);
    }

    private BeamMoments combination(Observation observation, double[] weights) {
        if (estimator.isOrthogonal()) {
            CrossCovariance cross = observation.crossCovariance(weights);
            Matrix filter = cross.filter();
            return observation.moments(filter, cross.estimateCovariance(filter), true);
        }
        Matrix filter = site.covariances().zeros();
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                filter.add(weights[k], filters.of(k).matrix());
            }
        }
        return observation.moments(filter, observation.covarianceAfter(filter), true);
    }

    /** G_ki = Re E{h_kᴴĥ_i}, among some users. Precoders take no account of aging, so h_k is what the pilot saw. */
    public Matrix channelCorrelations(Ids among) {
        Matrix correlations = new Matrix(among.size(), among.size(), false);
        for (int k = 0; k < among.size(); k++) {
            for (int i = 0; i < among.size(); i++) {
                correlations.set(k, i, momentsOf(among.get(i)).unaged().meanReal(among.get(k)), 0);
            }
        }
        return correlations;
    }

    /** P_ij = Re E{ĥ_iᴴĥ_j}, among some users. It is Re b_iᴴb_j, plus Re tr(A_iᴴ·A_j·Q) for users of one observation. */
    public Matrix estimateCorrelations(Ids among) {
        if (estimator.isOrthogonal()) {
            return channelCorrelations(among);
        }
        Matrix correlations = new Matrix(among.size(), among.size(), false);
        for (int j = 0; j < among.size(); j++) {
            Observation observation = filters.observationOf(among.get(j));
            Matrix product = filters.of(among.get(j)).matrix().times(observation.covariance());
            double trace = product.trace();
            for (int i = 0; i <= j; i++) {
                int user = among.get(i);
                double correlation =
                        observation.includes(user) ? filters.of(user).innerReal(product, trace) : 0;
                correlation += means.correlation(user, among.get(j));
                correlations.set(i, j, correlation, 0);
                correlations.set(j, i, correlation, 0);
            }
        }
        return correlations;
    }

    /** Whether a user's estimate is zero because its report is pure noise. */
    public boolean isBlindTo(int user) {
        return site.errorVariance(user) == 1 && moments(user).power() == 0;
    }

    /** E‖h − ĥ‖². */
    public double errorPower(int user) {
        BeamMoments estimate = momentsOf(user).unaged();
        return estimator.seesChannels()
                ? 0
                : Math.max(0, site.channelPower(user) - 2 * estimate.meanReal(user) + estimate.power());
    }

    /** A matrix of zeros that can hold any sum of error covariances. */
    public Matrix noErrors() {
        boolean biased = !estimator.knowsMeans() && !site.rays().fixed().isEmpty();
        return biased
                ? Matrix.scalar(site.antennas(), 0, true)
                : site.covariances().zeros();
    }

    /** One user's term of {@link #errorCovarianceSum}. It is computed anew, since few designs need it. */
    public Matrix errorCovariance(int user) {
        return new Estimation(site, estimator, Ids.of(user), false, Workers.ONE).errorCovarianceSum;
    }

    /** Σ E{(h_i − ĥ_i)(h_i − ĥ_i)ᴴ} over the users that are estimated, in the working basis, as a new matrix. A bias makes it complex in any basis. */
    public Matrix errorCovarianceSum() {
        return errorCovarianceSum.scaled(1);
    }

    /** Fills M rows for each user that is estimated, out of K·M. Only an estimator that sees the channels needs them. */
    public void estimate(BlockArray pilotObservations, @Nullable BlockArray channels, BlockArray estimates) {
        BlockArray seen = estimator.seesChannels()
                ? Objects.requireNonNull(channels, "the perfect estimator needs the channels")
                : pilotObservations;

        int antennas = site.antennas();
        for (int i = 0; i < users.size(); i++) {
            int k = users.get(i);
            filters.apply(k, seen, estimates.part(k, antennas));
            means.shift(k, estimates.part(k, antennas));
        }
    }
}
