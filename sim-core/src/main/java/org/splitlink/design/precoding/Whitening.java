package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.signal.LinearMap;

/**
 * L⁻¹ and L⁻ᴴ for Z = L·Lᴴ, the error covariances plus I/p at one site. Both are scaled to a mean gain of 1, which keeps
 * the samples within single precision at any SNR.
 *
 * @param gain the mean power gain of L⁻¹ itself
 */
record Whitening(LinearMap whiten, LinearMap restore, double gain) {
    /** Changes {@code errors}. */
    static Whitening of(Matrix errors, double powerPerUser) {
        int antennas = errors.rows();
        Matrix whitening = Regulariser.factor(errors, powerPerUser).whiten(Matrix.scalar(antennas, 1, false));
        double gain = whitening.innerReal(whitening) / antennas;
        Matrix unit = whitening.scaled(1 / Math.sqrt(gain));
        return new Whitening(unit.toLinearMap(), unit.adjoint().toLinearMap(), gain);
    }

    /** By cluster, and by the place of a site in it. Each error covariance is worked out once, and not kept. */
    static List<List<Whitening>> of(List<ServingCluster> clusters, List<Estimation> sites) {
        List<List<Whitening>> byCluster = new ArrayList<>();
        clusters.forEach(cluster -> byCluster.add(new ArrayList<>()));
        for (int site = 0; site < sites.size(); site++) {
            Estimation estimation = sites.get(site);
            Map<Integer, Matrix> errors = new HashMap<>();
            Map<Key, Whitening> known = new HashMap<>();
            for (int c = 0; c < clusters.size(); c++) {
                ServingCluster cluster = clusters.get(c);
                if (cluster.sites().contains(site)) {
                    Key key = new Key(estimation.users().filter(cluster.users()::contains), cluster.regularisation());
                    byCluster
                            .get(c)
                            .add(known.computeIfAbsent(
                                    key,
                                    next -> of(errorSum(estimation, next.users(), errors), next.regularisation())));
                }
            }
        }
        return byCluster;
    }

    private record Key(Ids users, double regularisation) {}

    private static Matrix errorSum(Estimation estimation, Ids users, Map<Integer, Matrix> known) {
        if (users.equals(estimation.users())) {
            return estimation.errorCovarianceSum();
        }
        Matrix sum = estimation.noErrors();
        for (int user : users.toArray()) {
            sum.add(1, known.computeIfAbsent(user, estimation::errorCovariance));
        }
        return sum;
    }
}
