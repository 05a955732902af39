package org.splitlink.design.bounds;

import java.util.List;
import org.splitlink.channel.BeamMoments;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.Coherence;
import org.splitlink.phy.sic.Canceller;

/**
 * The SINRs that given precoders achieve, as a function of the streams' shares of the downlink power. Shares are arrays
 * of K + 1 with the common stream last. Every moment here is multiplied by ρ_T, and the noise is 1. Immutable.
 */
public final class HardeningBound {
    private final int users;
    private final double[] signal;
    private final double[][] leakage;
    private final double[] commonSignal;
    private final double[] commonVariance;
    private final double signalKept;
    private final double commonVarianceLeft;

    public static HardeningBound of(SinrModel model) {
        int users = model.layout().users();
        return of(model.moments().subList(0, users), model.totalPower())
                .withCommon(
                        model.moments().get(users),
                        model.totalPower(),
                        model.canceller(),
                        model.coherence().dataSamples());
    }

    /** With no common precoder. */
    public static HardeningBound of(List<BeamMoments> privates, double totalPower) {
        int users = privates.size();
        double[] signal = new double[users];
        double[][] leakage = new double[users][users];
        for (int k = 0; k < users; k++) {
            signal[k] = totalPower * privates.get(k).signal(k);
            for (int i = 0; i < users; i++) {
                BeamMoments beam = privates.get(i);
                leakage[k][i] = totalPower * (i == k ? beam.variance(k) : beam.secondMoment(k));
            }
        }
        return new HardeningBound(signal, leakage, new double[users], new double[users], 1, 0);
    }

    private HardeningBound(
            double[] signal,
            double[][] leakage,
            double[] commonSignal,
            double[] commonVariance,
            double signalKept,
            double commonVarianceLeft) {
        this.users = signal.length;
        this.signal = signal;
        this.leakage = leakage;
        this.commonSignal = commonSignal;
        this.commonVariance = commonVariance;
        this.signalKept = signalKept;
        this.commonVarianceLeft = commonVarianceLeft;
    }

    public HardeningBound withCommon(BeamMoments common, double totalPower, Canceller canceller, int dataSamples) {
        double[] means = new double[users];
        double[] variances = new double[users];
        for (int k = 0; k < users; k++) {
            means[k] = totalPower * common.signal(k);
            variances[k] = totalPower * common.variance(k);
        }
        return new HardeningBound(
                signal, leakage, means, variances, canceller.signalKept(dataSamples), canceller.commonVarianceLeft());
    }

    public int users() {
        return users;
    }

    /** S_k. */
    public double signal(int user) {
        return signal[user];
    }

    /** B_ki for i ≠ k, and B_kk − S_k, kept apart from S_k so that a hardened channel loses no digits. */
    public double leakage(int user, int stream) {
        return leakage[user][stream];
    }

    /** C_k. */
    public double commonSignal(int user) {
        return commonSignal[user];
    }

    /** V_k. */
    public double commonVariance(int user) {
        return commonVariance[user];
    }

    /** κ, which applies when the common stream has power. */
    public double signalKept() {
        return signalKept;
    }

    /** ν. */
    public double commonVarianceLeft() {
        return commonVarianceLeft;
    }

    /** D_k: all private streams and the noise. */
    public double privatePower(int user, double[] shares) {
        return RealArrays.dot(leakage[user], shares) + shares[user] * signal[user] + 1;
    }

    public double commonSinr(int user, double[] shares) {
        double common = shares[users];
        return common * commonSignal[user] / (privatePower(user, shares) + common * commonVariance[user]);
    }

    public double privateSinr(int user, double[] shares) {
        double common = shares[users];
        double kept = common > 0 ? signalKept : 1;
        double own = shares[user] * signal[user];
        double residue = common * commonVarianceLeft * commonVariance[user];
        return kept * own / (RealArrays.dot(leakage[user], shares) + (1 - kept) * own + residue + 1);
    }

    /** ln(1 + γ) of each private stream, and the least of those of the common stream. */
    public Rates rates(double[] shares) {
        double[] privates = new double[users];
        double leastSinr = Double.POSITIVE_INFINITY;
        for (int k = 0; k < users; k++) {
            privates[k] = StrictMath.log1p(privateSinr(k, shares));
            leastSinr = Math.min(leastSinr, commonSinr(k, shares));
        }
        return new Rates(privates, StrictMath.log1p(leastSinr));
    }

    /** The same in bit/s/Hz, with the pilots' share of the block taken off. */
    public Rates spectralEfficiencies(double[] shares, Coherence coherence) {
        double[] privates = new double[users];
        double common = Double.POSITIVE_INFINITY;
        for (int k = 0; k < users; k++) {
            privates[k] = coherence.spectralEfficiency(privateSinr(k, shares));
            common = Math.min(common, coherence.spectralEfficiency(commonSinr(k, shares)));
        }
        return new Rates(privates, common);
    }
}
