package org.splitlink.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.ChannelModel;
import org.splitlink.mac.Control;
import org.splitlink.mac.DownlinkChannel;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.timeline.Frame;

/** The radio channel, and the only actor that has h. */
final class Channel extends Participant<Channel.Message> {
    sealed interface Message {}

    /**
     * Starts a frame.
     *
     * @param assumed the cell of the design. The channel reuses its factors wherever the real one is the same
     * @param reveals whether the base station gets h itself, for the {@code perfect} estimator
     */
    record Open(Frame frame, ChannelModel assumed, boolean reveals, List<ActorRef<UserEquipment.Message>> users)
            implements Message {}

    record Pilot(int user, int sequence, double powerDbm) implements Message {}

    /**
     * The base station's signal, as its factors: the M×τ_d product is never formed.
     *
     * @param precoders with unit mean power, for all K + 1 streams
     * @param powers in mW, likewise
     * @param controls for each user; none with Gaussian symbols
     */
    record Transmission(BlockArray precoders, double[] powers, StreamSymbols symbols, List<Control> controls)
            implements Message {}

    private final ActorRef<BaseStation.Message> baseStation;
    private final ActorRef<Meter.Message> meter;
    private final DownlinkChannel air;
    private List<Pilot> pilots = new ArrayList<>();
    private @Nullable Open open;

    static Behavior<Message> create(Run run, ActorRef<BaseStation.Message> baseStation, ActorRef<Meter.Message> meter) {
        return behavior(run, context -> new Channel(run, baseStation, meter));
    }

    private Channel(Run run, ActorRef<BaseStation.Message> baseStation, ActorRef<Meter.Message> meter) {
        super(run);
        this.baseStation = baseStation;
        this.meter = meter;
        this.air = new DownlinkChannel(run.random());
    }

    @Override
    void receive(Message message) {
        if (message instanceof Transmission transmission) {
            carryDownlink(Objects.requireNonNull(open), transmission);
            return;
        }
        if (message instanceof Open opened) {
            open = opened;
        } else if (message instanceof Pilot pilot) {
            pilots.add(pilot);
        }
        if (open != null && pilots.size() == open.frame().users()) {
            carryPilots(open);
        }
    }

    private void carryPilots(Open opened) {
        Frame frame = opened.frame();
        air.follow(
                run.trueChannel().apply(run.timeline().setupAt(frame.firstBlock())), frame.setup(), opened.assumed());
        BlockArray observations = air.uplink(frame);
        baseStation.tell(new BaseStation.PilotObservation(observations, opened.reveals() ? air.channels() : null));
    }

    private void carryDownlink(Open opened, Transmission transmission) {
        DownlinkChannel.Downlink downlink = air.downlink(
                opened.frame(), transmission.precoders(), transmission.powers(), transmission.symbols(), run.detail());
        pilots.sort(Comparator.comparingInt(Pilot::user));
        meter.tell(new Meter.Truth(pilots, air.channels(), downlink.gains(), downlink.noiseEnergies()));
        int samples = transmission.symbols().samples();
        for (int k = 0; k < opened.users().size(); k++) {
            Control control = transmission.controls().isEmpty()
                    ? null
                    : transmission.controls().get(k);
            opened.users()
                    .get(k)
                    .tell(new UserEquipment.DownlinkSymbols(downlink.samples().part(k, samples), control));
        }
        pilots = new ArrayList<>();
        open = null;
    }
}
