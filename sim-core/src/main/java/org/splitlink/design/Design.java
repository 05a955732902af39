package org.splitlink.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.ChannelModel;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.bounds.ErgodicBound;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.bounds.SinrRow;
import org.splitlink.design.bounds.SinrTerms;
import org.splitlink.design.bounds.StreamRates;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.Split;
import org.splitlink.design.precoding.CentralPrecoding;
import org.splitlink.design.precoding.CentralTransmitter;
import org.splitlink.design.precoding.Precoding;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.math.Workers;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Setup;
import org.splitlink.phy.sic.Canceller;

/** All that is fixed for a span of blocks: precoders, powers, and the bounds that they achieve. Thread-safe. */
public final class Design {
    private final Setup setup;
    private final ChannelModel channels;
    private final List<Estimation> estimations;
    private final CommonBeams precoders;
    private final SinrModel model;
    private final double[] shares;
    private final double[] streamShares;
    private final Ids powered;
    private final List<UserGains> gains;
    private final double[] sinrs;
    private final double[] sinrVariances;
    private final StreamRates rates;
    private final double sumSeWithoutSplitting;
    private final Workers workers;

    /**
     * Finds the bounds of a split.
     *
     * @param unsplit the same without splitting, unless that is {@code split} itself
     * @param seed of the blocks behind an ergodic bound
     */
    Design(
            Setup setup,
            ChannelModel channels,
            List<Estimation> estimations,
            Split split,
            @Nullable Split unsplit,
            long seed,
            Workers workers) {
        this.workers = workers;
        this.setup = setup;
        this.channels = channels;
        this.estimations = estimations;
        precoders = split.common();
        model = lessPilots(setup, split);
        shares = split.shares();
        streamShares = model.streamShares(shares);
        powered = model.powered(shares);
        // The transmitters, which are all that a sampler asks for, are complete by now.
        CoupledGains coupled = CoupledGains.areNeeded(setup, model, powered) ? new CoupledGains(this, seed) : null;
        gains = coupled == null ? model.gains(shares) : coupled.all();
        if (setup.scheme().ergodic()) {
            ErgodicBound known = precoders.precoding().ergodicBound();
            ErgodicBound bound = known != null ? known : GainSampler.ergodicBound(this, seed);
            sinrs = bound.sinrs();
            sinrVariances = bound.sinrVariances();
        } else {
            sinrs = model.sinrs(gains, powered);
            Precoding precoding = precoders.precoding();
            sinrVariances = coupled == null
                    ? jackknifeVariances(
                            precoding.replicates(),
                            r -> model.withMoments(precoding.replicate(r)).gains(shares))
                    : jackknifeVariances(coupled.batches(), coupled::without);
        }
        rates = StreamRates.of(setup, coherence(), layout(), sinrs);
        if (unsplit == null) {
            sumSeWithoutSplitting = rates.sum();
        } else if (setup.scheme().ergodic() || CoupledGains.areNeeded(setup, model, model.powered(unsplit.shares()))) {
            sumSeWithoutSplitting = new Design(setup, channels, estimations, unsplit, null, seed, workers).rates.sum();
        } else {
            sumSeWithoutSplitting =
                    lessPilots(setup, unsplit).rates(unsplit.shares()).sum();
        }
    }

    /** An allocation does not count the downlink's pilots, but the bounds do. */
    private static SinrModel lessPilots(Setup setup, Split split) {
        SinrModel model = split.common().model();
        return model.withCoherence(
                setup.coherenceWith(model.powered(split.shares()).size()));
    }

    private double[] jackknifeVariances(int replicates, IntFunction<List<UserGains>> replicate) {
        double[] variances = new double[sinrs.length];
        for (double[] others : workers.map(replicates, r -> model.sinrs(replicate.apply(r), powered))) {
            for (int i = 0; i < variances.length; i++) {
                variances[i] += (replicates - 1.0) / replicates * (others[i] - sinrs[i]) * (others[i] - sinrs[i]);
            }
        }
        return variances;
    }

    /** The threads that it was made with, which further work on it may use. */
    public Workers workers() {
        return workers;
    }

    public Setup setup() {
        return setup;
    }

    /** The block, with the downlink's pilots among its pilot samples. */
    public Coherence coherence() {
        return model.coherence();
    }

    public StreamLayout layout() {
        return model.layout();
    }

    public ChannelModel channels() {
        return channels;
    }

    public Estimation estimation(int site) {
        return estimations.get(site);
    }

    public Canceller canceller() {
        return model.canceller();
    }

    /** Whether the transmitters must be given the true channels. */
    public boolean needsChannels() {
        return estimation(0).estimator().seesChannels();
    }

    public Transmitter newTransmitter(int site) {
        Ids sent = layout().sentBy(site);
        double[] powers = new double[sent.size()];
        Arrays.setAll(powers, i -> power(sent.get(i), site));
        return new Transmitter(estimation(site), precoders.precoding().newBeamformer(site), sent, powers);
    }

    /** Empty if each site finds its own precoders. */
    public Optional<CentralTransmitter> newCentralTransmitter() {
        return precoders.precoding() instanceof CentralPrecoding central
                ? Optional.of(new CentralTransmitter(central))
                : Optional.empty();
    }

    /** The streams that have power, in rising order. */
    public Ids powered() {
        return powered;
    }

    /** A stream's share of all sites' budgets together. */
    public double share(int stream) {
        return streamShares[stream];
    }

    /** The part of that share which one of its sites sends. */
    public double share(int stream, int site) {
        return precoders.precoding() instanceof CentralPrecoding central
                ? streamShares[stream] * central.load(stream, site)
                : shares[model.beams().indexOf(new Beam(stream, site))];
    }

    /** A stream's mean power at all its sites together, in mW. */
    public double power(int stream) {
        return model.totalPower() * streamShares[stream];
    }

    /** A stream's mean power at one of its sites, in mW. */
    public double power(int stream, int site) {
        return model.totalPower() * share(stream, site);
    }

    /** By user, with the largest magnitude scaled to 1; null if streams or sites have different ones. */
    public @Nullable List<Double> commonWeights() {
        return precoders.weights();
    }

    /** The budget of a user's first serving site times the mean gain of an antenna there, over the noise. */
    public double snrDb(int user) {
        int cell = setup.users().get(user).cell();
        return setup.budgetDbm(cell)
                + Decibels.of(
                        channels.site(cell).channelPower(user) / setup.array().antennas());
    }

    public UserGains gains(int user) {
        return gains.get(user);
    }

    /** By stream, the mean power at a user of the antennas' distortion of it. */
    public double[] antennaDistortions(int user) {
        return model.antennaDistortions(user, shares);
    }

    /** The moments of h_klᴴw_sl for a precoder of unit power; all zero if the site does not send the stream. The parts of
     * a central precoder are not independent, so its moments are those of the whole stack, at any site. */
    public BeamMoments beamMoments(int stream, int site) {
        if (setup.precodesCentrally()) {
            return precoders.precoding().moments().get(stream);
        }
        return layout().stream(stream).sites().contains(site)
                ? precoders.precoding().moments().get(model.beams().indexOf(new Beam(stream, site)))
                : BeamMoments.silent(layout().users());
    }

    /** Whether all gains' moments are closed forms. */
    public boolean exactMoments() {
        return precoders.precoding().replicates() == 0;
    }

    /** How the streams count in a reception: which of them are cancelled first, and what is left of those. */
    public SinrRow row(Reception reception) {
        return model.row(reception, powered);
    }

    /** The terms of the hardening bound, whichever bound the scheme uses. */
    public SinrTerms terms(Reception reception) {
        return row(reception).terms(gains(reception.user()));
    }

    /** The bound on a reception's SINR. With the ergodic bound, the SINR that gives its SE. */
    public double sinr(Reception reception) {
        return sinrs[reception.index()];
    }

    /** The variance that Monte Carlo sampling gives {@link #sinr}; 0 for a closed form. */
    public double sinrVariance(Reception reception) {
        return sinrVariances[reception.index()];
    }

    /** The bounds on the streams' SEs, and their owners' portions. */
    public StreamRates rates() {
        return rates;
    }

    public double sumSeWithoutSplitting() {
        return sumSeWithoutSplitting;
    }
}
