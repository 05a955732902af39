package org.splitlink.design.estimation;

import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.algebra.Cholesky;
import org.splitlink.math.algebra.Lazy;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;

/** The statistics of y = Σ h_i + noise, summed over some users: its covariance Q, and what follows from it. */
public final class Observation {
    private final SiteStatistics site;
    private final double[] membership;
    private final double noise;

    private final Lazy<Cholesky> factors = new Lazy<>() {
        @Override
        protected Cholesky compute() {
            return Cholesky.of(covariance());
        }
    };

    private Observation(SiteStatistics site, double[] membership, double noise) {
        this.site = site;
        this.membership = membership;
        this.noise = noise;
    }

    public static Observation ofPilot(SiteStatistics site, int pilot) {
        double[] membership = new double[site.users()];
        for (int k = 0; k < membership.length; k++) {
            membership[k] = site.pilotOf(k) == pilot ? site.reportInflation(k) : 0;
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

    /** Q, in the working basis. */
    public Matrix covariance() {
        Matrix covariance = site.covarianceSum(membership);
        covariance.addToDiagonal(noise);
        return covariance;
    }

    /** The diagonal of Q in the antenna basis. */
    public double[] antennaPowers() {
        double[] powers = RealArrays.filled(site.antennas(), noise);
        for (int k = 0; k < membership.length; k++) {
            if (includes(k)) {
                RealArrays.add(powers, 1, site.antennaGains(k));
            }
        }
        return powers;
    }

    /** Q⁻¹ · right. */
    public Matrix solve(Matrix right) {
        return factors.get().solve(right);
    }

    /** B·Q·Bᴴ, the covariance of B·y. */
    Matrix covarianceAfter(Matrix filter) {
        return filter.timesHermitian(filter.times(covariance()).adjoint());
    }

    /** The closed form for w = B·y. */
    public BeamMoments moments(Matrix filter) {
        return moments(filter, covarianceAfter(filter));
    }

    /** E‖w‖² = tr Φ, E{h_kᴴw} = tr(B·R_k) for the users in y, and Var{h_kᴴw} = tr(R_k·Φ), with Φ = B·Q·Bᴴ. */
    BeamMoments moments(Matrix filter, Matrix beamCovariance) {
        Matrix means = site.traces(filter);
        Matrix variances = site.traces(beamCovariance);
        int users = site.users();
        double[] meanReal = new double[users];
        double[] meanImaginary = new double[users];
        double[] variance = new double[users];
        for (int k = 0; k < users; k++) {
            if (includes(k)) {
                meanReal[k] = means.real(0, k);
                meanImaginary[k] = means.imaginary(0, k);
            }
            variance[k] = Math.max(0, variances.real(0, k));
        }
        return new BeamMoments(Math.max(0, beamCovariance.trace()), meanReal, meanImaginary, variance);
    }
}
