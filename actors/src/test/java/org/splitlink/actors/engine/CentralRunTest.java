package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Runs with central precoding, on random networks that mix it with layers, NOMA and flawed hardware. */
class CentralRunTest {
    private static final List<String> PRECODERS = List.of("mr", "zf", "rzf", "partial-mmse", "mmse");
    private static final List<String> ALLOCATIONS = List.of("max-min", "equal", "proportional-fair", "sum-se");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void everyReceptionMeasuresItsBound(int index) {
        int blocks = 2000;
        Setup network = LongStream.iterate(100L * index, seed -> seed + 1)
                .mapToObj(RandomNetworks::of)
                .filter(setup -> setup.users().stream()
                        .anyMatch(user -> user.servingSites().size() > 1))
                .findFirst()
                .orElseThrow();
        Setup setup = Edits.with(
                network,
                "scheme.cooperation",
                Scheme.Cooperation.CENTRAL,
                "scheme.precoder",
                PRECODERS.get(index % 5),
                "scheme.allocation",
                ALLOCATIONS.get(index % 4),
                "scheme.normalisation",
                index % 3 == 1 ? Scheme.Normalisation.PER_BLOCK : Scheme.Normalisation.AVERAGE,
                "scheme.momentBlocks",
                blocks,
                "hardware.bsTx",
                index < 4 ? 1 : 0.8);
        SpanResult result = Simulation.of(new Scenario(index, blocks, setup, List.of()))
                .run()
                .total();
        assertThat(result.sum().measuredSe()).isPositive();
        for (StreamResult stream : result.streams()) {
            for (ReceptionResult reception : stream.receptions()) {
                if (reception.boundSe() > 0) {
                    Interval interval = reception.measured().seCi95();
                    // Four standard errors of a difference, since the moments have as much error as the run.
                    assertThat(reception.measured().se())
                            .as("%s at %s", stream.name(), reception.user())
                            .isCloseTo(reception.boundSe(), within(Math.sqrt(2) * (interval.high() - interval.low())));
                }
            }
        }
    }

    /** Central precoding, then local, then central again without one user. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTimelineIsTheSameAtAnyThreadCountAndAfterAResume(boolean harq) {
        Setup central = Cells.cellFree(harq ? Cells.FEEDBACK : Cells.CODED);
        Scenario scenario = new Scenario(
                1,
                300,
                central,
                List.of(
                        new Scenario.Change(
                                107,
                                List.of("local"),
                                Edits.with(central, "scheme.cooperation", Scheme.Cooperation.LOCAL)),
                        new Scenario.Change(
                                160,
                                List.of("a leaves"),
                                central.withUsers(central.users().subList(1, 3)))));
        List<Snapshot> snapshots = new ArrayList<>();
        RunResult result = Simulation.of(scenario)
                .threads(1)
                .checkpoints(Cells.keeping(snapshots, true))
                .run();
        assertThat(Simulation.of(scenario).threads(3).run()).isEqualTo(result);
        assertThat(Simulation.of(scenario).resume(snapshots.get(2)).run()).isEqualTo(result);
        assertThat(result.total().sum().deliveredSe())
                .isGreaterThan(0.4 * result.total().sum().boundSe());
    }

    @Test
    void aTraceShowsTheFronthaul() {
        Scenario scenario = new Scenario(1, 20, Cells.cellFree(Cells.GAUSSIAN), List.of());
        assertThat(Cells.trace(Simulation.of(scenario), result -> {}))
                .filteredOn(series -> series.type().startsWith("fronthaul"))
                .extracting(series -> series.from() + " > " + series.to() + ": " + Cells.figure(series, "coefficients"))
                .containsExactly(
                        "west > central processor: 48",
                        "east > central processor: 48",
                        "central processor > west: 80",
                        "central processor > east: 80");
    }
}
