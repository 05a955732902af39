package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.splitlink.config.study.Studies.SMALL;
import static org.splitlink.config.study.Studies.column;
import static org.splitlink.config.study.Studies.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.config.study.Studies;
import org.splitlink.traces.format.Chromium;

class SweepCommandTest {
    private static final String SIMULATED = """
            scenario:
              blocks: 120
              array: {antennas: 8}
              coherence: {samples: 40}
              drop: {users: 2}
              scheme: {allocation: equal, moment_blocks: 200}
              link: {frame_blocks: 40}
              timeline: [{block: 80, set: {power.downlink_dbm: 30}}]
            drops: 2
            vary:
              scheme.precoder: [mr, rzf]
              link.symbols: [coded, gaussian]
            """;
    private static final List<String> FILES =
            List.of("results.csv", "summary.csv", "differences.csv", "user-results.csv", "results.json", "results.mat");

    @TempDir
    Path folder;

    @Test
    void writesTheColumnsThatScriptsRelyOn() throws IOException {
        Path out = sweep(SMALL, "out");

        assertThat(Files.readAllLines(out.resolve("results.csv")).get(0))
                .startsWith(
                        "power.downlink_dbm,variant,drop,sum_bound_se,sum_measured_se,sum_delivered_se,min_user_bound_se,verdict,fingerprint,");
        List<Map<String, String>> rows = rows(out.resolve("results.csv"));
        assertThat(rows)
                .hasSize(24)
                .allMatch(row -> row.get("sum_measured_se").isEmpty()
                        && row.get("verdict").isEmpty());
        assertThat(rows.get(13))
                .containsEntry("power.downlink_dbm", "20")
                .containsEntry("variant", "split")
                .containsEntry("drop", "1")
                .containsEntry("study_seed", "1");
        assertThat(new ObjectMapper()
                        .readTree(rows.get(0).get("study"))
                        .at("/scenario/array/antennas")
                        .asInt())
                .isEqualTo(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {SMALL, SIMULATED})
    void everyFileIsTheSameAtAnyThreadCount(String study) throws IOException {
        Path one = sweep(study, "one", "--threads", "1");

        for (String threads : List.of("3", "16")) {
            Path many = sweep(study, threads, "--threads", threads);
            FILES.forEach(name -> assertThat(many.resolve(name)).hasSameBinaryContentAs(one.resolve(name)));
        }
    }

    @Test
    void aRowIsWhatRunGivesWithTheDropsSeed() throws IOException {
        Path out = sweep(SIMULATED, "out");
        Map<String, String> row = rows(out.resolve("results.csv")).get(5);
        ObjectMapper json = new ObjectMapper();
        Path scenario = folder.resolve("scenario.json");
        json.writeValue(
                scenario.toFile(),
                json.readTree(out.resolve("results.json").toFile()).get("scenario"));

        Invocation run = Invocation.of(
                "run",
                scenario,
                "--set",
                "scheme.precoder=rzf",
                "--set",
                "seed=" + row.get("drop_seed"),
                "--no-report",
                "--out",
                folder.resolve("run"));

        assertThat(run.status()).as(run.err()).isZero();
        JsonNode result = json.readTree(folder.resolve("run/result.json").toFile());
        assertThat(row)
                .containsEntry("fingerprint", result.get("fingerprint").asText())
                .containsEntry("verdict", result.get("verdict").asText());
        for (String figure : List.of("bound_se", "measured_se", "delivered_se")) {
            assertThat(Double.parseDouble(row.get("sum_" + figure)))
                    .isEqualTo(result.get("sum").get(figure).asDouble());
        }
    }

    @Test
    void theSummaryKeepsVariantsReadableInAWideTable() throws IOException {
        String study = SMALL.replace("split:", "splitting, data-aided SIC:");

        Invocation sweep =
                Invocation.of("sweep", Studies.write(folder, study), "--no-report", "--out", folder.resolve("out"));

        assertThat(sweep.out()).contains("splitting, data-aided SIC");
    }

    @Test
    void pointsShareDropsAndDifferencesArePaired() throws IOException {
        Path out = sweep(SMALL, "out", "--set", "drops=30", "--set", "power.downlink_dbm=40");
        List<Map<String, String>> rows = rows(out.resolve("results.csv"));
        double[] plain = column(rows.subList(0, 30), "sum_bound_se");
        double[] split = column(rows.subList(30, 60), "sum_bound_se");
        double[] snrs = column(rows(out.resolve("user-results.csv")), "snr_db");

        assertThat(Arrays.copyOfRange(snrs, 0, 60))
                .doesNotHaveDuplicates()
                .isEqualTo(Arrays.copyOfRange(snrs, 60, 120));
        assertThat(column(rows(out.resolve("summary.csv")), "sum_bound_se"))
                .containsExactly(new double[] {StatUtils.mean(plain), StatUtils.mean(split)}, within(1e-12));
        List<Map<String, String>> differences = rows(out.resolve("differences.csv"));
        assertThat(differences.get(0)).containsEntry("against", "plain").containsEntry("figure", "sum_bound_se");
        assertThat(column(differences, "difference")[0] / column(differences, "difference_standard_error")[0])
                .isCloseTo(new TTest().pairedT(split, plain), within(1e-9));
    }

    @Test
    void aCombinationThatFailsIsReportedAndTheOthersAreKept() throws IOException {
        Path study = Studies.write(folder, """
                scenario: {array: {antennas: 4}, drop: {users: 2}}
                drops: 2
                simulate: false
                vary: {coherence.samples: [20, 200], coherence.pilot_samples: [10, 50]}
                """);

        Invocation sweep = Invocation.of("sweep", study, "--out", folder, "--no-report");

        assertThat(sweep.status()).isEqualTo(4);
        assertThat(sweep.err())
                .contains(
                        "will fail",
                        "failed: coherence.samples = 20, coherence.pilot_samples = 50 in drop 0 and 1 more",
                        "2 of 8 rows failed");
        List<Map<String, String>> rows = rows(folder.resolve("results.csv"));
        assertThat(rows).filteredOn(row -> !row.get("sum_bound_se").isEmpty()).hasSize(6);
        assertThat(rows.get(2).get("error")).contains("must be less than coherence.samples");
    }

    @Test
    void badInputLeavesNoFolder() throws IOException {
        Path study = Studies.write(folder, SMALL);
        for (String option : List.of("--set=array.antenas=4", "--set=drops", "--threads=0", "--shard=0/2")) {
            Invocation sweep = Invocation.of("sweep", study, option, "--out", folder.resolve("out"));

            assertThat(sweep.status()).isEqualTo(2);
            assertThat(sweep.err()).hasLineCount(1);
        }
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void resultsJsonRunsAgainAsAStudy() throws IOException {
        Path first = sweep(SMALL, "first", "--set", "seed=5");

        Invocation again =
                Invocation.of("sweep", first.resolve("results.json"), "--no-report", "--out", folder.resolve("again"));

        assertThat(again.status()).as(again.err()).isZero();
        FILES.forEach(name -> assertThat(folder.resolve("again/" + name)).hasSameBinaryContentAs(first.resolve(name)));
    }

    @Test
    void theMatFileAndTheJsonHoldTheFiguresOfTheCsv() throws Exception {
        assumeTrue(Chromium.onPath("python3").isPresent());
        Path out = sweep(SMALL, "out", "--set", "vary.scheme.common_weights=[equal, [1, 2]]");
        String script = """
                import csv, json, sys
                try:
                    import scipy.io
                except ImportError:
                    sys.exit(77)
                mat = scipy.io.loadmat('results.mat', simplify_cells=True)
                tree = json.load(open('results.json'))
                assert json.loads(mat['study']) == tree['study'] and mat['seed'] == tree['seed'] == 1
                for table, figure in ('results', 'sum_bound_se'), ('summary', 'sum_bound_se_ci95_low'), ('differences', 'difference'):
                    rows = list(csv.DictReader(open(table + '.csv')))
                    assert mat['version'] == tree['version'] == rows[-1]['version']
                    for name, kind in (figure, float), ('power.downlink_dbm', float), ('scheme.common_weights', str):
                        column = [kind(row[name]) for row in rows]
                        assert column == list(mat[table][name.replace('.', '_')]) == [row[name] for row in tree[table]]
                """;

        Process python = new ProcessBuilder("python3", "-c", script)
                .directory(out.toFile())
                .redirectErrorStream(true)
                .start();

        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assumeTrue(python.waitFor() != 77, "SciPy is not installed");
        assertThat(python.exitValue()).as(output).isZero();
    }

    private Path sweep(String study, String name, String... options) throws IOException {
        Path out = folder.resolve(name);
        Invocation sweep = Invocation.of(Stream.concat(
                        Stream.of("sweep", Studies.write(folder, study), "--no-report", "--out", out),
                        Stream.of(options))
                .toArray());
        assertThat(sweep.status()).as(sweep.err()).isZero();
        return out;
    }
}
