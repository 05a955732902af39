package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.actors.radio.CentralUnit;
import org.splitlink.actors.radio.Channel;
import org.splitlink.actors.radio.UserEquipment;
import org.splitlink.network.Pilot;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.traces.format.MessageSeries;

/** What is sent decides what happens, and the trace or the run's failure shows it. */
class FaultyMessagesTest {
    private static Simulation twoCells(Link link) {
        return Simulation.of(new Scenario(1, 40, Cells.twoCells(link), List.of()))
                .threads(2);
    }

    /** User a mishears its pilot, and so sends another. */
    private static List<MessageSeries> traceWithPilotOfA(Pilot wrong) {
        return Cells.trace(
                twoCells(Cells.GAUSSIAN).transport((envelope, deliver) -> {
                    boolean misheard =
                            envelope.to().name().equals("a") && envelope.message() instanceof UserEquipment.Open;
                    deliver.accept(misheard ? replaced(envelope, new UserEquipment.Open(wrong)) : envelope);
                }),
                result -> {});
    }

    @SuppressWarnings("unchecked")
    private static <M> Tap.Envelope<M> replaced(Tap.Envelope<M> envelope, Object message) {
        return new Tap.Envelope<>(envelope.from(), envelope.to(), (M) message);
    }

    private static double mean(List<MessageSeries> trace, String type, String user, String figure) {
        return trace.stream()
                .filter(series -> series.type().equals(type)
                        && series.labels().getOrDefault("user", series.from()).equals(user))
                .flatMap(series -> series.figures().stream())
                .filter(values -> values.name().equals(figure))
                .flatMapToDouble(
                        values -> IntStream.range(0, values.values().length).mapToDouble(i -> values.values()[i]))
                .average()
                .orElseThrow();
    }

    @Test
    void aUserThatSendsTheWrongPilotRuinsItsOwnEstimate() {
        List<MessageSeries> right = Cells.trace(twoCells(Cells.GAUSSIAN), result -> {});
        List<MessageSeries> wrong = traceWithPilotOfA(new Pilot(3, 20));

        assertThat(mean(right, "pilot", "a", "pilot")).isZero();
        assertThat(mean(wrong, "pilot", "a", "pilot")).isEqualTo(3);
        double channelPower =
                mean(right, "estimate", "a", "estimate_power") + mean(right, "estimate", "a", "error_power");
        assertThat(mean(right, "estimate", "a", "error_power")).isLessThan(0.2 * channelPower);
        assertThat(mean(wrong, "estimate", "a", "error_power")).isGreaterThan(0.9 * channelPower);
        assertThat(mean(wrong, "estimate", "b", "error_power")).isEqualTo(mean(right, "estimate", "b", "error_power"));
    }

    @Test
    void aLouderPilotGivesALargerEstimate() {
        List<MessageSeries> right = Cells.trace(twoCells(Cells.GAUSSIAN), result -> {});
        List<MessageSeries> loud = traceWithPilotOfA(new Pilot(0, 30));

        assertThat(mean(loud, "pilot", "a", "power_mw")).isEqualTo(1000);
        assertThat(mean(loud, "estimate", "a", "estimate_power"))
                .isCloseTo(10 * mean(right, "estimate", "a", "estimate_power"), withinPercentage(15));
    }

    private static Simulation withFirst(String type, int deliveries) {
        AtomicBoolean done = new AtomicBoolean();
        return twoCells(Cells.CODED).transport((envelope, deliver) -> {
            boolean hit = envelope.message().getClass().getSimpleName().equals(type) && !done.getAndSet(true);
            for (int left = hit ? deliveries : 1; left > 0; left--) {
                deliver.accept(envelope);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Open",
                "UplinkPilot",
                "PilotObservation",
                "Schedule",
                "Estimates",
                "Grants",
                "Transmission",
                "DownlinkSymbols",
                "Report",
                "Acknowledgements",
                "Feedback"
            })
    void aLostOrRepeatedMessageFailsTheRun(String type) {
        assertThatThrownBy(withFirst(type, 0)::run)
                .hasMessageMatching("the frame at block \\d+ lost or repeated a message.*|.* did not expect .*");
        assertThatThrownBy(withFirst(type, 2)::run)
                .hasMessageMatching("the frame at block \\d+ lost or repeated a message.*|.* did not expect .*");
    }

    @Test
    void aPilotThatOvertakesTheFramesOpeningFailsTheRun() {
        List<Tap.Envelope<?>> held = new ArrayList<>();
        Simulation reordered = twoCells(Cells.CODED).threads(1).transport((envelope, deliver) -> {
            if (envelope.message() instanceof Channel.Open) {
                held.add(envelope);
                return;
            }
            deliver.accept(envelope);
            if (envelope.message() instanceof Channel.UplinkPilot) {
                held.forEach(deliver);
                held.clear();
            }
        });

        assertThatThrownBy(reordered::run).hasMessage("channel did not expect the message UplinkPilot");
    }

    @Test
    void theLinkLayersAreAskedForTheirStateOnlyForACheckpoint() {
        AtomicInteger recalls = new AtomicInteger();
        List<Snapshot> snapshots = new ArrayList<>();
        Simulation.of(Cells.scenario(Cells.FEEDBACK, 210))
                .checkpoints(Cells.keeping(snapshots, false))
                .transport((envelope, deliver) -> {
                    recalls.addAndGet(envelope.message() instanceof CentralUnit.Recall ? 1 : 0);
                    deliver.accept(envelope);
                })
                .run();

        assertThat(snapshots).extracting(Snapshot::nextBlock).containsExactly(200L);
        assertThat(recalls).hasValue(1);
    }
}
