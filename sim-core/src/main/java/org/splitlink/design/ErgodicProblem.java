package org.splitlink.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.ChannelModel;
import org.splitlink.channel.DownlinkDistortion;
import org.splitlink.channel.Gains;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.bounds.BeamGains;
import org.splitlink.design.bounds.ErgodicRates;
import org.splitlink.design.bounds.RateModel;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.power.Budgets;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.precoding.CentralPrecoding;
import org.splitlink.design.precoding.CentralTransmitter;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Setup;

/** A problem under the ergodic bound. Its rates are means over blocks that no other figure uses. */
record ErgodicProblem(PowerProblem downlink, ChannelModel channels, List<Estimation> estimations, long seed)
        implements PowerProblem {
    @Override
    public RateModel rates(CommonBeams common) {
        SinrModel model = common.model();
        int blocks = BeamGains.blocksFor(setup());
        BeamGains sample = new BeamGains(model, blocks);
        CentralPrecoding central = common.precoding() instanceof CentralPrecoding found ? found : null;
        NetworkSampler sampler = new NetworkSampler(
                channels,
                estimations,
                site -> transmitter(common, central, site),
                Optional.ofNullable(central).map(CentralTransmitter::new),
                RandomSource.of(seed).child("ergodic-fit"),
                GainSampler.BATCH);
        Map<Beam, Integer> beams = new HashMap<>();
        model.beams().forEach(beam -> beams.put(beam, beams.size()));
        DownlinkDistortion distortion = new DownlinkDistortion();
        Gains gains = null;
        for (int first = 0; first < blocks; first += GainSampler.BATCH) {
            List<SitePrecoders> sites = sampler.draw(first);
            for (int site = 0; site < sites.size(); site++) {
                SitePrecoders sent = sites.get(site);
                int at = central == null ? site : Beam.STACKED;
                IntUnaryOperator beamOf = stream -> Objects.requireNonNull(beams.get(new Beam(stream, at)));
                // A central precoder is one beam, whose gain is complete after the last site.
                if (central == null || site == 0 || gains == null) {
                    Ids streams = central == null ? sent.streams() : Ids.upTo(layout().size());
                    gains = Gains.reuse(gains, users(), streams, GainSampler.BATCH);
                }
                gains.add(sampler.channels(site), sent);
                if (central == null || site == sites.size() - 1) {
                    sample.set(first, gains, beamOf);
                }
                if (model.hardware().bsTx() < 1 && !sent.streams().isEmpty()) {
                    BlockArray each = distortion.ofBeams(channels.site(site), sampler.channels(site), sent.precoders());
                    sample.addDistortion(first, sent, each, beamOf);
                }
            }
        }
        return new ErgodicRates(sample);
    }

    /** Gives every beam a share of 1. */
    private Transmitter transmitter(CommonBeams common, @Nullable CentralPrecoding central, int site) {
        Ids sent = layout().sentBy(site);
        double[] powers = new double[sent.size()];
        Arrays.setAll(
                powers, i -> common.model().totalPower() * (central == null ? 1 : central.load(sent.get(i), site)));
        return new Transmitter(estimations.get(site), common.precoding().newBeamformer(site), sent, powers);
    }

    @Override
    public Setup setup() {
        return downlink.setup();
    }

    @Override
    public CommonBeams silentCommonBeams() {
        return downlink.silentCommonBeams();
    }

    @Override
    public CommonBeams commonBeams(double[] shares) {
        return downlink.commonBeams(shares);
    }

    @Override
    public boolean canRefineCommonBeams() {
        return downlink.canRefineCommonBeams();
    }

    @Override
    public Budgets budgets(CommonBeams common) {
        return downlink.budgets(common);
    }

    @Override
    public double[] equalShares(int layer) {
        return downlink.equalShares(layer);
    }
}
