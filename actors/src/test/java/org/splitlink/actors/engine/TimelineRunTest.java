package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.SinrMeter;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

class TimelineRunTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachEpochHasTheBoundsOfItsStaticScenarioAndMeasuresThem(boolean coded) {
        Scenario scenario = Cells.eventful(coded ? Cells.CODED : Cells.GAUSSIAN, 3000);
        Map<String, SinrMeter> meters = new HashMap<>();
        RunResult result = Simulation.of(scenario)
                .observer((epoch, design, frame) -> {
                    for (int k = 0; k < design.layout().users(); k++) {
                        meters.computeIfAbsent(epoch + "common" + k, key -> new SinrMeter())
                                .add(frame.of(design.layout().firstCommonReception(k)));
                        meters.computeIfAbsent(epoch + "private" + k, key -> new SinrMeter())
                                .add(frame.of(design.layout().privateReception(k)));
                    }
                    return true;
                })
                .run();

        assertThat(result.epochs()).extracting(SpanResult::firstBlock).containsExactly(0L, 3007L, 6003L, 9011L);
        assertThat(result.total().users()).extracting(UserResult::name).containsExactly("a", "b", "c", "d");
        for (int e = 0; e < 4; e++) {
            Setup setup =
                    e == 0 ? scenario.setup() : scenario.timeline().get(e - 1).setup();
            List<UserResult> expected = Simulation.of(new Scenario(1, 1, setup, List.of()))
                    .bounds()
                    .total()
                    .users();
            List<UserResult> users = result.epochs().get(e).users();
            assertThat(users).hasSameSizeAs(expected);
            for (int k = 0; k < users.size(); k++) {
                assertMatches(
                        users.get(k).commonStream(),
                        expected.get(k).commonStream(),
                        meters.get(e + "common" + k).seStandardError(setup.coherence()));
                assertMatches(
                        users.get(k).privateStream(),
                        expected.get(k).privateStream(),
                        meters.get(e + "private" + k).seStandardError(setup.coherence()));
            }
        }
    }

    private static void assertMatches(ReceptionResult stream, ReceptionResult expected, double standardError) {
        assertThat(stream.boundSinr()).isEqualTo(expected.boundSinr());
        assertThat(stream.measured().se()).isCloseTo(expected.boundSe(), within(4 * standardError));
    }

    @Test
    void staleStatisticsShowInTheMeasuredRate() {
        SpanResult stale = walk(4000).total();
        SpanResult fresh = walk(200).total();
        assertThat(stale.verdict()).isEqualTo(Verdict.DISAGREES);
        assertThat(stale.sum().measuredSe()).isLessThan(0.8 * fresh.sum().measuredSe());
        assertThat(fresh.sum().measuredSe()).isCloseTo(fresh.sum().boundSe(), withinPercentage(5));
    }

    private static RunResult walk(long refreshBlocks) {
        User walker =
                User.ofOneSite("walker", 0, Setups.clustered(-105, List.of(-30.0)), new User.Location(60, -35, 0, 20));
        Setup base = Cells.setup(Cells.GAUSSIAN, 30, List.of(walker));
        Setup setup = Edits.with(base, "mobility.refreshBlocks", refreshBlocks);
        RunResult result =
                Simulation.of(new Scenario(1, 4000, setup, List.of())).run();
        assertThat(result.epochs()).hasSize((int) (4000 / refreshBlocks));
        return result;
    }
}
