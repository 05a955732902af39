package org.splitlink.estimation;

import org.splitlink.algebra.Cholesky;
import org.splitlink.algebra.Lazy;
import org.splitlink.algebra.Matrix;
import org.splitlink.algebra.RealArrays;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.Cell;

/** The statistics of y = Σ h_i + noise, summed over some users: its covariance Q, and what follows from it. */
public final class Observation {
    private final Cell cell;
    private final double[] membership;
    private final double noise;

    private final Lazy<Cholesky> factors = new Lazy<>() {
        @Override
        protected Cholesky compute() {
            return Cholesky.of(covariance());
        }
    };

    private Observation(Cell cell, double[] membership, double noise) {
        this.cell = cell;
        this.membership = membership;
        this.noise = noise;
    }

    public static Observation ofPilot(Cell cell, int pilot) {
        double[] membership = new double[cell.users()];
        for (int k = 0; k < membership.length; k++) {
            membership[k] = cell.pilotOf(k) == pilot ? 1 : 0;
        }
        return new Observation(cell, membership, cell.pilotNoise(pilot));
    }

    /** One user's channel alone, without noise. */
    static Observation ofChannel(Cell cell, int user) {
        double[] membership = new double[cell.users()];
        membership[user] = 1;
        return new Observation(cell, membership, 0);
    }

    public Cell cell() {
        return cell;
    }

    public boolean includes(int user) {
        return membership[user] != 0;
    }

    /** Q, in the working basis. */
    public Matrix covariance() {
        Matrix covariance = cell.covarianceSum(membership);
        covariance.addToDiagonal(noise);
        return covariance;
    }

    /** The diagonal of Q in the antenna basis. */
    public double[] antennaPowers() {
        double[] powers = RealArrays.filled(cell.antennas(), noise);
        for (int k = 0; k < membership.length; k++) {
            if (includes(k)) {
                RealArrays.add(powers, 1, cell.antennaGains(k));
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
        Matrix means = cell.traces(filter);
        Matrix variances = cell.traces(beamCovariance);
        int users = cell.users();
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
