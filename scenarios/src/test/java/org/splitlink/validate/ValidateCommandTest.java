package org.splitlink.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.cli.Invocation;
import org.splitlink.report.files.Python;

class ValidateCommandTest {
    private static final String POWER_DROP = "--set=timeline=[{block: %d, set: {power.downlink_dbm: 10}}]";

    @TempDir
    private Path folder;

    private Path cell;

    @BeforeEach
    void writeCell() throws IOException {
        cell = Files.writeString(folder.resolve("cell.yaml"), Validated.SMALL_CELL);
    }

    private String claims(String lines) throws IOException {
        return "--claims=" + Files.writeString(folder.resolve("claims.csv"), lines.replace(" / ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            user,stream,sinr / near,common,1 / neer,private,1 | claims.csv:3: unknown user "neer"; did you mean near?
            user,stream,sinr / far,common,1 / near,common,1 / FAR,Common,2 | claims.csv:4: repeats the common stream of "far", which line 2
            user,stream,sinr / far,common,-3   | claims.csv:2: sinr is -3, but cannot be negative; for decibels
            user,stream,se / far,common,-0.1   | claims.csv:2: se is -0.1, but cannot be negative
            user,stream,sinr / far,both,1      | claims.csv:2: stream is "both", but must be common or private
            user,stream,sinr / far,common,NaN  | claims.csv:2: sinr
            user,stream,sinr / far,common,     | claims.csv:2: has no value for sinr
            user,stream,se / far,common,5000   | claims.csv:2: se is 5000, but samples cannot show
            user,stream,sinr,se / far,common,1,1 | claims.csv:2: gives sinr and se
            user,sinr / far,1                  | has no column stream
            user,stream,sinr                   | has no claims below its header
            """)
    void badClaimsGetTheLineAndTheCause(String lines, String message) throws IOException {
        Validated validated = Validated.of(cell, claims(lines));

        assertThat(validated.status()).isEqualTo(2);
        assertThat(validated.text()).contains(message).hasLineCount(1);
        assertThat(validated.folder()).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --tolerance=2                   | must be above 0 and at most 0.5
            --tolerance=0%                  | must be above 0 and at most 0.5
            --tolerance-se=-1               | must be from 0 to 1
            --as=upper-bound                | must be exact or lower-bound
            --max-blocks=1.5                | must be a whole number
            --max-blocks=50 --set=blocks=20 | is for a scenario without blocks
            """)
    void badOptionsAreRefused(String options, String message) throws IOException {
        Validated validated = Validated.of(cell, (Object[]) options.split(" "));

        assertThat(validated.status()).isEqualTo(2);
        assertThat(validated.text()).contains(message).hasLineCount(1);
    }

    @Test
    void claimsMayBeDecibelsOrSesAsASpreadsheetSavesThem() throws IOException {
        Path table = Files.writeString(
                folder.resolve("claims.csv"),
                "My bound\r\n\r\nUser; Stream ;SINR_dB;SE\r\nnear;Common;−3,5;\r\nnear;private;;2,5\r\nfar;common;-Inf;\r\n",
                StandardCharsets.UTF_16);

        JsonNode streams =
                Validated.of(cell, "--claims", table, "--set=blocks=20").get("streams");

        assertThat(streams.at("/0/claimed_sinr").asDouble()).isCloseTo(0.446684, within(1e-6));
        // 20 of the 24 samples carry data.
        assertThat(streams.at("/1/claimed_sinr").asDouble()).isCloseTo(7, within(1e-9));
        assertThat(streams.at("/2/claimed_sinr").asDouble(1)).isZero();
        assertThat(streams.at("/3/verdict").isNull()).isTrue();
    }

    @Test
    void aLowerBoundMayBeLooseButNotTooHigh() throws IOException {
        double bound = Validated.of(cell, "--set=blocks=1")
                .get("streams")
                .at("/3/bound_sinr")
                .asDouble();
        String loose = claims("user,stream,sinr / far,private," + 0.8 * bound);

        Validated asBound = Validated.of(cell, loose, "--as=lower-bound");
        Validated asExact = Validated.of(cell, loose);
        Validated tooHigh =
                Validated.of(cell, claims("user,stream,sinr / far,private," + 1.2 * bound), "--as=lower-bound");

        assertThat(List.of(asBound.status(), asExact.status(), tooHigh.status()))
                .containsExactly(0, 1, 1);
        assertThat(asBound.text()).containsPattern("The loosest is far private, at \\d+.\\d% of the measured SINR");
        assertThat(asBound.get("streams").at("/3/claimed_over_measured").asDouble())
                .isCloseTo(0.8, within(0.04));
        assertThat(asExact.text()).contains("too low");
    }

    /** The gain is then |h|² times a constant, with an exponential |h|², so every figure is known. */
    @Test
    void theErgodicRateAndHardeningOfOneAntennaAreThoseOfTheory() throws IOException {
        Files.writeString(cell, """
                blocks: 40000
                array: {antennas: 1}
                coherence: {samples: 20, pilot_samples: 2}
                power: {pilot_dbm: 80}
                users: [{gain_db: -104, cluster_angles_deg: [0]}]
                scheme: {rate_splitting: false}
                link: {symbols: gaussian}
                """);
        double snr = 10;
        double step = 1e-3;
        double ergodic = 0;
        for (int i = 0; i < 30_000; i++) {
            double power = (i + 0.5) * step;
            ergodic += step * Math.exp(-power) * 0.9 * Math.log1p(snr * power * power) / Math.log(2);
        }

        Validated validated = Validated.of(cell);

        JsonNode stream = validated.get("streams").get(1);
        assertThat(stream.get("ergodic_se").asDouble()).isCloseTo(ergodic, withinPercentage(1.5));
        assertThat(stream.get("hardening").asDouble()).isCloseTo(1, within(0.05));
        assertThat(stream.get("hardening_closed_form").asDouble()).isCloseTo(1, within(1e-4));
        assertThat(stream.get("bound_sinr").asDouble()).isCloseTo(snr / (snr + 1), within(1e-4));
        assertThat(validated.text()).contains("SNR in dB: ue1 10.0");
    }

    @Test
    void aRunThatReachesItsCapResumesToTheUninterruptedResult() throws IOException {
        Validated capped = Validated.of(cell, "--max-blocks=13000");
        assertThat(capped.status()).isEqualTo(3);
        assertThat(capped.text()).containsPattern("About [\\d,]+ blocks are needed: raise --max-blocks");
        assertThat(Validated.in(capped.folder(), cell, "--resume", "--tolerance=5%")
                        .text())
                .contains("cannot resume");

        Validated whole = Validated.of(cell, "--threads=1");
        // The second time, there is a verdict already.
        for (int again = 0; again < 2; again++) {
            Validated resumed = Validated.in(capped.folder(), cell, "--resume", "--threads=3");
            assertThat(resumed.status()).as(resumed.text()).isZero();
            assertThat(resumed.result()).isEqualTo(whole.result());
        }
    }

    @Test
    void theSavedScenarioGivesTheSameSamplesUnderRun() throws IOException {
        Validated validated = Validated.of(cell, "--tolerance=10%");

        Invocation run = Invocation.of(
                "run", validated.folder().resolve("result.json"), "--out", folder.resolve("run"), "--no-report");

        assertThat(run.out()).contains(validated.result().get("fingerprint").asText());
    }

    @Test
    void tracingChangesNothing() throws IOException {
        Validated traced = Validated.of(cell, "--tolerance=10%", "--trace", "--trace-blocks=5:8");

        assertThat(traced.result())
                .isEqualTo(Validated.of(cell, "--tolerance=10%").result());
        assertThat(Invocation.of("trace", "show", traced.folder(), "--json", "--type", "pilot")
                        .out())
                .hasLineCount(6);
    }

    @Test
    void everyEpochOfATimelineIsJudgedAndResumes() throws IOException {
        String drop = POWER_DROP.formatted(12_000);
        Validated capped = Validated.of(cell, drop, "--tolerance=10%", "--max-blocks=12300");
        Validated resumed = Validated.in(capped.folder(), cell, drop, "--tolerance=10%", "--resume");

        assertThat(List.of(capped.status(), resumed.status())).containsExactly(3, 0);
        assertThat(resumed.result())
                .isEqualTo(Validated.of(cell, drop, "--tolerance=10%").result());
        assertThat(resumed.result().get("epochs").findValuesAsText("verdict")).containsExactly("agrees", "agrees");
        assertThat(resumed.get("streams")).hasSize(8);
    }

    @Test
    void aShortEpochKeepsTheVerdictOpenAndIsShown() throws IOException {
        Validated validated = Validated.of(cell, POWER_DROP.formatted(200), "--tolerance=10%");

        assertThat(validated.status()).isEqualTo(3);
        assertThat(validated.text()).contains("those of epoch 0", "are needed in an epoch");
    }

    @Test
    void staleStatisticsAreNamedWhereMovingUsersDisagree() throws IOException {
        String runner = "--set=users.1={x_m: 40, y_m: 0, velocity_mps: [50, 0]}";
        String seldom = "--set=mobility.refresh_blocks=5000";
        Validated validated = Validated.of(cell, runner, seldom);
        Invocation run = Invocation.of("run", cell, runner, seldom, "--out", folder.resolve("run"), "--no-report");

        assertThat(validated.status()).isEqualTo(1);
        assertThat(validated.blocks()).isEqualTo(10_000);
        assertThat(List.of(validated.text(), run.out())).allMatch(text -> text.contains("go stale between refreshes"));
    }

    @Test
    void claimsNeedOneDesign() throws IOException {
        Validated validated = Validated.of(cell, POWER_DROP.formatted(200), claims("user,stream,se / far,common,1"));

        assertThat(validated.status()).isEqualTo(2);
        assertThat(validated.text()).contains("claims are about one design");
    }

    @Test
    void tooFewMomentBlocksAreNamedAsTheObstacle() throws IOException {
        String[] options = {"--set=scheme.precoder=rzf", "--set=scheme.moment_blocks=100"};
        Validated validated = Validated.of(cell, (Object[]) options);
        Invocation run =
                Invocation.of("run", cell, options[0], options[1], "--out", folder.resolve("run"), "--no-report");

        assertThat(validated.status()).isEqualTo(3);
        assertThat(validated.blocks()).as("long before the cap").isLessThan(200_000);
        assertThat(List.of(validated.text(), run.out()))
                .allMatch(text -> text.contains("try --set scheme.moment_blocks="));
    }

    @Test
    void anInconclusiveRunSaysWhyAndItsAdviceDecidesIt() {
        Invocation brief = Invocation.of("run", cell, "--set=blocks=400", "--out", folder.resolve("a"), "--no-report");
        Matcher advice = Pattern.compile("--set (blocks=\\d+)").matcher(brief.out());

        assertThat(brief.status()).isZero();
        assertThat(brief.out()).contains("inconclusive", "is not yet shown to be within 10% of its bound");
        assertThat(advice.find()).isTrue();
        assertThat(Invocation.of("run", cell, "--set", advice.group(1), "--out", folder.resolve("b"), "--no-report")
                        .out())
                .containsPattern("Verdict +agrees")
                .doesNotContain("needed");
    }

    @Test
    void namesStayTextInTheReportAndTheTables() throws IOException {
        Path out = folder.resolve("out");
        Invocation validate = Invocation.of(
                "validate",
                cell,
                "--set=users.0.name='=1+<b>'",
                claims("user,stream,sinr / =1+<b>,common,5"),
                "--out",
                out);

        assertThat(validate.status()).isEqualTo(1);
        assertThat(validate.err()).isEmpty();
        assertThat(out.resolve("report.html"))
                .content()
                .contains("Term by term", "=1+&lt;b&gt; common is")
                .doesNotContain("1+<b>");
        for (String table : List.of("validation.csv", "terms.csv")) {
            assertThat(out.resolve(table)).content().contains("'=1+<b>").doesNotContain(",=1+");
        }
    }

    @Test
    void theWorkedExampleIsCaughtAndExplained() throws IOException {
        Validated validated = Validated.in(
                folder.resolve("out"),
                Validated.EXAMPLE.resolve("cell.yaml"),
                "--claims",
                Validated.EXAMPLE.resolve("claims.csv"));

        assertThat(validated.disagreeing()).containsExactly("near private", "far private");
        assertThat(validated.text()).contains("Your formula seems to omit the residual interference after SIC.");
    }

    @Test
    void theExampleFormulaGivesItsClaimsAndOnceMendedTheBounds() throws Exception {
        Invocation.of("export", Validated.EXAMPLE.resolve("cell.yaml"), "--out", folder);
        for (String file : List.of("formula.py", "claims.csv")) {
            Files.copy(Validated.EXAMPLE.resolve(file), folder.resolve(file));
        }

        Python.check(folder, """
                import subprocess
                claims = lambda *options: subprocess.check_output([sys.executable, "formula.py", ".", *options], text=True)
                assert claims() == open("claims.csv").read()
                mended = [float(row["sinr"]) for row in csv.DictReader(claims("--mended").splitlines())]
                assert np.allclose(mended, np.load("private_sinr.npy"), rtol=1e-5)
                """);
    }
}
