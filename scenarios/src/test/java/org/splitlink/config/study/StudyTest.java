package org.splitlink.config.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splitlink.config.study.Studies.SMALL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitlink.cli.Invocation;
import org.splitlink.fixtures.Setups;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.network.settings.Setup;

class StudyTest {
    private static final String CELL = "scenario: {array: {antennas: 8}, drop: {users: 2}}\n";

    @TempDir
    Path folder;

    @Test
    void pointsAreEveryCombinationWithTheLastKeyRunningFastest() throws IOException {
        Study study = Studies.read(folder, SMALL);

        Grid grid = study.outline().grid();
        assertThat(grid.points()).isEqualTo(6);
        assertThat(grid.labels(3)).containsExactly("20", "split");
        Setup setup = setup(study, 3);
        assertThat(setup.power().downlinkDbm()).isEqualTo(20);
        assertThat(setup.scheme().sic()).isEqualTo("data-aided");
        assertThat(setup(study, 4).scheme().sic()).isEqualTo("mean-gain");
        assertThat(setup(study, 4).scheme().rateSplitting()).isFalse();
    }

    @Test
    void aScenarioAloneIsOneSimulatedPoint() throws IOException {
        Outline outline = Studies.read(folder, CELL).outline();

        assertThat(List.of(outline.grid().points(), outline.drops(), outline.simulate(), outline.title()))
                .isEqualTo(List.of(1, 1, true, "study"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "power.downlink_dbm: {from: 0, to: 0.3, step: 0.1} | 0 0.1 0.2 0.3",
                "power.downlink_dbm: {from: 10, to: -12, step: -10} | 10 0 -10",
                "drop: {users: {from: 2, to: 4}} | 2 3 4",
                "Power.Downlink_dBm: [−5, 1e1, '20'] | -5 10 20",
                "scheme.rate_splitting: [no, Yes] | false true",
                "scheme.precoder: [MR, RZF] | mr rzf",
                "scheme.common_weights: [equal, [1, 2]] | equal [1,2]"
            })
    void valuesAreShownAsTheScenarioUnderstoodThem(String varied, String labels) throws IOException {
        Grid grid = Studies.read(folder, CELL + "vary:\n  " + varied).outline().grid();

        assertThat(grid.dimensions().get(0).labels()).containsExactly(labels.split(" "));
    }

    @Test
    void settingsReachTheStudyItsListsItsVariantsAndItsScenario() throws IOException {
        Study study = Studies.read(
                folder,
                SMALL,
                "drops=7",
                "array.antennas=4",
                "scenario.power.pilot_dbm=3",
                "power.downlink_dbm=33",
                "vary.drop.users=[2, 3]",
                "variants.plain=null",
                "variants.Equal={scheme.allocation: equal}");

        assertThat(study.outline().drops()).isEqualTo(7);
        assertThat(study.outline().grid().labels(3)).containsExactly("33", "3", "Equal");
        assertThat(setup(study, 3).power()).isEqualTo(Setups.power(33, 3, -94));
        assertThat(setup(study, 3).array().antennas()).isEqualTo(4);
        assertThat(Studies.read(folder, SMALL, "vary.power.downlink_dbm=null")
                        .outline()
                        .digests())
                .hasSize(2);
    }

    @Test
    void warnsOfWhatWillNotWorkAsItReads() throws IOException {
        assertThat(Studies.read(folder, SMALL, "scheme.sic=mean-gain").warnings())
                .anyMatch(warning -> warning.contains("scheme.sic does not apply") && warning.contains("split"));
        assertThat(Studies.read(folder, SMALL, "drop=null", "users=[{gain_db: -100, cluster_angles_deg: [0]}]")
                        .warnings())
                .anyMatch(warning -> warning.contains("every drop has the same users"));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of("", "study.yaml:1: is empty"),
                Arguments.of("drop: {users: 2}", "is a scenario, not a study"),
                Arguments.of("drops: 3", "scenario is missing"),
                Arguments.of("scenario: cell.yaml", "there is no file"),
                Arguments.of(CELL + "format: 2\nfuture: 1", "reads no later format"),
                Arguments.of(CELL + "dorps: 3", "study.yaml:2: unknown key dorps; did you mean drops?"),
                Arguments.of(CELL + "drops: 0", "study.yaml:2: drops is 0"),
                Arguments.of(CELL + "vary:\n  power.downlink: [1]", "study.yaml:3: unknown key power.downlink"),
                Arguments.of(CELL + "vary:\n  power.downlink_dbm: 0, 10", "must be a list such as"),
                Arguments.of(CELL + "vary:\n  power.downlink_dbm: []", "must be a list such as"),
                Arguments.of(CELL + "vary:\n  power.downlink_dbm: [1, 2, 1.0]", "twice"),
                Arguments.of(
                        CELL + "vary:\n  seed: [1]\n  array.antennas:\n  - 4\n  - 0",
                        "study.yaml:6: array.antennas is 0"),
                Arguments.of(CELL + "vary:\n  seed: {from: 1, to: 5, step: 0}", "step is 0, but must be positive"),
                Arguments.of(CELL + "vary:\n  seed: {from: 5, to: 1}", "must be negative"),
                Arguments.of(CELL + "vary:\n  seed: {from: 1, to: 1e300}", "more than 10000 values"),
                Arguments.of(
                        CELL + "vary:\n  seed: {from: 1, to: 200}\n  blocks: {from: 1, to: 200}", "gives 40000 points"),
                Arguments.of(CELL + "drops: 1e6\nvary:\n  seed: [1, 2, 3, 4]", "must be at most 500000"),
                Arguments.of(CELL + "vary:\n  drop.users: [1]\n  drop: {users: [2]}", "is given twice"),
                Arguments.of(CELL + "vary:\n  drop: [{users: 2}]", "vary drop.users"),
                Arguments.of(CELL + "vary: {seed: [1, 2]}\nvariants:\n  a: {seed: 3}", "study.yaml:4: setting"),
                Arguments.of(CELL + "variants: [a, b]", "a mapping from names to settings"),
                Arguments.of(
                        CELL + "variants:\n  a:\n  b: {scheme.precoder: dpc}", "no point can run with the variant"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> Studies.read(folder, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedStudyIsReadOrRefusedOnOneLine() throws IOException {
        SplittableRandom random = new SplittableRandom(6);
        String[] splinters = {
            "", ":", "-", "[", "]", "{", "}", ",", ".", "\n", "  ", "\t", "null", "1e99", "*a", "&a ", "'", "\0",
            "from", "{}"
        };
        String clean = SMALL.replace("[10, 20, 40]", "{from: 1, to: 2}\n  array: {antennas: [2, 3]}");
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            StringBuilder text = new StringBuilder(clean);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(12), splinters[random.nextInt(splinters.length)]);
            }
            try {
                assertThat(Studies.read(folder, text.toString()).batches()).isNotEmpty();
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).contains("study.yaml").doesNotContain("\n");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 599);
    }

    @Test
    void whatCannotFitTheHeapIsRefusedBeforeItStarts() throws IOException {
        Study manyRows = Studies.read(folder, SMALL, "drops=300000");
        Study largeCell = Studies.read(folder, SMALL, "array.antennas=1024", "drop.users=16");

        assertThatThrownBy(() -> StudyLimits.pointsAtOnce(manyRows, 1, 1L << 30))
                .hasMessageContaining("fewer drops");
        assertThatThrownBy(() -> StudyLimits.pointsAtOnce(largeCell, 1, 32L << 20))
                .hasMessageContaining("power.downlink_dbm = 10")
                .hasMessageContaining("Java heap");
        assertThat(StudyLimits.pointsAtOnce(largeCell, 64, 2L << 30)).isBetween(1, 63);
    }

    @Test
    void dropsHaveDistinctSeedsThatDoublesHoldExactly() {
        Set<Long> seeds = new HashSet<>();
        for (long seed = 1; seed <= 20; seed++) {
            assertThat(Drops.seed(seed, 0)).isEqualTo(seed);
            for (int drop = 0; drop < 500; drop++) {
                seeds.add(Drops.seed(seed, drop));
            }
        }
        assertThat(seeds).hasSize(10_000).allMatch(seed -> seed >= 0 && seed < 1L << 53);
    }

    @Test
    void theExamplesReadWithoutWarnings() throws IOException {
        try (Stream<Path> examples = Files.list(Invocation.ROOT.resolve("scenarios/examples/studies"))) {
            assertThat(examples)
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(Study.read(file, List.of()).warnings()).isEmpty());
        }
    }

    private static Setup setup(Study study, int index) {
        Point point = study.batches().stream()
                .flatMap(List::stream)
                .filter(candidate -> candidate.index() == index)
                .findFirst()
                .orElseThrow();
        return point.source(study.base(), 0).load().scenario().setup();
    }
}
