package org.splitlink.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.cli.Invocation;

@Timeout(120)
class SimulatorTest {
    private static final String FILE = """
            seed: 9007199254740993
            blocks: 60
            array: {antennas: 8}
            power: {downlink_dbm: 40.1}
            link: {frame_blocks: 20}
            scheme: {allocation: fixed, common_share: 0.5, private_shares: [0.3, 0.2], moment_blocks: 4000}
            users:
              - {name: a, gain_db: -105, cluster_angles_deg: [-20, 3]}
              - {name: "1", x_m: 60, y_m: 35}
            """;

    private static final Scenario CELL = Scenario.empty()
            .with("seed", 9007199254740993L)
            .with("blocks", 60.0)
            .with("array", Map.of("antennas", 8))
            .with("power.downlink_dbm", 40.1f)
            .with("link.frame_blocks", 20)
            .with("scheme.allocation", "fixed")
            .with("scheme.common_share", 0.5)
            .with("scheme.private_shares", List.of(0.3, 0.2))
            .with("scheme.moment_blocks", 4000)
            .withUser("a", -105, -20, 3)
            .withUserAt("1", 60, 35);

    @TempDir
    Path folder;

    @Test
    void aBuiltScenarioGivesTheCommandLinesFilesAndSummary() throws IOException {
        Path file = Files.writeString(folder.resolve("cell.yaml"), FILE);
        Invocation command = Invocation.of("run", file, "--no-report", "--out", folder.resolve("command"));

        Result result = Simulator.of(CELL).threads(1).run();
        result.save(folder.resolve("api"));

        assertThat(folder.resolve("command/result.json")).hasContent(result.toJson());
        for (String name : List.of("result.json", "result.csv", "series.csv")) {
            assertThat(folder.resolve("api/" + name)).hasSameBinaryContentAs(folder.resolve("command/" + name));
        }
        assertThat(command.out())
                .startsWith(result.toString())
                .contains(result.fingerprint().orElseThrow());
        assertThat(Simulator.of(Scenario.read(folder.resolve("api/result.json")))
                        .run()
                        .fingerprint())
                .isEqualTo(result.fingerprint());
        assertRefused(() -> result.save(folder.resolve("api")), "holds earlier results");
    }

    @Test
    void theFiguresAreThoseOfTheJson() throws IOException {
        Result result = Simulator.of(
                        CELL.with("timeline.0", Map.of("block", 20, "set", Map.of("power.downlink_dbm", 30))))
                .run();
        JsonNode json = new ObjectMapper().readTree(result.toJson()).at("/epochs/1");
        Span epoch = result.epochs().get(1);
        Span.User user = epoch.users().get(1);
        Span.Stream stream = user.privateStream();

        Map<String, Object> figures = Map.ofEntries(
                Map.entry("/first_block", epoch.firstBlock()),
                Map.entry("/blocks", epoch.blocks()),
                Map.entry("/design/common_share", epoch.design().commonShare()),
                Map.entry(
                        "/design/private_shares/1",
                        epoch.design().privateShares().get(1)),
                Map.entry(
                        "/design/common_weights/1",
                        epoch.design().commonWeights().get(1)),
                Map.entry("/sum/bound_se", epoch.sum().boundSe()),
                Map.entry("/sum/bound_se_without_splitting", epoch.sum().boundSeWithoutSplitting()),
                Map.entry("/sum/measured_se", epoch.sum().measuredSe().orElseThrow()),
                Map.entry("/sum/delivered_se", epoch.sum().deliveredSe().orElseThrow()),
                Map.entry("/verdict", epoch.verdict().orElseThrow()),
                Map.entry("/users/1/name", user.name()),
                Map.entry("/users/1/bound_se", user.boundSe()),
                Map.entry("/users/1/delivered_se", user.deliveredSe().orElseThrow()),
                Map.entry("/users/1/common/bound_se", user.commonStream().boundSe()),
                Map.entry("/users/1/private/bound_se", stream.boundSe()),
                Map.entry("/users/1/private/bound_sinr", stream.boundSinr().orElseThrow()),
                Map.entry(
                        "/users/1/private/measured_sinr", stream.measuredSinr().orElseThrow()),
                Map.entry("/users/1/private/measured_se", stream.measuredSe().orElseThrow()),
                Map.entry(
                        "/users/1/private/measured_se_ci95/1",
                        stream.measuredSeCi95().orElseThrow().high()),
                Map.entry("/users/1/private/bler", stream.bler().orElseThrow()));

        figures.forEach((pointer, figure) -> {
            if (figure instanceof Number number) {
                assertThat(json.requiredAt(pointer).asDouble()).as(pointer).isEqualTo(number.doubleValue());
            } else {
                assertThat(json.requiredAt(pointer).asText()).isEqualToIgnoringCase(figure.toString());
            }
        });
        assertThat(result.total().users().get(1).privateStream().boundSinr()).isEmpty();
    }

    @Test
    void boundsMeasureNothing() {
        Result bounds = Simulator.of(CELL).bounds();

        assertThat(bounds.total().sum().boundSe()).isPositive();
        assertThat(bounds.total().sum().measuredSe()).isEmpty();
        assertThat(bounds.total().verdict()).isEmpty();
        assertThat(bounds.fingerprint()).isEmpty();
        assertThat(bounds.epochs()).isEmpty();
    }

    @Test
    void progressComesInOrderAndAStoppedRunIsAShorterOne() {
        List<String> heard = new ArrayList<>();

        Result stopped = Simulator.of(CELL)
                .onProgress((done, blocks) -> heard.add(done + "/" + blocks))
                .stopWhen(() -> heard.size() == 2)
                .run();

        assertThat(heard).containsExactly("20/60", "40/60");
        assertThat(stopped.total().blocks()).isEqualTo(40);
        assertThat(stopped.fingerprint())
                .isEqualTo(Simulator.of(CELL.with("blocks", 40)).run().fingerprint());
    }

    @Test
    void returningTheEstimatesIsMaximumRatio() {
        Scenario gaussian = CELL.with("link.symbols", "gaussian");
        Result builtIn = Simulator.of(gaussian).run();

        Result own = Simulator.of(gaussian.with("scheme.precoder", "rzf"))
                .precoder((estimates, power) -> estimates)
                .run();

        // The bound and the scale of a caller's precoder come from 4,000 sampled blocks.
        assertThat(own.total().sum().boundSe()).isCloseTo(builtIn.total().sum().boundSe(), withinPercentage(5));
        assertThat(own.total().sum().measuredSe().orElseThrow())
                .isCloseTo(builtIn.total().sum().measuredSe().orElseThrow(), withinPercentage(2));
        assertThat(own.toJson()).contains("\"replaced_by_own_code\": [\"scheme.precoder\"]");
        own.save(folder);
        assertThat(Invocation.of("trace", "replay", folder, "--blocks=0:1", "--out", folder.resolve("replay"))
                        .err())
                .contains("cannot be replayed");
    }

    @Test
    void anAllocationThatListsItsSharesIsTheFixedOne() {
        Result own = Simulator.of(CELL.with("scheme.allocation", "equal"))
                .allocation(
                        problem -> problem.rateSplitting() ? new double[] {0.3, 0.2, 0.5} : new double[] {0.6, 0.4, 0})
                .run();

        assertThat(own.fingerprint()).isEqualTo(Simulator.of(CELL).run().fingerprint());
    }

    @ParameterizedTest
    @ValueSource(strings = {"average", "per-block"})
    void anAllocationSeesTheBoundThatTheResultReports(String normalisation) {
        AtomicReference<double[]> seen = new AtomicReference<>();

        Span total = Simulator.of(CELL.with("scheme.normalisation", normalisation))
                .allocation(problem -> {
                    assertThat(problem.users()).containsExactly("a", "1");
                    assertThat(problem.sumSe(new double[] {0.9, 0.1, 0})).isPositive();
                    double[] shares = {0.1, 0.3, problem.rateSplitting() ? 0.6 : 0};
                    seen.set(new double[] {
                        problem.sumSe(shares),
                        problem.userSes(shares)[1],
                        problem.privateSinrs(shares)[1],
                        problem.commonSinrs(shares)[1]
                    });
                    return shares;
                })
                .bounds()
                .total();

        Span.User user = total.users().get(1);
        double[] reported = {
            total.sum().boundSe(),
            user.boundSe(),
            user.privateStream().boundSinr().orElseThrow(),
            user.commonStream().boundSinr().orElseThrow()
        };
        assertThat(seen.get()).containsExactly(reported, within(1e-12));
    }

    @Test
    void badScenariosAreRefusedWithTheirCause() {
        assertRefused(() -> Scenario.read(folder.resolve("none.yaml")), "none.yaml");
        assertRefused(() -> Scenario.parse("blocks: [1"), "scenario:1");
        assertRefused(() -> CELL.with("blocks.more", 1), "cannot set blocks.more");
        assertRefused(() -> CELL.with("seed", new Object()), "seed cannot be set to a java.lang.Object");
        assertRefused(() -> CELL.withUserAt("c", Double.NaN, 1), "not a finite number");
        assertRefused(() -> Simulator.of(Scenario.empty()), "users");
        assertRefused(() -> Simulator.of(CELL.with("array.antenas", 4)), "antennas");
        assertRefused(() -> Simulator.of(CELL).threads(0), "threads is 0");
        assertThat(Simulator.of(CELL.with("scheme.common_share", null)).warnings())
                .singleElement()
                .asString()
                .contains("common_share is left out");
    }

    @Test
    void unusableAnswersOfARuleAreRefused() {
        assertRefused(() -> Simulator.of(CELL).precoder((h, power) -> null).run(), "2 rows");
        assertRefused(
                () -> Simulator.of(CELL)
                        .precoder((h, power) -> ComplexMatrix.zeros(8, 2))
                        .bounds(),
                "8 entries");
        assertRefused(
                () -> Simulator.of(CELL)
                        .precoder((h, power) -> {
                            Arrays.fill(h.real()[1], Double.NaN);
                            return h;
                        })
                        .run(),
                "not a number");
        assertRefused(() -> Simulator.of(CELL).allocation(problem -> null).run(), "need 3");
        assertRefused(
                () -> Simulator.of(CELL)
                        .allocation(problem -> new double[] {1, 1, 0})
                        .run(),
                "at most 1");
        assertRefused(
                () -> Simulator.of(CELL)
                        .allocation(problem -> new double[] {0, 0, 1})
                        .bounds(),
                "without rate splitting");
    }

    @Test
    void aSilentPrecoderGivesNoRateAndNoNaN() {
        Span total = Simulator.of(CELL)
                .precoder((h, power) -> ComplexMatrix.zeros(2, 8))
                .run()
                .total();

        assertThat(total.users()).allMatch(user -> user.privateStream().boundSe() == 0);
        assertThat(total.sum().measuredSe().orElseThrow()).isPositive();
    }

    @Test
    void aFailureOfTheCallersCodeReachesTheCaller() {
        RuntimeException exception = new ArithmeticException("mine");
        Error error = new StackOverflowError("mine");

        assertThatThrownBy(() -> Simulator.of(CELL)
                        .precoder((h, power) -> {
                            throw exception;
                        })
                        .run())
                .isSameAs(exception);
        assertThatThrownBy(() -> Simulator.of(CELL)
                        .allocation(problem -> {
                            throw error;
                        })
                        .run())
                .isSameAs(error);
        assertThatThrownBy(() -> Simulator.of(CELL)
                        .onProgress((done, blocks) -> {
                            throw exception;
                        })
                        .run())
                .isSameAs(exception);
    }

    private static void assertRefused(ThrowingCallable call, String cause) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(cause);
    }

    @Test
    void aSpanPrintsItsFigures() {
        Span span = Simulator.of(CELL).bounds().total();
        assertThat(span.toString())
                .contains("sum=Sum[boundSe=" + span.sum().boundSe(), "measuredSe=none", "commonShare=0.5")
                .contains("User[name=a, ", "privateStream=Stream[boundSinr=")
                .doesNotContain("@");
    }
}
