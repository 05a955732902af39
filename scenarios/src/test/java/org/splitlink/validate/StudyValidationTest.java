package org.splitlink.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.api.Claims;
import org.splitlink.api.InvalidInputException;
import org.splitlink.api.Study;
import org.splitlink.api.StudyVerdict;
import org.splitlink.api.Sweeper;
import org.splitlink.api.Verdict;
import org.splitlink.cli.Invocation;
import org.splitlink.formats.text.Document;

class StudyValidationTest {
    private static final String SCENARIO = """
            scenario:
              array: {antennas: 16}
              power: {snr_db: 0}
              scattering: {model: iid}
              users: [{name: a, gain_db: 0}, {name: b, gain_db: 0}]
              scheme: {estimator: perfect, rate_splitting: false, allocation: fixed, common_share: 0, private_shares: [0.5, 0.5]}
              link: {symbols: gaussian}
              coherence: {samples: 40, pilot_samples: 2}
            """;
    private static final String TWENTY_POINTS =
            SCENARIO + "vary: {power.snr_db: {from: -4, to: 14, step: 2}, array.antennas: [8, 16]}\n";

    @TempDir
    Path folder;

    /** MR with perfect CSIT for two users on i.i.d. channels. */
    private static double sinr(double snrDb, int antennas) {
        double power = Math.pow(10, snrDb / 10);
        return antennas * power / 2 / (power + 1);
    }

    private static JsonNode json(String text) {
        return Document.parse("json", text).json();
    }

    private Invocation validate(String study, String claims, Object... options) throws IOException {
        List<Object> words = new ArrayList<>(List.of(
                "validate", Files.writeString(folder.resolve("study.yaml"), study), "--out", folder.resolve("out")));
        if (!claims.isEmpty()) {
            words.addAll(List.of("--claims", Files.writeString(folder.resolve("claims.csv"), claims)));
        }
        words.addAll(List.of(options));
        return Invocation.of(words.toArray());
    }

    @Test
    void aRightFormulaAgreesOverTwentyPoints() {
        StudyVerdict found = Sweeper.of(Study.parse(TWENTY_POINTS)).validate(Claims.of(drop -> {
            JsonNode scenario = json(drop.toJson()).get("scenario");
            double sinr = sinr(
                    scenario.at("/power/snr_db").asDouble(),
                    scenario.at("/array/antennas").asInt());
            return List.of(new Claims.Sinr("a", "private", sinr), new Claims.Sinr("b", "private", sinr));
        }));

        assertThat(found.verdict()).as(found.toString()).isEqualTo(Verdict.AGREES);
        assertThat(json(found.toJson()).get("streams")).hasSize(40);
    }

    @Test
    void aClaimThatIsFivePercentOffAtOnePointIsNamed() throws IOException {
        StringBuilder claims = new StringBuilder("power_snr_db,Array.Antennas,user,stream,sinr\n");
        for (int snrDb = -4; snrDb <= 14; snrDb += 2) {
            for (int antennas : new int[] {8, 16}) {
                for (String user : List.of("a", "b")) {
                    double slip = snrDb == 6 && antennas == 8 && user.equals("b") ? 1.05 : 1;
                    claims.append(snrDb + 1e-13).append("," + antennas + "," + user + ",private,");
                    claims.append(slip * sinr(snrDb, antennas)).append("\n");
                }
            }
        }

        Invocation run = validate(TWENTY_POINTS, claims.toString());

        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("At power.snr_db = 6, array.antennas = 8: b private is", "19 agree, 1 disagree");
        JsonNode wrong =
                json(Files.readString(folder.resolve("out/validation.json"))).get("disagreeing");
        assertThat(wrong).hasSize(1);
        assertThat(wrong.get(0).get("power.snr_db").asInt()).isEqualTo(6);
        assertThat(wrong.get(0).get("user").asText()).isEqualTo("b");
        assertThat(Files.readAllLines(folder.resolve("out/validation.csv"))).hasSize(41);
        assertThat(folder.resolve("out/plots/validation_sum_se.svg"))
                .content()
                .contains("formula", "simulation", "disagrees");
    }

    @Test
    void theBuiltInBoundsAreTestedInEveryDropWithItsOwnSamples() throws IOException {
        Invocation run = validate(
                SCENARIO + "drops: 2\nvariants: {x: {}, y: {scheme.estimator: mmse}}", "", "--tolerance", "10%");

        assertThat(run.status()).as(run.out() + run.err()).isZero();
        JsonNode cases =
                json(Files.readString(folder.resolve("out/validation.json"))).get("results");
        assertThat(cases.findValuesAsText("measured_sum_se")).hasSize(4).doesNotHaveDuplicates();
    }

    @Test
    void theCasesShareTheRiskOfAFalseAlarm() {
        assertThat(slipsRefutedInTheFirstDrop(1000)).isPositive().isLessThan(slipsRefutedInTheFirstDrop(1));
    }

    private static int slipsRefutedInTheFirstDrop(int drops) {
        Sweeper sweeper = Sweeper.of(Study.parse(SCENARIO + "  blocks: 400\ndrops: " + drops));
        int refuted = 0;
        for (int percent = 50; percent < 94; percent += 4) {
            double claim = percent / 100.0 * sinr(0, 16);
            AtomicBoolean done = new AtomicBoolean();
            StudyVerdict found = sweeper.onProgress((cases, total) -> done.set(true))
                    .stopWhen(done::get)
                    .validate(Claims.of(drop -> List.of(new Claims.Sinr("a", "private", claim))));
            refuted += found.verdict() == Verdict.DISAGREES ? 1 : 0;
        }
        return refuted;
    }

    @Test
    void aTableIsRefusedWithItsLineBeforeAnythingIsSimulated() throws IOException {
        String study = SCENARIO + "drops: 2\nvary: {power.snr_db: [0, 10]}";
        String header = "power.snr_db,drop,user,stream,sinr\n";
        Map<String, String> refusals = Map.of(
                "power.snr_db,user,stream,sinr\n0,a,private,1",
                "claims.csv:1: has no column drop",
                "drop,user,stream,sinr\n0,a,private,1",
                "has no column power.snr_db",
                header + "5,0,a,private,1",
                "claims.csv:2: power.snr_db is",
                header + "0,2,a,private,1",
                "numbered from 0 to 1",
                header + "0,0,a,private,1\n10,1,c,private,1",
                "(at power.snr_db = 10, drop 1)",
                header + "0,0,a,private,1\n0.0,0,a,private,2",
                "which line 2 already claims");
        for (Map.Entry<String, String> refusal : refusals.entrySet()) {
            Invocation run = validate(study, refusal.getKey());
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(refusal.getValue());
        }
        assertThat(validate(study, "", "--resume").err()).contains("for one scenario");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFormulasNanIsNamedWithItsPoint() {
        Claims nan = Claims.of(drop -> List.of(new Claims.Sinr("a", "private", Double.NaN)));
        assertThatThrownBy(() -> Sweeper.of(Study.parse(TWENTY_POINTS)).validate(nan))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("NaN", "power.snr_db = -4");
    }
}
