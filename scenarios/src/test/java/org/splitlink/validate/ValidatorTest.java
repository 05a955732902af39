package org.splitlink.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.splitlink.actors.Simulation;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.design.Design;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.measure.statistics.Tolerance;

/** How a validation spends its risk, on the frames of one run. */
class ValidatorTest {
    private static final List<FrameMeasurement> FRAMES = new ArrayList<>();
    private static Design design;

    @BeforeAll
    static void simulate() {
        Simulation.of(ScenarioSource.parse(Validated.SMALL_CELL, Path.of(""))
                        .load()
                        .scenario()
                        .withBlocks(30_000))
                .detail(true)
                .observer((epoch, used, frame) -> {
                    design = used;
                    return FRAMES.add(frame);
                })
                .run();
    }

    private static Validation validate(double factor, boolean untilDecided, int epochs) {
        Claim claim = new Claim("near", StreamKind.COMMON, factor * design.commonSinr(0));
        Validator validator = new Validator(
                new Hypothesis(List.of(claim), ClaimKind.EXACT, new Tolerance(0.02, 0.002), untilDecided), epochs);
        for (FrameMeasurement frame : FRAMES) {
            if (!validator.observe(0, design, frame)) {
                break;
            }
        }
        return validator.result();
    }

    /** The least excess that is refuted, in thousandths. */
    private static int leastRefuted(boolean untilDecided, int epochs) {
        return IntStream.range(20, 100)
                .filter(excess ->
                        validate(1 + excess / 1000.0, untilDecided, epochs).verdict() == Verdict.DISAGREES)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void repeatedLooksAndMoreEpochsTakeMoreEvidenceThanOneTest() {
        int once = leastRefuted(false, 1);

        assertThat(leastRefuted(true, 1)).isGreaterThan(once);
        assertThat(leastRefuted(false, 100)).isGreaterThan(once);
    }

    @Test
    void aClaimAtTheEdgeOfTheToleranceStaysOpenAtEveryLook() {
        Validation validation = validate(1.02, true, 1);

        assertThat(validation.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(validation.blocks()).isEqualTo(30_000);
        // Near 10,000, 12,500, 15,600, 19,500 and 24,400 blocks, and at the end.
        assertThat(validation.looks()).isEqualTo(6);
    }

    @Test
    void anInterruptedRunIsNotToldToRaiseItsCap() {
        Validation open = validate(1.02, true, 1);
        for (boolean interrupted : new boolean[] {false, true}) {
            StringWriter text = new StringWriter();
            ValidationText.print(new PrintWriter(text), open, false, interrupted);
            assertThat(text.toString().contains("raise --max-blocks")).isEqualTo(!interrupted);
        }
    }

    @Test
    void onlyAnOpenEndedRunStopsAtItsVerdict() {
        assertThat(validate(2, true, 1).blocks()).isBetween(10_000L, 11_000L);
        assertThat(validate(2, false, 1).blocks()).isEqualTo(30_000);
    }
}
