package org.splitlink.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.splitlink.actors.engine.FrameObserver;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.design.Design;
import org.splitlink.design.Designer;
import org.splitlink.design.Rules;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.measure.statistics.Tolerance;
import org.splitlink.measure.tally.RunTally;
import org.splitlink.network.settings.Scenario;

/** How a validation spends its risk. Many validators watch one run. */
class ValidatorTest {
    private record Case(int excessPerMille, boolean untilDecided, int epochs, int validations) {}

    private static final int[] EXCESSES =
            IntStream.concat(IntStream.range(20, 70), IntStream.of(1000)).toArray();
    private static final Map<Case, Validation> RESULTS = new HashMap<>();

    @BeforeAll
    static void simulate() {
        Scenario scenario = ScenarioSource.parse(Validated.SMALL_CELL, Path.of(""))
                .load()
                .scenario()
                .withBlocks(30_000);
        Design design = new Designer()
                .design(scenario.setup(), Rules.of(scenario.setup().scheme()), scenario.seed());
        double bound = design.sinr(design.layout().receptions().get(0));
        Map<Case, Validator> watching = new HashMap<>();
        for (int excess : EXCESSES) {
            for (Case each : List.of(
                    new Case(excess, false, 1, 1),
                    new Case(excess, true, 1, 1),
                    new Case(excess, false, 100, 1),
                    new Case(excess, false, 1, 100))) {
                Hypothesis hypothesis = new Hypothesis(
                        List.of(new Claim("near", "common", (1 + excess / 1000.0) * bound)),
                        ClaimKind.EXACT,
                        new Tolerance(0.02, 0.002),
                        Risk.PER_RUN.among(each.validations),
                        each.untilDecided);
                watching.put(each, new Validator(hypothesis, each.epochs));
            }
        }
        Simulation.of(scenario)
                .detail(true)
                .observer(new FrameObserver() {
                    @Override
                    public void start(RunTally tally, byte[] stored) {
                        watching.values().forEach(validator -> validator.start(tally, stored));
                    }

                    @Override
                    public boolean observe(int epoch, Design used, FrameMeasurement frame) {
                        watching.forEach((each, validator) -> {
                            if (!RESULTS.containsKey(each) && !validator.observe(epoch, used, frame)) {
                                RESULTS.put(each, validator.result());
                            }
                        });
                        return true;
                    }
                })
                .run();
        watching.forEach((each, validator) -> RESULTS.computeIfAbsent(each, unused -> validator.result()));
    }

    private static Validation validate(int excessPerMille, boolean untilDecided) {
        return RESULTS.get(new Case(excessPerMille, untilDecided, 1, 1));
    }

    /** The least excess that is refuted, in thousandths. */
    private static int leastRefuted(boolean untilDecided, int epochs, int validations) {
        return IntStream.of(EXCESSES)
                .filter(excess -> RESULTS.get(new Case(excess, untilDecided, epochs, validations))
                                .verdict()
                        == Verdict.DISAGREES)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void repeatedLooksAndMoreEpochsTakeMoreEvidenceThanOneTest() {
        int once = leastRefuted(false, 1, 1);

        assertThat(leastRefuted(true, 1, 1)).isGreaterThan(once);
        assertThat(leastRefuted(false, 100, 1)).isGreaterThan(once).isEqualTo(leastRefuted(false, 1, 100));
    }

    @Test
    void aClaimAtTheEdgeOfTheToleranceStaysOpenAtEveryLook() {
        Validation validation = validate(20, true);

        assertThat(validation.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(validation.blocks()).isEqualTo(30_000);
        // Near 10,000, 12,500, 15,600, 19,500 and 24,400 blocks, and at the end.
        assertThat(validation.looks()).isEqualTo(6);
    }

    @Test
    void anInterruptedRunIsNotToldToRaiseItsCap() {
        Validation open = validate(20, true);
        for (boolean interrupted : new boolean[] {false, true}) {
            StringWriter text = new StringWriter();
            ValidationText.print(new PrintWriter(text), open, false, interrupted);
            assertThat(text.toString().contains("raise --max-blocks")).isEqualTo(!interrupted);
        }
    }

    @Test
    void onlyAnOpenEndedRunStopsAtItsVerdict() {
        assertThat(validate(1000, true).blocks()).isBetween(10_000L, 11_000L);
        assertThat(validate(1000, false).blocks()).isEqualTo(30_000);
    }
}
