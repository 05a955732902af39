package org.splitlink.design.estimation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.PilotDistortion;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.algebra.Cholesky;
import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.algebra.Lazy;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;

/** The statistics of y = Σ α_i·h_i + noise + distortion, summed over some users: its covariance Q, and what follows from it. */
public final class Observation {
    private final SiteStatistics site;
    private final double[] membership;
    private final double noise;
    private final boolean distorted;

    private final Lazy<Cholesky> factors = new Lazy<>() {
        @Override
        protected Cholesky compute() {
            return Cholesky.of(covariance());
        }
    };

    private final Lazy<Optional<ToeplitzMmse>> shortcut = new Lazy<>() {
        @Override
        protected Optional<ToeplitzMmse> compute() {
            return site.covariances()
                    .toeplitzSum(shares())
                    .filter(signal -> !distorted && ToeplitzMmse.suits(signal, site.antennas(), noise))
                    .map(signal -> new ToeplitzMmse(signal, site.antennas(), factors.get()));
        }
    };

    Observation(SiteStatistics site, double[] membership, double noise) {
        this.site = site;
        this.membership = membership;
        this.noise = noise;
        distorted = noise > 0 && site.hardware().distortsPilots();
    }

    public static Observation ofPilot(SiteStatistics site, int pilot) {
        double[] membership = new double[site.users()];
        for (int k = 0; k < membership.length; k++) {
            membership[k] = site.pilotOf(k) == pilot ? site.pilotAmplitude(k) : 0;
        }
        return new Observation(site, membership, site.pilotNoise(pilot));
    }

    /** One user's channel alone, without noise. */
    static Observation ofChannel(SiteStatistics site, int user) {
        double[] membership = new double[site.users()];
        membership[user] = 1;
        return new Observation(site, membership, 0);
    }

    public SiteStatistics site() {
        return site;
    }

    public boolean includes(int user) {
        return membership[user] != 0;
    }

    /** α = √(p_i/p), the factor of a user's channel in y. It is 1 unless the user has a pilot power of its own. */
    public double amplitude(int user) {
        return membership[user];
    }

    /** The factor of a user's covariance in Q. */
    private double share(int user) {
        return membership[user] * membership[user] * site.reportInflation(user);
    }

    private double[] shares() {
        double[] shares = new double[membership.length];
        Arrays.setAll(shares, this::share);
        return shares;
    }

    /** E y, in the working basis. */
    public ComplexVector mean() {
        return site.rays().meanSum(membership, site.antennas());
    }

    /** Q, in the working basis. */
    public Matrix covariance() {
        Matrix covariance = site.covariances().sum(shares());
        covariance.addToDiagonal(noise);
        if (distorted) {
            PilotDistortion.addCovariance(site, covariance);
        }
        return covariance;
    }

    /** The diagonal of Q in the antenna basis. */
    public double[] antennaPowers() {
        double[] powers = RealArrays.filled(site.antennas(), noise);
        for (int k = 0; k < membership.length; k++) {
            if (includes(k)) {
                RealArrays.add(powers, share(k), site.antennaGains(k));
            }
        }
        if (distorted) {
            RealArrays.add(
                    powers,
                    1,
                    PilotDistortion.variances(
                            site, 1 - site.hardware().ueTx() * site.hardware().bsRx()));
        }
        return powers;
    }

    /** Q⁻¹ · right. */
    public Matrix solve(Matrix right) {
        return factors.get().solve(right);
    }

    /** α_k·R_k, the covariance of a user's channel with y. */
    CrossCovariance crossCovariance(int user) {
        double[] weights = new double[membership.length];
        weights[user] = membership[user];
        return cross(weights, () -> site.covariances().working(user).scaled(membership[user]));
    }

    /** The same for Σ weights[k]·h_k. */
    CrossCovariance crossCovariance(double[] weights) {
        double[] seen = new double[weights.length];
        Arrays.setAll(seen, k -> weights[k] * membership[k]);
        return cross(seen, () -> site.covariances().sum(seen));
    }

    private CrossCovariance cross(double[] weights, Supplier<Matrix> dense) {
        return shortcut.get()
                .<CrossCovariance>flatMap(mmse ->
                        site.covariances().toeplitzSum(weights).map(lags -> new CrossCovariance.OfLags(mmse, lags)))
                .orElseGet(() -> new CrossCovariance.Dense(this, dense.get()));
    }

    /** B·Q·Bᴴ, the covariance of B·y. */
    Matrix covarianceAfter(Matrix filter) {
        return filter.timesHermitian(filter.times(covariance()).adjoint());
    }

    /** The closed form for w = B·y. */
    public BeamMoments moments(Matrix filter) {
        BeamMoments centred = moments(filter, covarianceAfter(filter), true);
        return site.rays().fixed().isEmpty() ? centred : centred.plus(ClosedForm.constant(site, mean().after(filter)));
    }

    /** That for w = B·(y − E y), given B·Q·Bᴴ, on the channels that the data see or, if not {@code aged}, the pilots. */
    BeamMoments moments(Matrix filter, Matrix beamCovariance, boolean aged) {
        return ClosedForm.centred(site, membership, filter, beamCovariance, aged);
    }
}
