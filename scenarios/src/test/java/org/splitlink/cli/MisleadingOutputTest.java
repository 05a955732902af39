package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.config.study.Studies;
import org.splitlink.report.files.ChildJvm;

/** Right figures that a reader would take for something else, unless the output says what they are. */
class MisleadingOutputTest {
    private static final String TWO_USERS = """
            array: {antennas: 16}
            blocks: 200
            users:
              - {name: a, gain_db: -100, cluster_angles_deg: [-20, 6]}
              - {name: b, gain_db: -96, cluster_angles_deg: [30, 5]}
            scheme: {allocation: fixed, common_share: 0.8, private_shares: [0.1, 0.1]}
            """;
    private static final String STUDY = "simulate: false\nscenario:\n" + TWO_USERS.indent(2);

    @TempDir
    Path folder;

    @Test
    void onlyEqualReceiversGiveAGainOfSplitting() throws IOException {
        String later = TWO_USERS + "timeline: [{block: 100, set: {scheme.sic: data-aided}}]";
        assertThat(invoke("bounds", TWO_USERS).out()).containsPattern("splitting (raises|lowers) the sum");
        assertThat(invoke("bounds", later, "--set", "blocks=100").out()).contains("the sum by");
        assertThat(invoke("bounds", later).out()).contains("not comparable").doesNotContain("the sum by");
        assertThat(invoke("run", TWO_USERS, "--set", "scheme.sic=data-aided", "--set", "link.symbols=gaussian")
                        .out())
                .contains("not comparable")
                .doesNotContain("the sum by");
        assertThat(report()).contains("not comparable").doesNotContain("the sum by");
    }

    @Test
    void aSweepSaysWhenItsReceiversDiffer() throws IOException {
        String study = STUDY + "variants: {none: {scheme.rate_splitting: false}, split: {scheme: {sic: %s}}}";
        assertThat(invoke("sweep", study.formatted("Mean-Gain"), "--no-report").out())
                .doesNotContain("receiver");
        assertThat(invoke("sweep", study.formatted("data-aided")).out()).contains("also a better receiver");
        assertThat(report()).contains("also a better receiver");
    }

    @Test
    void underTheErgodicBoundAllReceiversAreEqual() throws IOException {
        String study = STUDY + """
                vary: {scheme.bound: %s, scheme.moment_blocks: [200]}
                variants: {none: {scheme.rate_splitting: false}, split: {scheme: {sic: data-aided}}}
                """;
        assertThat(invoke("sweep", study.formatted("[ergodic]"), "--no-report").out())
                .contains("split")
                .doesNotContain("receiver");
        assertThat(invoke("sweep", study.formatted("[hardening, ergodic]"), "--no-report")
                        .out())
                .contains("also a better receiver", "over the hardening bound");
    }

    @Test
    void aSweepNamesEachKeyWithoutEffectAndNoOther() throws IOException {
        Invocation sweep = invoke("sweep", STUDY + """
                vary: {path_loss.exponent: [2, 4], power.pilot_dbm: [10, 20], seed: [1, 2], array.antennas: [8]}
                variants:
                  plain: {}
                  tracking: {link.receiver: tracking}
                  ls: {scheme.estimator: ls}
                  harq: {scheme.estimator: ls, link.feedback.harq: true}
                """, "--no-report");

        assertThat(sweep.err().lines().map(line -> line.replaceAll("warning: (.*) has no effect.*", "$1")))
                .containsExactly("path_loss.exponent", "seed", "link.receiver", "link.feedback.harq");
    }

    @Test
    void aCommonStreamThatAUserCannotHearIsNotOff() throws IOException {
        Invocation run = invoke("run", TWO_USERS, "--set", "users.1.pilot=1", "--set", "scheme.common_weights=[0, 1]");

        assertThat(run.out())
                .contains("unheard", "because a can't hear it", "80.0% of the power")
                .doesNotContain(" off ");
        assertThat(report())
                .contains("unheard", "carries nothing, because a can")
                .doesNotContain("no power");
    }

    @Test
    void theReportOfAValidationShowsTheClaimThatFails() throws IOException {
        Path claims = Files.writeString(folder.resolve("claims.csv"), "user,stream,sinr\nb,private,63\n");
        Path cell = Files.writeString(folder.resolve("cell.yaml"), TWO_USERS);

        Invocation validate = Invocation.of(
                "validate", cell, "--claims", claims, "--set", "blocks=2000", "--out", folder.resolve("out"));

        assertThat(validate.status()).as(validate.err()).isEqualTo(1);
        String claimedSe = String.format(Locale.ROOT, "%.3f", 190.0 / 200 * 6);
        assertThat(report().substring(0, report().indexOf("<h2>")))
                .containsSubsequence(
                        "Claimed for b private", claimedSe, "measured", "Verdict on the claims", "disagrees");
    }

    @Test
    void aLargeSweepFitsASmallHeapOrIsRefusedAtTheStart() throws Exception {
        Path study = Studies.write(folder, """
                scenario: {array: {antennas: 4}, drop: {users: 2}, scheme: {allocation: equal}}
                simulate: false
                vary:
                  power.downlink_dbm: {from: 0, to: 49.9, step: 0.1}
                  power.pilot_dbm: {from: 1, to: 20}
                """);
        Path out = folder.resolve("out");
        // Ten thousand points take ten seconds, so the quick form has a fifth of them in half the heap.
        boolean whole = Boolean.getBoolean("splitlink.long");
        String points = "vary.power.pilot_dbm={from: 1, to: " + (whole ? 20 : 4) + "}";
        List<String> heap = List.of(whole ? "-Xmx96m" : "-Xmx48m");

        assertThat(sweep(heap, 2, study, "--set", points, "--set", "drops=20", "--out", out))
                .contains("need a Java heap");
        assertThat(out).doesNotExist();
        assertThat(sweep(heap, 0, study, "--set", points, "--out", out)).doesNotContain("Memory", "could not be drawn");
        assertThat(Files.size(out.resolve("report.html"))).isLessThan(1_500_000);
        assertThat(report()).doesNotContain("no room for this plot");
    }

    private static String sweep(List<String> options, int status, Object... arguments) throws Exception {
        ProcessBuilder command = ChildJvm.of(Main.class, options, "sweep");
        for (Object argument : arguments) {
            command.command().add(argument.toString());
        }
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private Invocation invoke(String command, String input, String... options) throws IOException {
        List<Object> words = new ArrayList<>(List.of(
                command,
                Files.writeString(folder.resolve("input.yaml"), input),
                "--overwrite",
                "--out",
                folder.resolve("out")));
        words.addAll(List.of(options));
        Invocation invocation = Invocation.of(words.toArray());
        assertThat(invocation.status()).as(invocation.err()).isZero();
        return invocation;
    }

    private String report() throws IOException {
        return Files.readString(folder.resolve("out/report.html"));
    }
}
