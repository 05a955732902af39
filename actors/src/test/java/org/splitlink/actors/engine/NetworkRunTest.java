package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.design.Designer;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.network.Grouping;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.MessageSeries;

/** Runs of random networks with several sites, layers and NOMA. */
class NetworkRunTest {
    private static Simulation simulation(long seed, Link link, long blocks) {
        return Simulation.of(new Scenario(seed, blocks, Edits.with(RandomNetworks.of(seed), "link", link), List.of()))
                .rules(RandomNetworks::rules);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void everyReceptionMeasuresItsBound(long seed) {
        SpanResult result = simulation(seed, Cells.GAUSSIAN, 3000).run().total();

        assertThat(result.sum().measuredSe()).isPositive();
        for (StreamResult stream : result.streams()) {
            for (ReceptionResult reception : stream.receptions()) {
                Interval interval = reception.measured().seCi95();
                // The whole width of a 95% interval is four standard errors.
                assertThat(reception.measured().se())
                        .as("%s at %s", stream.name(), reception.user())
                        .isCloseTo(reception.boundSe(), within(interval.high() - interval.low()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aRunIsTheSameAtAnyThreadCountAndAfterAResume(long seed) {
        Link link = List.of(Cells.GAUSSIAN, Cells.CODED, Cells.FEEDBACK).get((int) seed % 3);
        List<Snapshot> snapshots = new ArrayList<>();
        List<RunResult> results = new ArrayList<>();
        Designer designer = new Designer();
        List<MessageSeries> one = Cells.trace(
                simulation(seed, link, 130).designer(designer).threads(1).checkpoints(Cells.keeping(snapshots, true)),
                results::add);
        List<MessageSeries> four =
                Cells.trace(simulation(seed, link, 130).designer(designer).threads(4), results::add);

        assertThat(results.get(1)).isEqualTo(results.get(0));
        assertThat(lines(four)).isEqualTo(lines(one));
        assertThat(simulation(seed, link, 130)
                        .designer(designer)
                        .resume(snapshots.get(2))
                        .run())
                .isEqualTo(results.get(0));
        if (link.symbols() == Link.Symbols.CODED) {
            assertThat(results.get(0).total().sum().deliveredSe())
                    .isBetween(
                            0.3 * results.get(0).total().sum().boundSe(),
                            results.get(0).total().sum().boundSe());
        }
    }

    private static List<String> lines(List<MessageSeries> trace) {
        return trace.stream()
                .map(series -> series.type()
                        + series.from()
                        + series.to()
                        + series.firstBlock()
                        + series.labels()
                        + series.figures().stream()
                                .map(figure -> figure.name() + Arrays.toString(figure.values()))
                                .toList())
                .toList();
    }

    @Test
    void aTraceNamesEverySiteAndStream() {
        Setup setup = Edits.with(Cells.twoCells(Cells.CODED), "scheme.layers", List.of(Grouping.ALL, Grouping.CELL));
        List<MessageSeries> trace = new ArrayList<>();
        Simulation.of(new Scenario(1, 20, setup, List.of()))
                .rules(RandomNetworks::rules)
                .record(new Tracing(true, BlockRange.ALL, Set.of(), trace::addAll))
                .run();

        assertThat(trace)
                .filteredOn(series -> series.type().equals("transmission"))
                .extracting(series -> series.from() + ": " + series.labels().get("streams") + " "
                        + series.payloads().get(0).rows())
                .containsExactly("west: a, b, all, cell:west 4", "east: c, all, cell:east 3");
        assertThat(trace)
                .filteredOn(series ->
                        series.type().equals("report") && series.from().equals("c"))
                .flatExtracting(MessageSeries::figures)
                .extracting(MessageSeries.Figure::name)
                .containsExactly("common_sinr", "cell:east_sinr", "private_sinr");
        assertThat(trace)
                .filteredOn(series ->
                        series.type().equals("acknowledgement") && series.from().equals("c"))
                .extracting(MessageSeries::to)
                .containsOnly("east");
    }
}
