package org.splitlink.actors.engine;

import akka.actor.typed.Behavior;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.ActorContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.splitlink.actors.radio.Address;
import org.splitlink.actors.radio.BaseStation;
import org.splitlink.actors.radio.CentralProcessor;
import org.splitlink.actors.radio.CentralUnit;
import org.splitlink.actors.radio.Channel;
import org.splitlink.actors.radio.Outbox;
import org.splitlink.actors.radio.Reading;
import org.splitlink.actors.radio.UserEquipment;
import org.splitlink.channel.ChannelModel;
import org.splitlink.design.Design;
import org.splitlink.design.DownlinkPilots;
import org.splitlink.design.ReceiverDesign;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.mac.Scheduler;
import org.splitlink.mac.SymbolSource;
import org.splitlink.network.Pilot;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Epoch;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.receiver.Receiver;

/** A lane's replica of the radio's actors. Here each is handed its own part of the run and of the design. */
final class RadioActors {
    private final RunPlan run;
    private final ActorContext<?> context;
    private final Props thread;
    private final Tap tap;
    private final Outbox clock;
    private final Address<Reading> meter;
    private final Address<Channel.Message> channel;
    private final Address<CentralUnit.Message> centralUnit;
    private final List<Address<BaseStation.Message>> sites = new ArrayList<>();
    private List<Address<UserEquipment.Message>> users = List.of();
    private Optional<Address<CentralProcessor.Message>> processor = Optional.empty();
    private long epoch = -1;
    private Setup real;
    private Optional<ChannelModel> model = Optional.empty();

    RadioActors(RunPlan run, ActorContext<?> context, Props thread, Tap tap, Address<Reading> meter) {
        this.run = run;
        this.context = context;
        this.thread = thread;
        this.tap = tap;
        this.meter = meter;
        clock = tap.outboxOf("clock");
        real = run.scenario().setup();
        channel = spawn(
                "channel", Channel.Message.class, outbox -> Channel.create(run.random(), run.detail(), outbox, meter));
        Scheduler scheduler =
                new Scheduler(run.link(), run.random(), run.linkState().scheduler());
        centralUnit = spawn(
                "central unit",
                CentralUnit.Message.class,
                outbox -> CentralUnit.create(scheduler, new SymbolSource(run.random()), outbox, meter));
        for (Site site : real.sites()) {
            int index = sites.size();
            sites.add(spawn(
                    site.name(),
                    BaseStation.Message.class,
                    outbox -> BaseStation.create(index, outbox, centralUnit, channel, meter)));
        }
    }

    private <M> Address<M> spawn(String name, Class<M> messages, Function<Outbox, Behavior<M>> actor) {
        Behavior<M> guarded =
                Guard.around(actor.apply(tap.outboxOf(name)), messages, name, run.outcome(), tap::handled);
        return new Address<>(name, context.spawnAnonymous(guarded, thread));
    }

    /** Local mailboxes keep causal order, so each actor has its opening before any message that follows from it. */
    void open(Lane.Carry carry) {
        Frame frame = carry.frame();
        Design design = carry.design();
        if (frame.epoch().index() != epoch) {
            epoch = frame.epoch().index();
            admitUsers(frame);
            configure(frame, design);
        }
        Setup now = run.trueChannel().apply(run.timeline().setupAt(frame.firstBlock()));
        if (model.isEmpty() || !now.equals(real)) {
            real = now;
            model = Optional.of(
                    now.equals(frame.setup())
                            ? design.channels()
                            : design.channels().with(now));
        }
        clock.send(
                channel,
                new Channel.Open(
                        frame.firstBlock(), frame.blocks(), model.get(), design.needsChannels(), aid(), sites, users));
        List<Pilot> pilots = real.pilots();
        for (int user = 0; user < users.size(); user++) {
            clock.send(users.get(user), new UserEquipment.Open(pilots.get(user)));
        }
        // Last, since the users must be open before their grants can arrive.
        clock.send(centralUnit, new CentralUnit.Open(frame, design, carry.rates(), sites));
    }

    /** Starts the actors of users who have joined, and stops those of users who have left. */
    private void admitUsers(Frame frame) {
        Map<String, Address<UserEquipment.Message>> earlier = new HashMap<>();
        users.forEach(user -> earlier.put(user.name(), user));
        List<Address<UserEquipment.Message>> present = new ArrayList<>();
        for (User user : frame.setup().users()) {
            Address<UserEquipment.Message> known = earlier.remove(user.name());
            present.add(
                    known != null
                            ? known
                            : spawn(
                                    user.name(),
                                    UserEquipment.Message.class,
                                    outbox -> UserEquipment.create(
                                            combiner(user.name(), frame), outbox, channel, meter)));
        }
        earlier.values().forEach(user -> context.stop(user.ref()));
        users = List.copyOf(present);
    }

    private MessageCombiner combiner(String user, Frame first) {
        return new MessageCombiner(
                user,
                first.firstBlock() == run.startBlock() ? run.linkState().users().get(user) : null);
    }

    /** Empty for an epoch without central precoding. The actor starts with the first that has it. */
    private Optional<Address<CentralProcessor.Message>> configureProcessor(Design design) {
        return design.newCentralTransmitter().map(transmitter -> {
            Address<CentralProcessor.Message> address = processor.orElseGet(
                    () -> spawn("central processor", CentralProcessor.Message.class, CentralProcessor::create));
            processor = Optional.of(address);
            clock.send(address, new CentralProcessor.Configure(transmitter, sites));
            return address;
        });
    }

    private void configure(Frame frame, Design design) {
        Optional<Address<CentralProcessor.Message>> central = configureProcessor(design);
        for (int site = 0; site < sites.size(); site++) {
            clock.send(
                    sites.get(site),
                    new BaseStation.Configure(
                            design.newTransmitter(site),
                            central,
                            DownlinkPilots.boostsAt(design, site),
                            users,
                            events(frame)));
        }
        for (int user = 0; user < users.size(); user++) {
            Optional<Receiver> receiver =
                    run.coded() ? Optional.of(ReceiverDesign.of(design, user).newReceiver()) : Optional.empty();
            clock.send(
                    users.get(user),
                    new UserEquipment.Configure(
                            user, sites.get(frame.setup().users().get(user).cell()), receiver, aid()));
        }
    }

    /** Pilots take their samples whether or not anything is decoded. */
    private UserEquipment.Aid aid() {
        return switch (run.link().receiver()) {
            case DOWNLINK_PILOTS -> UserEquipment.Aid.PILOTS;
            case KNOWN_GAIN -> run.coded() ? UserEquipment.Aid.GAINS : UserEquipment.Aid.NONE;
            case MEAN_GAIN, TRACKING -> UserEquipment.Aid.NONE;
        };
    }

    private static List<String> events(Frame frame) {
        Epoch epoch = frame.epoch();
        if (frame.firstBlock() != epoch.firstBlock()) {
            return List.of();
        }
        return epoch.events().isEmpty() && epoch.index() > 0 ? List.of("statistics refreshed") : epoch.events();
    }

    /** Asks every link layer for its state. */
    void recall() {
        clock.send(centralUnit, new CentralUnit.Recall());
        users.forEach(user -> clock.send(user, new UserEquipment.Recall()));
    }

    /** From the answers to {@link #recall}. */
    Snapshot.LinkState linkState(Readings answers) {
        Map<String, MessageCombiner.State> states = new LinkedHashMap<>();
        for (Reading.UserState user : answers.each(Reading.UserState.class, Reading.UserState::user, users.size())) {
            states.put(users.get(user.user()).name(), user.state());
        }
        return new Snapshot.LinkState(answers.only(Reading.SchedulerState.class).state(), states);
    }
}
