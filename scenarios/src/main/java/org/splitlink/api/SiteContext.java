package org.splitlink.api;

import java.util.List;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Lazy;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.signal.BlockArray;

/** What a site knows apart from each block's estimates. Immutable, and one object for all calls of a design. */
public final class SiteContext {
    private final Estimation estimation;
    private final Ids served;
    private final double budgetMw;
    private final double regularisationMw;

    private final Lazy<NumberArray> errorCovariances = new Lazy<>() {
        @Override
        protected NumberArray compute() {
            return inAntennaBasis();
        }
    };

    SiteContext(Estimation estimation, Ids served, double budgetMw, double regularisationMw) {
        this.estimation = estimation;
        this.served = served;
        this.budgetMw = budgetMw;
        this.regularisationMw = regularisationMw;
    }

    public String site() {
        return estimation.site().key().site().name();
    }

    /** All users of the network, in the order of the estimates. */
    public List<String> users() {
        return List.copyOf(estimation.site().key().users());
    }

    /** The indices of the users that this site serves. */
    public int[] served() {
        return served.toArray();
    }

    public double budgetMw() {
        return budgetMw;
    }

    /** The p of the built-in RZF, (Σ ĥ_iĥ_iᴴ + I/p)⁻¹·ĥ_k. */
    public double regularisationMw() {
        return regularisationMw;
    }

    /** (users, antennas, antennas): E{(h − ĥ)(h − ĥ)ᴴ} over the noise power. Made when first asked for; do not change it. */
    public NumberArray errorCovariances() {
        return errorCovariances.get();
    }

    private NumberArray inAntennaBasis() {
        SiteStatistics site = estimation.site();
        int antennas = site.antennas();
        BlockArray unit = new BlockArray(antennas, antennas);
        for (int m = 0; m < antennas; m++) {
            unit.set(m, m, 1, 0);
        }
        site.basis().toAntennas(unit);
        Matrix basis = new Matrix(antennas, antennas, true);
        for (int m = 0; m < antennas; m++) {
            for (int n = 0; n < antennas; n++) {
                basis.set(m, n, unit.real(m, n), unit.imaginary(m, n));
            }
        }
        Matrix inverse = basis.adjoint();
        NumberArray all = new NumberArray(true, site.users(), antennas, antennas);
        for (int k = 0; k < site.users(); k++) {
            all.setPage(k, basis.times(estimation.errorCovariance(k)).timesHermitian(inverse));
        }
        return all;
    }
}
