package org.splitlink.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.algebra.Lazy;
import org.splitlink.algebra.Matrix;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.Cell;
import org.splitlink.signal.BlockArray;

/** An estimator at work in one cell: the estimates themselves, and their statistics. Immutable and thread-safe. */
public final class Estimation {
    /** Above this many entries in all, MMSE filters are computed again when needed instead of being kept. */
    public static final long KEPT_ENTRIES = 1 << 23;

    private final Cell cell;
    private final Estimator estimator;
    private final List<Observation> observations = new ArrayList<>();
    private final List<Filter> keptFilters = new ArrayList<>();
    private final List<BeamMoments> moments = new ArrayList<>();
    private final Matrix errorCovarianceSum;

    private final Lazy<List<Filter.Sampled>> sampledFilters = new Lazy<>() {
        @Override
        protected List<Filter.Sampled> compute() {
            List<Filter.Sampled> sampled = new ArrayList<>();
            for (int k = 0; k < cell.users(); k++) {
                sampled.add(filter(k).sampled());
            }
            return sampled;
        }
    };

    public Estimation(Cell cell, Estimator estimator) {
        this.cell = cell;
        this.estimator = estimator;
        boolean perfect = estimator.seesChannels();
        for (int i = 0; i < (perfect ? cell.users() : cell.pilots()); i++) {
            observations.add(perfect ? Observation.ofChannel(cell, i) : Observation.ofPilot(cell, i));
        }
        errorCovarianceSum = cell.zeros();
        boolean keep =
                !estimator.isOrthogonal() || (long) cell.users() * cell.antennas() * cell.antennas() <= KEPT_ENTRIES;
        for (int k = 0; k < cell.users(); k++) {
            Filter filter = filter(k);
            if (keep) {
                keptFilters.add(filter);
            }
            analyse(k, filter.matrix());
        }
    }

    private void analyse(int user, Matrix filter) {
        Observation observation = observations.get(observationOf(user));
        Matrix covariance = cell.workingCovariance(user);
        Matrix estimateCovariance;
        if (estimator.isOrthogonal()) {
            estimateCovariance = filter.timesHermitian(covariance);
            errorCovarianceSum.add(-1, estimateCovariance);
        } else {
            estimateCovariance = observation.covarianceAfter(filter);
            Matrix cross = filter.times(covariance);
            errorCovarianceSum.add(1, estimateCovariance);
            errorCovarianceSum.add(-1, cross);
            errorCovarianceSum.add(-1, cross.adjoint());
        }
        errorCovarianceSum.add(1, covariance);
        moments.add(observation.moments(filter, estimateCovariance));
    }

    private int observationOf(int user) {
        return estimator.seesChannels() ? user : cell.pilotOf(user);
    }

    private Filter filter(int user) {
        return user < keptFilters.size()
                ? keptFilters.get(user)
                : estimator.filter(observations.get(observationOf(user)), user);
    }

    public Cell cell() {
        return cell;
    }

    public Estimator estimator() {
        return estimator;
    }

    /** The moments of w = ĥ_i. */
    public BeamMoments moments(int user) {
        return moments.get(user);
    }

    /** The moments of w = Σ weights[i]·ĥ_i. */
    public BeamMoments moments(double[] weights) {
        BeamMoments total = BeamMoments.silent(cell.users());
        for (Observation observation : observations) {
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
                total = total.plus(terms == 1 ? moments(last).scaled(own[last]) : combination(observation, own));
            }
        }
        return total;
    }

    private BeamMoments combination(Observation observation, double[] weights) {
        if (estimator.isOrthogonal()) {
            Matrix covariance = cell.covarianceSum(weights);
            Matrix filter = observation.solve(covariance).adjoint();
            return observation.moments(filter, filter.timesHermitian(covariance));
        }
        Matrix filter = cell.zeros();
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                filter.add(weights[k], filter(k).matrix());
            }
        }
        return observation.moments(filter);
    }

    /** G_ki = Re E{h_kᴴĥ_i}. */
    public Matrix channelCorrelations() {
        Matrix correlations = new Matrix(cell.users(), cell.users(), false);
        for (int k = 0; k < cell.users(); k++) {
            for (int i = 0; i < cell.users(); i++) {
                correlations.set(k, i, moments(i).meanReal(k), 0);
            }
        }
        return correlations;
    }

    /** P_ij = Re E{ĥ_iᴴĥ_j} = Re tr(A_iᴴ·A_j·Q) for users of one observation. */
    public Matrix estimateCorrelations() {
        if (estimator.isOrthogonal()) {
            return channelCorrelations();
        }
        Matrix correlations = new Matrix(cell.users(), cell.users(), false);
        for (int j = 0; j < cell.users(); j++) {
            Observation observation = observations.get(observationOf(j));
            Matrix product = filter(j).matrix().times(observation.covariance());
            double trace = product.trace();
            for (int i = 0; i <= j; i++) {
                double correlation = observation.includes(i) ? filter(i).innerReal(product, trace) : 0;
                correlations.set(i, j, correlation, 0);
                correlations.set(j, i, correlation, 0);
            }
        }
        return correlations;
    }

    /** E‖h − ĥ‖². */
    public double errorPower(int user) {
        BeamMoments estimate = moments(user);
        return estimator.seesChannels()
                ? 0
                : Math.max(0, cell.channelPower(user) - 2 * estimate.meanReal(user) + estimate.power());
    }

    /** Σ Cov(h_i − ĥ_i), in the working basis, as a new matrix. */
    public Matrix errorCovarianceSum() {
        return errorCovarianceSum.scaled(1);
    }

    /** Fills K·M rows with the estimates. Only an estimator that sees the channels needs them. */
    public void estimate(BlockArray pilotObservations, @Nullable BlockArray channels, BlockArray estimates) {
        BlockArray seen = estimator.seesChannels()
                ? Objects.requireNonNull(channels, "the perfect estimator needs the channels")
                : pilotObservations;
        List<Filter.Sampled> filters = sampledFilters.get();
        int antennas = cell.antennas();
        for (int k = 0; k < cell.users(); k++) {
            filters.get(k).apply(seen.part(observationOf(k), antennas), estimates.part(k, antennas));
        }
    }
}
