package org.splitlink.design.bounds;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.channel.BeamMoments;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Hardware;
import org.splitlink.phy.sic.Canceller;

/**
 * Every reception's hardening bound with given precoders, as a function of the beams' shares of the power.
 *
 * @param moments of each beam, at unit power
 * @param totalPower all sites' budgets together, in mW
 */
public record SinrModel(
        StreamLayout layout,
        List<Beam> beams,
        List<BeamMoments> moments,
        double totalPower,
        Canceller canceller,
        Coherence coherence,
        Hardware hardware) {
    public SinrModel withMoments(List<BeamMoments> others) {
        return new SinrModel(layout, beams, others, totalPower, canceller, coherence, hardware);
    }

    public SinrModel withCoherence(Coherence other) {
        return new SinrModel(layout, beams, moments, totalPower, canceller, other, hardware);
    }

    /** The shares of each stream's beams together. */
    public double[] streamShares(double[] shares) {
        double[] totals = new double[layout.size()];
        for (int b = 0; b < shares.length; b++) {
            totals[beams.get(b).stream()] += shares[b];
        }
        return totals;
    }

    /** The streams that have power. */
    public Ids powered(double[] shares) {
        double[] totals = streamShares(shares);
        return Ids.where(totals.length, stream -> totals[stream] > 0);
    }

    /** Over the beams of a stream, means add and variances add. */
    public UserGains gains(int user, double[] shares) {
        int streams = layout.size();
        UserGains gains = new UserGains(new double[streams], new double[streams], new double[streams]);
        double distortion = 0;
        for (int b = 0; b < shares.length; b++) {
            int stream = beams.get(b).stream();
            double power = totalPower * shares[b];
            double amplitude = Math.sqrt(power);
            BeamMoments beam = moments.get(b);
            gains.meanReal()[stream] += amplitude * beam.meanReal(user);
            gains.meanImaginary()[stream] += amplitude * beam.meanImaginary(user);
            gains.variance()[stream] += power * beam.variance(user);
            distortion += power * beam.distortion(user);
        }
        return hardware.distortsData() ? gains.distorted(distortion, hardware) : gains;
    }

    /** By stream, the mean power at a user of the antennas' distortion of it. */
    public double[] antennaDistortions(int user, double[] shares) {
        double[] powers = new double[layout.size()];
        for (int b = 0; b < shares.length; b++) {
            powers[beams.get(b).stream()] +=
                    totalPower * shares[b] * moments.get(b).distortion(user);
        }
        return powers;
    }

    /** By user. */
    public List<UserGains> gains(double[] shares) {
        List<UserGains> gains = new ArrayList<>();
        for (int user = 0; user < layout.users(); user++) {
            gains.add(gains(user, shares));
        }
        return gains;
    }

    /** A user skips the streams that have no power. */
    public SinrRow row(Reception reception, Ids powered) {
        return SinrRow.of(
                reception.stream(), reception.earlier().filter(powered::contains), canceller, coherence.dataSamples());
    }

    /** Whether a stream has several beams, whose amplitudes add. */
    public boolean isJoint(int stream) {
        return beams.size() > layout.size() && layout.stream(stream).sites().size() > 1;
    }

    /** A row's numerator for each unit of the share of its stream's only beam. */
    public double wanted(SinrRow row, int user, int beam) {
        return totalPower * row.kept() * moments.get(beam).signal(user);
    }

    /** What each unit of a beam's share adds to a row's denominator, apart from the mean gain of a joint stream. */
    public double disturbance(SinrRow row, int user, int beam) {
        int stream = beams.get(beam).stream();
        BeamMoments own = moments.get(beam);
        double mean = isJoint(stream) ? 0 : meanWeight(row, stream) * own.signal(user);
        double variance = (row.varianceWeight(stream) + hardware.perStreamPower()) * own.variance(user);
        return totalPower * (mean + variance + own.distortion(user));
    }

    /** What each unit of a stream's |μ|² adds to a row's denominator, the receiver's distortion of it included. */
    public double meanWeight(SinrRow row, int stream) {
        return row.meanWeight(stream) + hardware.perStreamPower();
    }

    /** By reception. */
    public double[] sinrs(double[] shares) {
        return sinrs(gains(shares), powered(shares));
    }

    /** By reception, from each user's gains. */
    public double[] sinrs(List<UserGains> byUser, Ids powered) {
        double[] sinrs = new double[layout.receptions().size()];
        for (int user = 0; user < layout.users(); user++) {
            UserGains gains = byUser.get(user);
            for (Reception reception : layout.receptionsAt(user)) {
                sinrs[reception.index()] = row(reception, powered).terms(gains).sinr();
            }
        }
        return sinrs;
    }

    /** In bit/s/Hz. */
    public StreamRates rates(double[] shares) {
        return StreamRates.ofSinrs(layout, sinrs(shares), coherence);
    }
}
