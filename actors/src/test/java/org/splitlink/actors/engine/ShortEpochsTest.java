package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

/** The bounds of these cells are closed forms, so they are the exact SEs that the samples must show. */
class ShortEpochsTest {
    private static User user(String name, double gainDb, double yM, double metresPerSecond) {
        return User.ofOneSite(
                name,
                0,
                Setups.clustered(gainDb, List.of(yM - 15, yM + 20)),
                new User.Location(60, yM, metresPerSecond, 0));
    }

    private static Setup cell(long refreshBlocks, double downlinkDbm, User... users) {
        Setup base = Cells.setup(Cells.GAUSSIAN, downlinkDbm, List.of(users));
        return Edits.with(
                base,
                "array.antennas",
                4,
                "coherence",
                Setups.coherence(20, 2),
                "mobility.refreshBlocks",
                refreshBlocks);
    }

    private static Setup nearlyStill(long refreshBlocks) {
        return cell(refreshBlocks, 30, user("a", -105, 0, 0.001), user("b", -107, 30, 0));
    }

    private static SpanResult run(long seed, long blocks, Setup setup, List<Scenario.Change> timeline) {
        return Simulation.of(new Scenario(seed, blocks, setup, timeline))
                .threads(1)
                .run()
                .total();
    }

    private static List<ReceptionResult> receptions(SpanResult total) {
        List<ReceptionResult> receptions = new ArrayList<>();
        total.users().forEach(user -> receptions.addAll(List.of(user.commonStream(), user.privateStream())));
        return receptions;
    }

    /** Within four standard errors, which are small enough to show the bias of a mean over epochs. */
    private static void assertMeasuresItsBounds(SpanResult total) {
        double margins = 0;
        for (ReceptionResult stream : receptions(total)) {
            double width = stream.measured().seCi95().high()
                    - stream.measured().seCi95().low();
            assertThat(width).isLessThan(0.1);
            assertThat(stream.measured().se()).isCloseTo(stream.boundSe(), within(width));
            margins += width * width;
        }
        assertThat(total.sum().measuredSe()).isCloseTo(total.sum().boundSe(), within(Math.sqrt(margins)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 5, 50})
    void shortEpochsMeasureWhatOneLongEpochDoesFromTheSameSamples(long refreshBlocks) {
        SpanResult total = run(1, 3000, nearlyStill(refreshBlocks), List.of());
        SpanResult whole = run(1, 3000, nearlyStill(3000), List.of());
        assertMeasuresItsBounds(total);
        assertThat(total.sum().measuredSe()).isCloseTo(whole.sum().measuredSe(), within(0.02));
    }

    @Test
    void usersWhoPassEachOtherJoinAndLeaveAreMeasuredWithoutBias() {
        User away = user("away", -105, 0, 20);
        User closer = user("closer", -115, 30, -10);
        User guest = user("guest", -104, -30, 5);
        assertMeasuresItsBounds(run(
                1,
                4000,
                cell(2, 30, away, closer),
                List.of(
                        new Scenario.Change(1001, List.of("guest joins"), cell(2, 30, away, closer, guest)),
                        new Scenario.Change(2002, List.of("less power"), cell(2, 15, away, closer, guest)),
                        new Scenario.Change(3003, List.of("away leaves"), cell(2, 15, closer, guest)))));
    }

    @Test
    void aChannelThatTheDesignDoesNotKnowShowsInTheTotal() {
        Scenario scenario = new Scenario(1, 1000, cell(1, 10, user("a", -105, 0, 0.001)), List.of());
        ReceptionResult stream = Simulation.of(scenario)
                .trueChannel(setup -> setup.withUsers(List.of(user("a", -115, 0, 0.001))))
                .run()
                .total()
                .users()
                .get(0)
                .commonStream();
        assertThat(stream.measured().seCi95().high()).isLessThan(stream.boundSe() / 2);
    }

    @Test
    void eventsTooCloseForAnyMeasurementWidenTheIntervals() {
        User[] users = {user("a", -105, 0, 0), user("b", -107, 30, 0)};
        List<Scenario.Change> flicker = new ArrayList<>();
        for (int block = 1; block < 400; block++) {
            flicker.add(new Scenario.Change(block, List.of("power"), cell(1, block % 2 == 0 ? 30 : 10, users)));
        }
        for (ReceptionResult stream : receptions(run(1, 400, cell(1, 30, users), flicker))) {
            assertThat(stream.measured().seCi95().contains(stream.boundSe())).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 5, 50})
    void intervalsHoldTheExactSeInMostOfAFewRuns(long refreshBlocks) {
        // Of 80 intervals 4 miss on average, and more than 12 hardly ever.
        assertThat(coverage(refreshBlocks, 20, 100).getMean()).isGreaterThanOrEqualTo(0.85);
    }

    @ParameterizedTest
    @ValueSource(longs = {50, 5, 1})
    @EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
    void intervalsHoldTheExactSeAsOftenAsTheySay(long refreshBlocks) {
        SummaryStatistics coverage = coverage(refreshBlocks, 1000, 200);
        System.out.println("epochs of " + refreshBlocks + ": coverage " + coverage.getMin() + " to " + coverage.getMax()
                + ", mean " + coverage.getMean());
        assertThat(coverage.getMin()).isGreaterThanOrEqualTo(0.92);
        assertThat(coverage.getMax()).isLessThanOrEqualTo(0.98);
    }

    /** For each reception, the share of seeds whose interval holds the exact SE. */
    private static SummaryStatistics coverage(long refreshBlocks, int seeds, long blocks) {
        int[] held = new int[4];
        for (int seed = 1; seed <= seeds; seed++) {
            List<ReceptionResult> receptions = receptions(run(seed, blocks, nearlyStill(refreshBlocks), List.of()));
            for (int i = 0; i < held.length; i++) {
                ReceptionResult stream = receptions.get(i);
                held[i] += stream.measured().seCi95().contains(stream.boundSe()) ? 1 : 0;
            }
        }
        SummaryStatistics shares = new SummaryStatistics();
        for (int count : held) {
            shares.addValue((double) count / seeds);
        }
        return shares;
    }
}
