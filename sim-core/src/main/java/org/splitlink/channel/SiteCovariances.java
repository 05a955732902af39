package org.splitlink.channel;

import java.util.List;
import java.util.Optional;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.network.AntennaArray;

/** The covariances R of one site's channels over the noise power in mW, with any ray of random phase. Immutable. */
public final class SiteCovariances {
    private final AntennaArray array;
    private final boolean realForm;
    private final List<LinkStatistics> links;
    private final Rays rays;

    SiteCovariances(AntennaArray array, boolean realForm, List<LinkStatistics> links, Rays rays) {
        this.array = array;
        this.realForm = realForm;
        this.links = links;
        this.rays = rays;
    }

    /** R in the antenna basis. */
    public Matrix atAntennas(int user) {
        Matrix covariance = links.get(user).inAntennaBasis();
        if (rays.random().contains(user)) {
            rays.get(user).atAntennas().addOuterTo(covariance, 1);
        }
        return covariance;
    }

    /** R in the working basis. */
    public Matrix working(int user) {
        Matrix covariance = links.get(user).matrix();
        if (rays.random().contains(user)) {
            covariance = covariance.scaled(1);
            rays.get(user).vector().addOuterTo(covariance, 1);
        }
        return covariance;
    }

    /** An M×M matrix of zeros that can hold any of them. */
    public Matrix zeros() {
        return Matrix.scalar(array.antennas(), 0, !realForm);
    }

    /** Σ weights[k]·R_k in the working basis, as a new matrix. */
    public Matrix sum(double[] weights) {
        if (realForm) {
            return rays.addOuters(rays.random(), weights, lagSum(weights).realForm());
        }
        Matrix sum = zeros();
        for (int k = 0; k < links.size(); k++) {
            sum.add(weights[k], working(k));
        }
        return sum;
    }

    /** Σ weights[k]·R_k in the antenna basis, if that is a Toeplitz matrix and no multiple of the identity. */
    public Optional<Toeplitz> toeplitzSum(double[] weights) {
        return realForm && rays.random().stream().allMatch(k -> weights[k] == 0)
                ? Optional.of(lagSum(weights)).filter(Toeplitz::isPlain)
                : Optional.empty();
    }

    private Toeplitz lagSum(double[] weights) {
        Toeplitz sum = new Toeplitz(array);
        for (int k = 0; k < links.size(); k++) {
            sum.add(weights[k], lags(k));
        }
        return sum;
    }

    /** tr(R_k·X) for every user, as one row. In the real form X must be real. */
    public Matrix traces(Matrix matrix) {
        Matrix traces = new Matrix(1, links.size(), !realForm);
        if (realForm) {
            if (matrix.isComplex()) {
                throw new IllegalArgumentException("a filter must be real where the covariances are");
            }
            Toeplitz folded = Toeplitz.fold(array, matrix);
            for (int k = 0; k < links.size(); k++) {
                traces.set(0, k, lags(k).trace(folded), 0);
            }
            for (int k : rays.random().toArray()) {
                traces.set(0, k, traces.real(0, k) + rays.quadratic(k, matrix).getReal(), 0);
            }
        } else {
            for (int k = 0; k < links.size(); k++) {
                Matrix covariance = working(k);
                traces.set(0, k, covariance.innerReal(matrix), covariance.innerImaginary(matrix));
            }
        }
        return traces;
    }

    private Toeplitz lags(int user) {
        return ((LinkStatistics.RealForm) links.get(user)).lags;
    }
}
