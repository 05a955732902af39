package org.splitlink.design.estimation;

import java.util.Map;
import java.util.TreeMap;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.signal.BlockArray;

/** The means b_k = E ĥ_k of one site's estimates. Empty if no channel there has a mean. */
final class EstimateMeans {
    /**
     * One user's.
     *
     * @param offset b − A·E y, which is added to A·y
     * @param bias E h − b
     */
    private record Mean(ComplexVector value, ComplexVector offset, ComplexVector bias) {}

    private final SiteStatistics site;
    private final Map<Integer, Mean> byUser = new TreeMap<>();

    EstimateMeans(SiteStatistics site) {
        this.site = site;
    }

    /** Only while the estimation is being made. */
    void add(int user, Estimator estimator, Observation observation, Matrix filter) {
        if (site.rays().fixed().isEmpty()) {
            return;
        }
        ComplexVector channel = site.rays().fixed().contains(user)
                ? site.rays().get(user).vector()
                : new ComplexVector(site.antennas());
        ComplexVector filtered = observation.mean().after(filter);
        ComplexVector value = estimator.knowsMeans() ? channel : filtered;
        byUser.put(user, new Mean(value, value.minus(filtered), channel.minus(value)));
    }

    /** The moments of Σ weights[i]·ĥ_i, given those of the same less its mean. */
    BeamMoments addTo(BeamMoments centred, double[] weights) {
        if (byUser.isEmpty()) {
            return centred;
        }
        ComplexVector sum = new ComplexVector(site.antennas());
        byUser.forEach((user, mean) -> sum.add(weights[user], mean.value()));
        return centred.plus(ClosedForm.constant(site, sum));
    }

    /** The same for one user's estimate. */
    BeamMoments addTo(BeamMoments centred, int user) {
        Mean mean = byUser.get(user);
        return mean == null ? centred : centred.plus(ClosedForm.constant(site, mean.value()));
    }

    /** Re b_iᴴ·b_j. */
    double correlation(int first, int second) {
        Mean left = byUser.get(first);
        Mean right = byUser.get(second);
        return left == null || right == null
                ? 0
                : left.value().dot(right.value()).getReal();
    }

    /** Adds the outer product of a user's bias to a matrix, which must be complex unless the estimator knows the means. */
    void addBias(int user, Matrix errors) {
        Mean mean = byUser.get(user);
        if (mean != null) {
            mean.bias().addOuterTo(errors, 1);
        }
    }

    /** Turns samples of A·y into estimates. */
    void shift(int user, BlockArray filtered) {
        Mean mean = byUser.get(user);
        if (mean != null) {
            mean.offset().addTo(filtered, 1);
        }
    }
}
