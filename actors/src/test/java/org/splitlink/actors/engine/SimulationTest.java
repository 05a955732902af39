package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.MessageSeries;

class SimulationTest {
    static Stream<Scenario> scenarios() {
        return Stream.of(
                Cells.scenario(Cells.GAUSSIAN, 333),
                Cells.scenario(Cells.CODED, 333),
                Cells.eventful(Cells.CODED, 100),
                Cells.eventful(Cells.FEEDBACK, 200));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void theResultIsTheSameAtAnyThreadCount(Scenario scenario) {
        RunResult one = Simulation.of(scenario).threads(1).run();
        assertThat(Simulation.of(scenario).threads(2).run()).isEqualTo(one);
        assertThat(Simulation.of(scenario).threads(8).run()).isEqualTo(one);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theFramesAreSharedAmongAllThreadsWhichEndWithTheRun(int threads) throws InterruptedException {
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        Simulation.of(Cells.scenario(Cells.GAUSSIAN, 1000))
                .threads(threads)
                .trueChannel(setup -> {
                    workers.add(Thread.currentThread());
                    return setup;
                })
                .run();
        assertThat(workers).hasSize(threads);
        for (Thread worker : workers) {
            worker.join(30_000);
            assertThat(worker.isAlive()).isFalse();
        }
    }

    @Test
    void theFingerprintTellsSeedsAndLengthsApart() {
        Scenario scenario = Cells.scenario(Cells.GAUSSIAN, 50);
        assertThat(Stream.of(scenario, scenario.withBlocks(51), new Scenario(2, 50, scenario.setup(), List.of()))
                        .map(each -> Simulation.of(each).run().fingerprint()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aChannelThatDiffersFromTheAssumedOneDisagrees() {
        Scenario scenario = Cells.scenario(Cells.GAUSSIAN, 10_000);
        assertThat(Simulation.of(scenario).run().total().verdict()).isEqualTo(Verdict.AGREES);
        assertThat(Simulation.of(scenario)
                        .trueChannel(Cells.weaken("b", 2))
                        .run()
                        .total()
                        .verdict())
                .isEqualTo(Verdict.DISAGREES);
    }

    @Test
    void aFailedCommonDecodeTakesThePrivateStreamWithIt() {
        // Adapting toward frequent errors makes the common stream fail while the channel is as assumed.
        Link bold =
                Setups.link(Link.Symbols.CODED, 20, Link.Receiver.MEAN_GAIN, Setups.feedback(0, false, 1, true, 0.3));
        List<MessageSeries> messages = Cells.trace(Simulation.of(Cells.scenario(bold, 8000)), result -> {});
        List<MessageSeries> decodes = messages.stream()
                .filter(series ->
                        series.type().equals("decode") && series.from().equals("b"))
                .toList();
        int[][] counts = new int[2][2];
        for (int i = 0; i < decodes.size(); i += 2) {
            counts[(int) Cells.figure(decodes.get(i), "crc_ok")][(int) Cells.figure(decodes.get(i + 1), "crc_ok")]++;
        }
        double failsAfterFailure = counts[0][0] / (double) (counts[0][0] + counts[0][1]);
        double failsAfterSuccess = counts[1][0] / (double) (counts[1][0] + counts[1][1]);
        assertThat(failsAfterFailure).isGreaterThan(0.9).isGreaterThan(2 * failsAfterSuccess);
    }

    @Test
    void aStreamTooWeakToCarryAnythingIsReportedAndStillMeasured() {
        Setup setup = Cells.setup(Cells.CODED, 30, List.of(Cells.user("near", -100, 0), Cells.user("far", -150, 40)));
        RunResult result = Simulation.of(new Scenario(1, 200, setup, List.of())).run();
        ReceptionResult far = result.total().users().get(1).privateStream();
        assertThat(far.decoding().tooWeak()).isTrue();
        assertThat(far.measured().se()).isPositive();
        assertThat(result.total().users().get(1).deliveredSe()).isZero();
        assertThat(result.total().users().get(0).deliveredSe()).isPositive();
    }

    @Test
    void aFailingActorFailsTheRunWithItsCause() {
        Simulation inChannel = Simulation.of(Cells.scenario(Cells.CODED, 1000)).trueChannel(setup -> {
            throw new OutOfMemoryError("no room");
        });
        assertThatThrownBy(inChannel::run).isInstanceOf(OutOfMemoryError.class).hasMessage("no room");
        Simulation inClock = Simulation.of(Cells.scenario(Cells.CODED, 1000)).rules(scheme -> {
            throw new IllegalArgumentException("no rules");
        });
        assertThatThrownBy(inClock::run).hasMessage("no rules");
    }

    @Test
    void anObserverEndsTheRunAtTheSameBlockOnAnyThreadCount() {
        Scenario scenario = Cells.scenario(Cells.CODED, 100_000);
        RunResult stopped = Simulation.of(scenario)
                .threads(4)
                .observer((epoch, design, frame) -> frame.firstBlock() < 80)
                .run();
        assertThat(stopped)
                .isEqualTo(Simulation.of(scenario.withBlocks(100)).threads(1).run());
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void aRunResumedFromAnySnapshotEndsAsIfUninterrupted(Scenario scenario) {
        List<Snapshot> snapshots = new ArrayList<>();
        RunResult whole = Simulation.of(scenario)
                .checkpoints(Cells.keeping(snapshots, true))
                .run();
        assertThat(snapshots).hasSizeGreaterThan(9);
        for (int i = snapshots.size() - 1; i >= 0; i -= 3) {
            Snapshot stored = snapshots.get(i);
            assertThat(Simulation.of(scenario).resume(stored).run())
                    .as("from block %d", stored.nextBlock())
                    .isEqualTo(whole);
        }
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void aFinishedRunExtendsToTheLongerOne(Scenario scenario) {
        List<Snapshot> snapshots = new ArrayList<>();
        Simulation.of(scenario.withBlocks(151))
                .checkpoints(Cells.keeping(snapshots, true))
                .run();
        assertThat(Simulation.of(scenario)
                        .resume(snapshots.get(snapshots.size() - 1))
                        .run())
                .isEqualTo(Simulation.of(scenario).run());
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void aReplayRecordsWhatTheWholeRunWould(Scenario scenario) {
        BlockRange range = new BlockRange(205, 247);
        List<MessageSeries> whole = new ArrayList<>();
        List<MessageSeries> replayed = new ArrayList<>();
        Simulation.of(scenario)
                .record(new Tracing(true, range, Set.of("a"), whole::addAll))
                .run();
        Simulation.of(scenario).replay(new Tracing(true, range, Set.of("a"), replayed::addAll));
        assertThat(whole)
                .isNotEmpty()
                .allMatch(series -> series.firstBlock() >= 205 && series.firstBlock() + series.blocks() <= 247);
        // A figure that does not apply is NaN, which only equals() takes for equal.
        assertThat(replayed)
                .usingRecursiveComparison()
                .withEqualsForType(Float::equals, Float.class)
                .isEqualTo(whole);
    }

    @Test
    void theTimeSeriesCoversTheRunInBoundedRoom() {
        RunResult result = Simulation.of(Cells.eventful(Cells.CODED, 2000)).run();
        assertThat(result.series()).hasSizeBetween(64, 132);
        long block = 0;
        double deliveredBits = 0;
        for (TimeBin bin : result.series()) {
            assertThat(bin.firstBlock()).isEqualTo(block);
            block += bin.blocks();
            deliveredBits += bin.users().stream()
                    .mapToDouble(user -> user.deliveredSe() * (double) bin.blocks() * 50)
                    .sum();
        }
        assertThat(block).isEqualTo(8000);
        assertThat(deliveredBits)
                .isCloseTo(
                        result.accounts().stream()
                                .mapToDouble(BitAccount::delivered)
                                .sum(),
                        within(1e-3));
        assertThat(result.series().get(result.series().size() - 1).runningSumSe())
                .isCloseTo(result.epochs().get(3).sum().measuredSe(), within(1e-6));
    }
}
