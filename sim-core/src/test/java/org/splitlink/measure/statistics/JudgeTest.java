package org.splitlink.measure.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splitlink.measure.statistics.SyntheticLink.COHERENCE;

import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.Verdict;

class JudgeTest {
    private static final Tolerance TWO_PERCENT = new Tolerance(0.02, 0.002);
    private static final Judge EXACT = new Judge(COHERENCE, TWO_PERCENT, ClaimKind.EXACT);
    private static final Judge LOWER_BOUND = new Judge(COHERENCE, TWO_PERCENT, ClaimKind.LOWER_BOUND);
    private static final SyntheticLink LINK = SyntheticLink.withSinr(4, 1);
    private static final SinrMeter LONG_RUN = LINK.measure(RandomSource.of(2).generator(), 400_000);

    private final UniformRandomProvider random = RandomSource.of(3).generator();

    private static Judgement judge(Judge judge, SinrMeter meter, double claim) {
        return judge.judge(List.of(new Comparison(meter, claim, 0)), Risk.PER_RUN);
    }

    @ParameterizedTest
    @CsvSource({
        "1, AGREES, AGREES",
        "1.008, AGREES, AGREES",
        "1.02, INCONCLUSIVE, INCONCLUSIVE",
        "1.035, DISAGREES, DISAGREES",
        "0.965, DISAGREES, AGREES",
        "0, DISAGREES, AGREES"
    })
    void judgesByTheTolerance(double claim, Verdict asExact, Verdict asLowerBound) {
        assertThat(judge(EXACT, LONG_RUN, claim).verdict()).isEqualTo(asExact);
        assertThat(judge(LOWER_BOUND, LONG_RUN, claim).verdict()).isEqualTo(asLowerBound);
    }

    @Test
    void weakStreamsAreJudgedByTheirSe() {
        SinrMeter meter = SyntheticLink.withSinr(4, 1e-4).measure(random, 2000);

        assertThat(judge(EXACT, meter, 5e-4).verdict()).isEqualTo(Verdict.AGREES);
        assertThat(judge(EXACT, meter, 3e-3).verdict()).isEqualTo(Verdict.DISAGREES);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 20, 99})
    void fewBlocksDecideNothing(int blocks) {
        SinrMeter meter = LINK.measure(random, blocks);
        for (double claim : new double[] {0, 1, 1000}) {
            for (Judge judge : List.of(EXACT, LOWER_BOUND)) {
                assertThat(judge(judge, meter, claim).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
                assertThat(judge(judge, meter, claim).blocksNeeded()).isGreaterThanOrEqualTo(Judge.FEWEST_BLOCKS);
            }
        }
    }

    @Test
    void theEstimateOfTheBlocksNeededIsEnoughAndNotLavish() {
        int needed = (int) judge(EXACT, LINK.measure(random, 2000), 1).blocksNeeded();
        int withAll = 0;
        int withAFifth = 0;
        for (int run = 0; run < 20; run++) {
            withAll += judge(EXACT, LINK.measure(random, needed), 1).verdict() == Verdict.AGREES ? 1 : 0;
            withAFifth += judge(EXACT, LINK.measure(random, needed / 5), 1).verdict() == Verdict.AGREES ? 1 : 0;
        }
        assertThat(withAll).isGreaterThanOrEqualTo(18);
        assertThat(withAFifth).isLessThanOrEqualTo(4);
    }

    @Test
    void theErrorOfMonteCarloMomentsCountsAndIsNamedAsTheObstacle() {
        Comparison noisy = new Comparison(LONG_RUN, 1.035, 0.02 * 0.02, 5000);
        Judgement judgement = EXACT.judge(List.of(noisy), Risk.PER_RUN);

        assertThat(judgement.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judgement.momentBlocksNeeded()).isBetween(100_000L, 400_000L);
        assertThat(judge(EXACT, LINK.measure(random, 1000), 1).momentBlocksNeeded())
                .isZero();
    }

    @Test
    void oneWrongStreamSettlesItAndOneUndecidedStreamPreventsAgreement() {
        Comparison right = new Comparison(LONG_RUN, 1, 0);
        Comparison undecided = new Comparison(LINK.measure(random, 100), 1, 0);
        Comparison wrong = new Comparison(LONG_RUN, 1.2, 0);

        assertThat(Judge.ofRun(List.of(right, right), COHERENCE, 1).verdict()).isEqualTo(Verdict.AGREES);
        assertThat(Judge.ofRun(List.of(right, undecided), COHERENCE, 1).verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(Judge.ofRun(List.of(right, undecided, wrong), COHERENCE, 1).verdict())
                .isEqualTo(Verdict.DISAGREES);
    }

    @Test
    void moreStreamsAndMoreEpochsTakeMoreEvidence() {
        // Five standard errors beyond the edge of the tolerance.
        SinrEstimate measured = LONG_RUN.estimate();
        double edge = SinrEstimate.sinrAt(
                measured.level().value() + 5 * measured.level().standardError());
        Comparison marginal = new Comparison(LONG_RUN, 1.1 * edge, 0);

        assertThat(Judge.ofRun(List.of(marginal), COHERENCE, 1).verdict()).isEqualTo(Verdict.DISAGREES);
        assertThat(Judge.ofRun(List.of(marginal), COHERENCE, 5000).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(Judge.ofRun(Collections.nCopies(100, marginal), COHERENCE, 50)
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void allLooksTogetherSpendNoMoreThanTheRisk() {
        double spent = 0;
        for (int look = 0; look < 100_000; look++) {
            spent += Risk.PER_RUN.atLook(look).wrongDisagreement();
        }
        assertThat(spent).isBetween(0.00099, 0.001);
    }

    @Test
    void theDefaultBlocksOfARunSufficeEvenAtOneAntenna() {
        SyntheticLink link = SyntheticLink.withSinr(1, 0.999);
        int agreed = 0;
        for (int run = 0; run < 100; run++) {
            Comparison comparison = new Comparison(link.measure(random, 10_000), link.sinr(), 0);
            agreed += Judge.ofRun(List.of(comparison), COHERENCE, 1).verdict() == Verdict.AGREES ? 1 : 0;
        }
        assertThat(agreed).isGreaterThanOrEqualTo(90);
    }
}
