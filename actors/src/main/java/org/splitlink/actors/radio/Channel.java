package org.splitlink.actors.radio;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.splitlink.channel.ChannelModel;
import org.splitlink.channel.DataChannels;
import org.splitlink.channel.DownlinkChannel;
import org.splitlink.channel.DownlinkPilotChannel;
import org.splitlink.channel.PilotChannel;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Pilot;

/** The radio channel, and the only actor that has h. What arrives anywhere follows from what was really sent. */
public final class Channel {
    public sealed interface Message {}

    /**
     * Starts a frame.
     *
     * @param model of the links as they really are
     * @param reveals whether the sites get h itself, for the {@code perfect} estimator
     * @param aid what the users get beside their data samples
     */
    public record Open(
            long firstBlock,
            int blocks,
            ChannelModel model,
            boolean reveals,
            UserEquipment.Aid aid,
            List<Address<BaseStation.Message>> sites,
            List<Address<UserEquipment.Message>> users)
            implements Message {}

    public record UplinkPilot(int user, Pilot pilot) implements Message {}

    /** A site's downlink pilots, one sample for each stream with power. They come before its data. */
    public record DownlinkPilot(int site, SitePrecoders precoders) implements Message {}

    /** A site's signal, as its factors: the M×τ_d product is never formed. */
    public record Transmission(int site, SitePrecoders precoders, StreamSymbols symbols) implements Message {}

    private final RandomSource source;
    private final PilotChannel uplink;
    private final DownlinkChannel downlink;
    private final DownlinkPilotChannel downlinkPilots;
    private final Outbox outbox;
    private final Address<Reading> meter;

    // Storage that every frame reuses: one sampler while the model lasts, and the samples by site.
    private final Map<ChannelModel, ChannelModel.Sampler> sampler = new HashMap<>();
    private final Map<Integer, BlockArray> channels = new HashMap<>();
    private final Map<Integer, BlockArray> observations = new HashMap<>();
    private final Map<Integer, DataChannels> dataChannels = new HashMap<>();

    private Channel(RandomSource source, boolean measuresNoise, Outbox outbox, Address<Reading> meter) {
        this.source = source;
        this.uplink = new PilotChannel(source);
        this.downlink = new DownlinkChannel(source, measuresNoise);
        this.downlinkPilots = new DownlinkPilotChannel(source);
        this.outbox = outbox;
        this.meter = meter;
    }

    /** With {@code measuresNoise}, the meter also gets each block's noise energy. */
    public static Behavior<Message> create(
            RandomSource source, boolean measuresNoise, Outbox outbox, Address<Reading> meter) {
        return new Channel(source, measuresNoise, outbox, meter).idle();
    }

    private Behavior<Message> idle() {
        return new Handlers<Message>()
                .onMessage(
                        Open.class,
                        open -> awaitingPilots(
                                open, new Replies<>(Ids.upTo(open.users().size()))))
                .build();
    }

    private Behavior<Message> awaitingPilots(Open open, Replies<Pilot> pilots) {
        return new Handlers<Message>()
                .onMessage(
                        UplinkPilot.class,
                        sent -> pilots.awaits(sent.user()),
                        sent -> pilots.add(sent.user(), sent.pilot())
                                ? carryPilots(open, pilots.all())
                                : Behaviors.same())
                .build();
    }

    private Behavior<Message> carryPilots(Open open, List<Pilot> pilots) {
        if (!sampler.containsKey(open.model())) {
            sampler.clear();
        }
        ChannelModel.Sampler fading = sampler.computeIfAbsent(open.model(), model -> model.newSampler(source));
        List<BlockArray> drawn = new ArrayList<>();
        for (int site = 0; site < open.sites().size(); site++) {
            SiteStatistics statistics = open.model().site(site);
            BlockArray h = reuse(channels, site, statistics.users() * statistics.antennas(), open.blocks());
            BlockArray y = reuse(observations, site, statistics.pilots() * statistics.antennas(), open.blocks());
            fading.draw(site, open.firstBlock(), h);
            uplink.observe(statistics, open.firstBlock(), pilots, h, y);
            drawn.add(h);
            outbox.send(
                    open.sites().get(site),
                    new BaseStation.PilotObservation(site, y, open.reveals() ? Optional.of(h) : Optional.empty()));
        }
        return awaitingTransmissions(open, drawn, new Replies<>(Ids.upTo(drawn.size())));
    }

    private static BlockArray reuse(Map<Integer, BlockArray> bySite, int site, int rows, int blocks) {
        BlockArray array = BlockArray.reuse(bySite.get(site), rows, blocks);
        bySite.put(site, array);
        return array;
    }

    private Behavior<Message> awaitingTransmissions(Open open, List<BlockArray> drawn, Replies<Transmission> sites) {
        Replies<SitePrecoders> pilots =
                new Replies<>(open.aid() == UserEquipment.Aid.PILOTS ? Ids.upTo(drawn.size()) : Ids.NONE);
        return new Handlers<Message>()
                .onMessage(DownlinkPilot.class, sent -> pilots.awaits(sent.site()), sent -> {
                    pilots.add(sent.site(), sent.precoders());
                    return Behaviors.same();
                })
                .onMessage(
                        Transmission.class,
                        sent -> sites.awaits(sent.site()) && !pilots.awaits(sent.site()),
                        sent -> sites.add(sent.site(), sent)
                                ? carryDownlink(open, drawn, pilots.all(), sites.all())
                                : Behaviors.same())
                .build();
    }

    private Behavior<Message> carryDownlink(
            Open open, List<BlockArray> drawn, List<SitePrecoders> pilots, List<Transmission> sites) {
        StreamSymbols symbols = sites.get(0).symbols();
        List<SitePrecoders> precoders = new ArrayList<>();
        for (Transmission site : sites) {
            if (!site.symbols().equals(symbols)) {
                throw new IllegalStateException("the sites do not send the same symbols");
            }
            precoders.add(site.precoders());
        }
        List<BlockArray> later = new ArrayList<>();
        for (int site = 0; site < drawn.size(); site++) {
            later.add(dataChannels
                    .computeIfAbsent(site, index -> new DataChannels(source, index))
                    .after(open.model(), open.firstBlock(), drawn.get(site)));
        }
        DownlinkChannel.Downlink arrived = downlink.carry(
                open.firstBlock(), open.model(), later, precoders, Ids.of(symbols.streams()), symbols.stacked());
        outbox.send(meter, new Reading.Truth(drawn, later, arrived));
        Ids streams = arrived.gains().streams();
        if (open.aid() == UserEquipment.Aid.PILOTS) {
            BlockArray heard = downlinkPilots.carry(open.firstBlock(), open.model(), later, pilots, streams);
            tell(open, user -> new UserEquipment.PilotSamples(heard.part(user, streams.size())));
        } else if (open.aid() == UserEquipment.Aid.GAINS) {
            tell(
                    open,
                    user -> new UserEquipment.KnownGains(
                            arrived.weights().part(user, streams.size()),
                            arrived.gains().distortion(user)));
        }
        tell(open, user -> new UserEquipment.DownlinkSymbols(arrived.samples().part(user, symbols.samples())));
        return idle();
    }

    private void tell(Open open, IntFunction<UserEquipment.Message> message) {
        for (int user = 0; user < open.users().size(); user++) {
            outbox.send(open.users().get(user), message.apply(user));
        }
    }
}
