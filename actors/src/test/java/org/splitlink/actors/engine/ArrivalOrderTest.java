package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.BehaviorTestKit;
import akka.actor.testkit.typed.javadsl.TestInbox;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.splitlink.actors.radio.Address;
import org.splitlink.actors.radio.BaseStation;
import org.splitlink.actors.radio.CentralProcessor;
import org.splitlink.actors.radio.CentralUnit;
import org.splitlink.actors.radio.Channel;
import org.splitlink.actors.radio.Outbox;
import org.splitlink.actors.radio.UserEquipment;
import org.splitlink.channel.Gains;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.mac.Scheduler;
import org.splitlink.mac.SymbolSource;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.tally.RunTally;
import org.splitlink.network.settings.Scenario;
import org.splitlink.phy.coding.Bits;

/** Each actor alone, with its messages in every order. The radio's are those of a real frame with two cells. */
class ArrivalOrderTest {
    private static final Scenario SCENARIO = new Scenario(1, 20, Cells.twoCells(Cells.CODED), List.of());
    private static final RandomSource SOURCE = RandomSource.of(SCENARIO.seed());
    private static final List<Tap.Envelope<?>> FRAME = new CopyOnWriteArrayList<>();
    private static final List<Tap.Envelope<?>> CENTRAL_FRAME = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void recordFrames() {
        recordFrame(SCENARIO, FRAME);
        recordFrame(new Scenario(1, 20, Cells.cellFree(Cells.GAUSSIAN), List.of()), CENTRAL_FRAME);
    }

    private static void recordFrame(Scenario scenario, List<Tap.Envelope<?>> frame) {
        Simulation.of(scenario)
                .threads(1)
                .transport((envelope, deliver) -> {
                    frame.add(envelope);
                    deliver.accept(envelope);
                })
                .run();
    }

    @Test
    void theCentralProcessorTakesTheSitesEstimatesInAnyOrder() {
        assertThat(acceptedOrders(
                        CENTRAL_FRAME,
                        "central processor",
                        CentralProcessor.Message.class,
                        CentralProcessor::create,
                        "Configure",
                        "SiteEstimates"))
                .isEqualTo(2);
    }

    @Test
    void aSiteTakesCentralPrecodersAfterItsPilotsAndItsScheduleAtAnyTime() {
        assertThat(acceptedOrders(
                        CENTRAL_FRAME,
                        "east",
                        BaseStation.Message.class,
                        outbox -> BaseStation.create(
                                1, outbox, named("central unit"), named("channel"), named("statistics")),
                        "Configure",
                        "PilotObservation Schedule",
                        "Precoders Schedule"))
                .isEqualTo(3);
    }

    @Test
    void aUserTakesItsGrantsAndSymbolsInEitherOrder() {
        assertThat(acceptedOrders(
                        "a",
                        UserEquipment.Message.class,
                        outbox -> UserEquipment.create(
                                new MessageCombiner("a", null), outbox, named("channel"), named("statistics")),
                        "Configure",
                        "Open",
                        "Grants DownlinkSymbols"))
                .isEqualTo(2);
    }

    @Test
    void aSiteTakesItsScheduleAndPilotsAndThenItsAcknowledgementsInAnyOrder() {
        assertThat(acceptedOrders(
                        "west",
                        BaseStation.Message.class,
                        outbox -> BaseStation.create(
                                0, outbox, named("central unit"), named("channel"), named("statistics")),
                        "Configure",
                        "Schedule PilotObservation",
                        "Acknowledgements"))
                .isEqualTo(4);
    }

    @Test
    void theChannelTakesPilotsAndThenTransmissionsInAnyOrder() {
        assertThat(acceptedOrders(
                        "channel",
                        Channel.Message.class,
                        outbox -> Channel.create(SOURCE, false, outbox, named("statistics")),
                        "Open",
                        "UplinkPilot",
                        "Transmission"))
                .isEqualTo(12);
    }

    @Test
    void theCentralUnitTakesTheCellsFeedbackInAnyOrder() {
        assertThat(acceptedOrders(
                        "central unit",
                        CentralUnit.Message.class,
                        outbox -> CentralUnit.create(
                                new Scheduler(Cells.CODED, SOURCE, null),
                                new SymbolSource(SOURCE),
                                outbox,
                                named("statistics")),
                        "Open",
                        "Feedback"))
                .isEqualTo(2);
    }

    @Test
    void theClockOpensAFrameOnlyWhenALaneIsFreeAndTheWindowHasRoom() {
        RunPlan run = Simulation.of(SCENARIO.withBlocks(1000)).threads(1).plan(0, 1000);
        TestInbox<Lane.Message> lane = TestInbox.create();
        Clock.Message free = new Clock.LaneFree(lane.getRef());
        for (List<Clock.Message> order : orders(List.of(free, free, free, new Clock.Counted()))) {
            BehaviorTestKit<Clock.Message> clock = BehaviorTestKit.create(Clock.start(run, List.of(lane.getRef())));
            order.forEach(clock::run);
            clock.run(free);
            assertThat(lane.getAllReceived())
                    .extracting(carry -> ((Lane.Carry) carry).frame().firstBlock())
                    .containsExactly(0L, 20L, 40L, 60L, 80L);
        }
    }

    @Test
    void aLaneQueuesItsFramesAndTheStatisticsCountThemInTimeOrder() {
        Simulation simulation = Simulation.of(SCENARIO.withBlocks(60)).threads(1);
        TestInbox<Lane.Message> frames = TestInbox.create();
        BehaviorTestKit.create(Clock.start(simulation.plan(0, 60), List.of(frames.getRef(), frames.getRef())));
        ActorTestKit kit = ActorTestKit.create();
        List<Statistics.Message> measured;
        try {
            TestProbe<Statistics.Message> probe = kit.createTestProbe();
            ActorRef<Lane.Message> lane = kit.spawn(Lane.create(simulation.plan(0, 60), 0, probe.getRef()));
            frames.getAllReceived().forEach(lane::tell);
            measured = probe.receiveSeveralMessages(3, Duration.ofMinutes(2));
        } finally {
            kit.shutdownTestKit();
        }
        RunResult expected = simulation.run();
        for (List<Statistics.Message> order : orders(measured)) {
            RunPlan run = simulation.plan(0, 60);
            Bookkeeper bookkeeper = new Bookkeeper(
                    run,
                    new RunTally(run.timeline()),
                    (epoch, design, frame) -> true,
                    Optional.empty(),
                    blocks -> {},
                    frame -> false);
            order.forEach(BehaviorTestKit.create(
                    Statistics.create(run, TestInbox.<Clock.Message>create().getRef(), bookkeeper))::run);
            assertThat(run.outcome()).isCompletedWithValue(expected);
        }
    }

    private static <M> int acceptedOrders(
            String name, Class<M> type, Function<Outbox, Behavior<M>> actor, String... phases) {
        return acceptedOrders(FRAME, name, type, actor, phases);
    }

    /** An order that keeps to the phases must give the real frame's answers, and any other must be refused. */
    private static <M> int acceptedOrders(
            List<Tap.Envelope<?>> frame,
            String name,
            Class<M> type,
            Function<Outbox, Behavior<M>> actor,
            String... phases) {
        List<String> expected = frame.stream()
                .filter(sent -> sent.from().equals(name))
                .map(sent -> digest(sent.to(), sent.message()))
                .toList();
        List<M> messages = frame.stream()
                .filter(sent -> sent.to().name().equals(name))
                .map(sent -> type.cast(sent.message()))
                .toList();
        int accepted = 0;
        for (List<M> order : orders(messages)) {
            List<String> answers = new ArrayList<>();
            BehaviorTestKit<M> kit = BehaviorTestKit.create(actor.apply(new Outbox() {
                @Override
                public <A> void send(Address<A> to, A message) {
                    answers.add(digest(to, message));
                }
            }));
            boolean handled = order.stream().allMatch(message -> {
                kit.run(message);
                return !Behavior.isUnhandled(kit.returnedBehavior());
            });
            List<String> types = order.stream()
                    .map(message -> message.getClass().getSimpleName())
                    .toList();
            assertThat(handled).as("%s", types).isEqualTo(keepsTo(phases, types));
            if (handled) {
                assertThat(answers).isEqualTo(expected);
                accepted++;
            }
        }
        return accepted;
    }

    private static boolean keepsTo(String[] phases, List<String> types) {
        int phase = 0;
        for (String type : types) {
            while (phase < phases.length
                    && !List.of(phases[phase].split(" ", -1)).contains(type)) {
                phase++;
            }
        }
        return phase < phases.length;
    }

    private static <M> List<List<M>> orders(List<M> messages) {
        if (messages.isEmpty()) {
            return List.of(List.of());
        }
        List<List<M>> orders = new ArrayList<>();
        for (List<M> rest : orders(messages.subList(1, messages.size()))) {
            for (int place = 0; place <= rest.size(); place++) {
                List<M> order = new ArrayList<>(rest);
                order.add(place, messages.get(0));
                orders.add(order);
            }
        }
        return orders;
    }

    private static <M> Address<M> named(String name) {
        return new Address<>(name, TestInbox.<M>create().getRef());
    }

    private static String digest(Address<?> to, Object message) {
        return to.name() + " " + message.getClass().getSimpleName() + digest(message);
    }

    /** Text that depends on every number in a message. */
    private static String digest(Object value) {
        if (value instanceof BlockArray samples) {
            float[] real = new float[samples.rows() * samples.blocks()];
            float[] imaginary = real.clone();
            samples.collect(real, imaginary);
            return Arrays.hashCode(real) + "," + Arrays.hashCode(imaginary);
        } else if (value instanceof Gains gains) {
            return digest(gains.stacked());
        } else if (value instanceof Bits bits) {
            return Long.toString(bits.hash64());
        } else if (value instanceof Optional<?> optional) {
            return digest(optional.stream().toList());
        } else if (value instanceof Map<?, ?> map) {
            return map.keySet() + digest(map.values());
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(ArrivalOrderTest::digest).toList().toString();
        } else if (value instanceof Record) {
            return digest(Arrays.stream(value.getClass().getRecordComponents())
                    .map(part -> read(part, value))
                    .toList());
        }
        return Arrays.deepToString(new Object[] {value});
    }

    private static Object read(RecordComponent part, Object record) {
        try {
            return part.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(part.toString(), e);
        }
    }
}
