package org.splitlink.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;
import org.splitlink.sweep.Job;
import org.splitlink.sweep.JobRunner;
import org.splitlink.sweep.Outcome;
import org.splitlink.traces.format.TraceFiles;

@Timeout(120)
class OwnCodeTest {
    private static final String CELL = """
            {blocks: 64, array: {antennas: 6}, link: {symbols: gaussian}, scheme: {moment_blocks: 500, allocation: equal},
             users: [{name: a, gain_db: -105, cluster_angles_deg: [-20, 3]}, {name: b, gain_db: -108, cluster_angles_deg: [30]}]}
            """;

    private static final BatchPrecoder MR =
            (estimates, context, directions) -> directions.values().put(estimates.values());
    private static final OwnCode CODE = OwnCode.none().withPrecoder("mr", MR);
    private static final Scenario NAMING = Scenario.parse(CELL).with("scheme.precoder", "own:mr");

    @TempDir
    Path folder;

    @Test
    void aRunWritesTheCommandLinesFiles() throws IOException {
        Path file = Files.writeString(folder.resolve("cell.yaml"), CELL);
        Invocation.of("run", file, "--no-report", "--trace", "--out", folder.resolve("command"));

        Simulator.of(Scenario.read(file))
                .output(Output.to(folder.resolve("api")).withoutReport().trace(false))
                .run();

        assertThat(folder.resolve("api").toFile().list())
                .containsExactlyInAnyOrder(folder.resolve("command").toFile().list());
        for (String name : List.of("result.json", "result.csv", TraceFiles.STREAM)) {
            assertThat(folder.resolve("api/" + name)).hasSameBinaryContentAs(folder.resolve("command/" + name));
        }
    }

    @Test
    void aStoppedRunResumesToTheSameFingerprint() {
        Scenario longer = NAMING.with("blocks", 2000);
        Watch watch = new Watch();
        Result stopped = Simulator.of(longer, CODE)
                .output(Output.to(folder))
                .onProgress((done, all) -> watch.cancel())
                .stopWhen(watch)
                .run();
        assertThat(stopped.total().blocks()).isLessThan(2000);
        assertThat(folder.resolve("result.json")).doesNotExist();

        Result resumed = Simulator.of(longer, CODE)
                .output(Output.to(folder).withoutReport().resume())
                .run();

        assertThat(resumed.fingerprint())
                .isEqualTo(Simulator.of(longer, CODE).threads(1).run().fingerprint());
    }

    @Test
    void noCommandRunsWhatOwnCodeMade() {
        Simulator.of(NAMING, CODE).output(Output.to(folder).withoutReport()).run();

        assertThat(Invocation.of("run", folder.resolve("result.json"), "--out", folder.resolve("again"))
                        .err())
                .contains(
                        "result.json:",
                        "scheme.precoder is own:mr, which is code that only a calling program can supply");
        assertThat(Invocation.of("trace", "replay", folder, "--blocks", "0:2").err())
                .contains("cannot be replayed");
    }

    @Test
    void theCommandLineDoesNotResumeARunWhoseRuleWasReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("cell.yaml"), CELL);
        Path out = folder.resolve("out");
        Simulator.of(Scenario.read(file))
                .precoder((estimates, power) -> estimates)
                .output(Output.to(out).withoutReport())
                .run();

        assertThat(Invocation.of("run", file, "--resume", "--out", out).err())
                .contains("with own code for scheme.precoder");
    }

    @Test
    void aJobThatIsPackedForAClusterLosesTheCode() {
        org.splitlink.config.study.Study study = Study.parse(
                        "{simulate: false, vary: {scheme.precoder: [mr, 'own:mr']}, scenario: " + CELL + "}")
                .check(CODE);
        Job job = new Job(
                study.base(), study.outline().effort(), 0, study.batches().get(0));

        assertThat(new JobRunner().run(job).outcomes()).hasSize(2).allMatch(Outcome.Done.class::isInstance);
        assertThat(new JobRunner().run(Job.unpack(job.pack())).outcomes())
                .last()
                .asString()
                .contains("only a calling program can supply");
    }

    @Test
    void aMissingNameIsRefusedWhereverItStands() {
        Scenario later = Scenario.parse(CELL)
                .with("timeline", List.of(Map.of("block", 32, "set", Map.of("scheme.precoder", "own:other"))));

        assertThatThrownBy(() -> Simulator.of(later, CODE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("scheme.precoder is own:other, but the program supplied only own:mr");
    }

    @Test
    void aFormulaIsJudged() {
        Scenario cell = Scenario.parse(CELL).with("blocks", null);
        DoubleFunction<Verdict> verdict = factor -> Simulator.of(cell)
                .validate(Claims.of(drop -> List.of(new Claims.Sinr(
                                "b",
                                "private",
                                factor * drop.array("private_sinr").real(1))))
                        .withTolerance(0.1))
                .total()
                .verdict()
                .orElseThrow();

        assertThat(verdict.apply(1)).isEqualTo(Verdict.AGREES);
        assertThat(verdict.apply(1.5)).isEqualTo(Verdict.DISAGREES);
    }
}
