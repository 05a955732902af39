package org.splitlink.measure.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.design.Design;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.network.Grouping;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Timeline;

/** On networks with several sites, layers and NOMA. */
class RunTallyTest {
    static LongStream seeds() {
        return LongStream.range(0, 12);
    }

    private static Setup network(long seed) {
        return Edits.with(RandomNetworks.of(seed), "coherence", Setups.coherence(26, 10));
    }

    private static SpanResult run(Setup setup, long blocks, long seed) {
        return new GaussianFrames(new Scenario(seed, blocks, setup, List.of()))
                .run(seed)
                .total();
    }

    private static List<ReceptionResult> powered(SpanResult span) {
        return span.streams().stream()
                .flatMap(stream -> stream.receptions().stream())
                .filter(reception -> reception.boundSe() > 0)
                .toList();
    }

    private static boolean covers(ReceptionResult reception) {
        return reception.measured().seCi95().contains(reception.boundSe());
    }

    @Test
    void theSamplesBearOutEveryReceptionsBound() {
        List<SpanResult> spans = LongStream.range(0, 30)
                .mapToObj(seed -> run(network(seed), 1000, seed))
                .toList();

        List<ReceptionResult> receptions =
                spans.stream().flatMap(span -> powered(span).stream()).toList();
        assertThat(spans).extracting(SpanResult::verdict).doesNotContain(Verdict.DISAGREES);
        assertThat(receptions).hasSizeGreaterThan(200);
        assertThat(receptions.stream().filter(RunTallyTest::covers).count() / (double) receptions.size())
                .isBetween(0.9, 0.99);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aStreamCountsOnceAtItsWeakestDecoderAndUsersAreViews(long seed) {
        Setup setup = network(seed);
        Design design = RandomNetworks.design(setup);
        StreamLayout layout = design.layout();

        SpanResult span = run(setup, 64, seed);

        double measuredSe = 0;
        for (int s = 0; s < layout.size(); s++) {
            StreamResult stream = span.streams().get(s);
            assertThat(stream.name()).isEqualTo(layout.stream(s).name());
            assertThat(stream.receptions())
                    .extracting(ReceptionResult::boundSinr)
                    .isEqualTo(layout.receptionsOf(s).stream().map(design::sinr).toList());
            assertThat(stream.boundSe()).isEqualTo(least(stream, ReceptionResult::boundSe));
            assertThat(sum(stream.portionsSe().values(), se -> se)).isCloseTo(stream.boundSe(), within(1e-12));
            for (int site : layout.stream(s).sites().toArray()) {
                assertThat(stream.powerMw().get(setup.sites().get(site).name()))
                        .isCloseTo(design.power(s, site), within(1e-9));
            }
            measuredSe += least(stream, reception -> reception.measured().se());
        }
        assertThat(span.sum().measuredSe()).isCloseTo(measuredSe, within(1e-12));
        assertBoundsAddUp(span);
        for (int k = 0; k < layout.users(); k++) {
            UserResult user = span.users().get(k);
            assertThat(user.commonStream())
                    .isEqualTo(at(span.streams().get(layout.decodingOrder(k).get(0)), user.name()));
            assertThat(user.privateStream()).isEqualTo(at(span.streams().get(k), user.name()));
        }
    }

    @Test
    void aLayoutNeedsNoCommonStream() {
        SpanResult span = run(Edits.with(network(1), "scheme.layers", List.of(), "scheme.noma", Grouping.ALL), 64, 1);

        assertThat(span.streams()).allMatch(StreamResult::isPrivate);
        assertThat(span.design().commonShare()).isZero();
        assertThat(span.users()).allMatch(user -> user.commonStream().measured().se() == 0);
        assertBoundsAddUp(span);
    }

    /** The first user leaves, so that every index shifts. Then it is back, under other layers. */
    private static Scenario comingAndGoing(long seed) {
        Setup all = network(seed);
        Setup fewer = all.withUsers(all.users().subList(1, all.users().size()));
        Setup regrouped = Edits.with(all, "scheme.layers", List.of(Grouping.GROUP), "scheme.noma", Grouping.ALL);
        return new Scenario(
                seed,
                1300,
                all,
                List.of(
                        new Scenario.Change(40, List.of("leaves"), fewer),
                        new Scenario.Change(1100, List.of("joins"), regrouped)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void totalsFollowStreamsThatComeAndGo(long seed) {
        RunResult result = new GaussianFrames(comingAndGoing(seed)).run(seed);

        Map<List<String>, Double> bounds = new HashMap<>();
        Map<List<String>, Double> measured = new HashMap<>();
        for (SpanResult epoch : result.epochs()) {
            double weight = epoch.blocks() / 1300.0;
            for (StreamResult stream : epoch.streams()) {
                for (ReceptionResult reception : stream.receptions()) {
                    bounds.merge(List.of(stream.name(), reception.user()), weight * reception.boundSe(), Double::sum);
                    measured.merge(
                            List.of(stream.name(), reception.user()),
                            weight * reception.measured().se(),
                            Double::sum);
                }
            }
        }
        for (StreamResult stream : result.total().streams()) {
            for (ReceptionResult reception : stream.receptions()) {
                List<String> name = List.of(stream.name(), reception.user());
                assertThat(reception.boundSe()).isCloseTo(bounds.remove(name), within(1e-12));
                // The two differ by the bias of the short epochs.
                assertThat(reception.measured().se()).isCloseTo(measured.get(name), within(0.005));
            }
        }
        assertThat(bounds).isEmpty();
        assertBoundsAddUp(result.total());
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3, 4})
    void aStateGoesOnToTheSameResult(long seed) {
        Timeline timeline = new Timeline(comingAndGoing(seed));
        GaussianFrames frames = new GaussianFrames(comingAndGoing(seed));

        RunTally tally = new RunTally(timeline);
        for (GaussianFrames.Measured frame : frames.draw(seed)) {
            tally = new RunTally(timeline, tally.state());
            tally.add(frame.record(), frame.design());
        }

        assertThat(tally.result()).isEqualTo(frames.run(seed));
    }

    @Test
    void totalsOverShortEpochsAreUnbiasedAndTheirIntervalsHold() {
        List<ReceptionResult> receptions = new ArrayList<>();
        double[] errors = new double[30];
        double[] plainErrors = new double[errors.length];
        for (int seed = 0; seed < errors.length; seed++) {
            Setup setup = Edits.with(network(seed), "scheme.noma", Grouping.GROUP);
            List<Scenario.Change> changes = LongStream.range(1, 150)
                    .mapToObj(epoch -> new Scenario.Change(4 * epoch, List.of(), setup))
                    .toList();
            RunResult result = new GaussianFrames(new Scenario(seed, 600, setup, changes)).run(seed);
            receptions.addAll(powered(result.total()));
            errors[seed] = error(result.total());
            plainErrors[seed] =
                    sum(result.epochs(), RunTallyTest::error) / result.epochs().size();
        }

        Estimate error = Estimate.ofMean(errors);
        assertThat(error.value()).isCloseTo(0, within(3 * error.standardError()));
        assertThat(Estimate.ofMean(plainErrors).value()).isGreaterThan(10 * error.standardError());
        assertThat(receptions.stream().filter(RunTallyTest::covers).count() / (double) receptions.size())
                .isBetween(0.9, 0.99);
    }

    private static double error(SpanResult span) {
        return span.sum().measuredSe() - span.sum().boundSe();
    }

    private static void assertBoundsAddUp(SpanResult span) {
        assertThat(sum(span.streams(), StreamResult::boundSe))
                .isCloseTo(span.sum().boundSe(), within(1e-12));
        assertThat(sum(span.users(), UserResult::boundSe)).isCloseTo(span.sum().boundSe(), within(1e-12));
    }

    private static ReceptionResult at(StreamResult stream, String user) {
        return stream.receptions().stream()
                .filter(reception -> reception.user().equals(user))
                .findAny()
                .orElseThrow();
    }

    private static double least(StreamResult stream, ToDoubleFunction<ReceptionResult> figure) {
        return stream.receptions().stream().mapToDouble(figure).min().orElseThrow();
    }

    private static <T> double sum(Collection<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).sum();
    }
}
