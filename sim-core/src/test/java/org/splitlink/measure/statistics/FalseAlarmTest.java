package org.splitlink.measure.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splitlink.measure.statistics.SyntheticLink.COHERENCE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.Verdict;

/**
 * How often right claims are refuted, on the links with the heaviest tails. The tolerance is zero, so that it hides
 * nothing. With -Dsplitlink.long=true there are enough runs to resolve a rate of 0.1%.
 */
class FalseAlarmTest {
    private static final boolean LONG = Boolean.getBoolean("splitlink.long");
    private static final int RUNS = LONG ? 30_000 : 600;
    private static final Judge STRICT = new Judge(COHERENCE, new Tolerance(0, 0), ClaimKind.EXACT);

    /** A quick run can only resolve a larger risk. */
    private static final Risk RISK = LONG ? Risk.PER_RUN : new Risk(0.02, 0.1);

    private final UniformRandomProvider random = RandomSource.of(4).generator();

    static Stream<SyntheticLink> links() {
        return Stream.of(
                SyntheticLink.withSinr(1, 1e-7),
                SyntheticLink.withSinr(1, 1e-4),
                SyntheticLink.withSinr(1, 0.01),
                SyntheticLink.withSinr(1, 0.999),
                SyntheticLink.contaminated(1),
                SyntheticLink.withSinr(100, 99),
                SyntheticLink.inverting(1000, 0.001));
    }

    /** Each count of blocks is a test of its own, with the whole risk. */
    @ParameterizedTest
    @MethodSource("links")
    void atAFixedCountOfBlocks(SyntheticLink link) {
        int[] counts = LONG ? new int[] {100, 600, 5000} : new int[] {100, 600};
        int[] alarms = new int[counts.length];
        for (int run = 0; run < RUNS; run++) {
            SinrMeter meter = new SinrMeter();
            for (int i = 0; i < counts.length; i++) {
                meter.add(link.draw(random, counts[i] - (int) meter.blocks()));
                alarms[i] += refuted(new Comparison(meter, link.sinr(), 0), RISK) ? 1 : 0;
            }
        }
        check(link + " at " + Arrays.toString(counts) + " blocks", alarms);
    }

    /** Tested one by one with the whole risk, these receptions would raise an alarm in most runs. */
    @Test
    void overAThousandReceptions() {
        SyntheticLink link = SyntheticLink.withSinr(100, 10);
        Risk risk = new Risk(0.1, 0.1);
        int runs = LONG ? 500 : 10;
        int alarms = 0;
        int unshared = 0;
        for (int run = 0; run < runs; run++) {
            List<Comparison> receptions = Stream.generate(
                            () -> new Comparison(link.measure(random, 200), link.sinr(), 0))
                    .limit(1000)
                    .toList();
            alarms += STRICT.judge(receptions, risk).verdict() == Verdict.DISAGREES ? 1 : 0;
            unshared += receptions.stream().anyMatch(reception -> refuted(reception, risk)) ? 1 : 0;
        }
        assertThat((double) alarms / runs).isLessThanOrEqualTo(risk.wrongDisagreement());
        assertThat(unshared).isGreaterThan(runs / 2);
    }

    @Test
    void withRepeatedLooks() {
        SyntheticLink link = SyntheticLink.contaminated(1);
        int firstLook = LONG ? 2000 : 300;
        int alarms = 0;
        for (int run = 0; run < RUNS; run++) {
            SinrMeter meter = new SinrMeter();
            boolean alarm = false;
            for (int look = 0; look < 10 && !alarm; look++) {
                meter.add(link.draw(random, look == 0 ? firstLook : (int) meter.blocks() / 4));
                alarm = refuted(new Comparison(meter, link.sinr(), 0), RISK.atLook(look));
            }
            alarms += alarm ? 1 : 0;
        }
        check(link + " with ten looks", alarms);
    }

    @Test
    void withAClaimFromFewMonteCarloBlocks() {
        SyntheticLink link = SyntheticLink.contaminated(1);
        int alarms = 0;
        for (int run = 0; run < RUNS; run++) {
            SinrEstimate moments = link.measure(random, 200).estimate();
            double slope = 2 * Math.sqrt(moments.sinr() * (1 + moments.sinr()));
            double variance = Math.pow(slope * moments.level().standardError(), 2);
            alarms += refuted(new Comparison(link.measure(random, 2000), moments.sinr(), variance, 200), RISK) ? 1 : 0;
        }
        check(link + " against 200 moment blocks", alarms);
    }

    @Test
    void aClaimJustOutsideTheToleranceSeldomAgrees() {
        SyntheticLink link = SyntheticLink.withSinr(1, 0.999);
        Judge judge = new Judge(COHERENCE, Tolerance.OF_RUN, ClaimKind.EXACT);
        double[] factors = {0.8999, 1.1001};
        int[] agreed = new int[factors.length];
        for (int run = 0; run < RUNS; run++) {
            SinrMeter meter = link.measure(random, 5000);
            for (int i = 0; i < factors.length; i++) {
                Comparison comparison = new Comparison(meter, factors[i] * link.sinr(), 0);
                agreed[i] += judge.judge(List.of(comparison), RISK).verdict() == Verdict.AGREES ? 1 : 0;
            }
        }
        if (LONG) {
            System.out.println(link + ": " + Arrays.toString(agreed) + " wrong agreements in " + RUNS + " runs");
        }
        for (int count : agreed) {
            assertThat((double) count / RUNS).isLessThanOrEqualTo(RISK.wrongAgreement());
        }
    }

    private static boolean refuted(Comparison comparison, Risk risk) {
        return STRICT.judge(List.of(comparison), risk).verdict() == Verdict.DISAGREES;
    }

    private static void check(String what, int... alarms) {
        if (LONG) {
            System.out.println(what + ": " + Arrays.toString(alarms) + " false alarms in " + RUNS + " runs");
        }
        for (int count : alarms) {
            assertThat((double) count / RUNS).as(what).isLessThanOrEqualTo(RISK.wrongDisagreement());
        }
    }
}
