package org.splitlink.sweep.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.math.algebra.Interval;
import org.splitlink.sweep.FigureRows;
import org.splitlink.sweep.Outcome;

class ErrorRatesTest {
    private static Outcome.Done drop(double bler, double frames) {
        FigureRows total = new FigureRows(List.of(List.of()), List.of("bler", "frames"), new double[] {bler, frames});
        return new Outcome.Done(0, 0, 0, total, FigureRows.NONE, FigureRows.NONE, null, null);
    }

    @Test
    void noErrorLeavesTheExactUpperLimit() {
        Interval interval =
                ErrorRates.ofAll(List.of(drop(0, 500), drop(0, 500))).ci95();
        assertThat(interval.low()).isZero();
        assertThat(interval.high()).isCloseTo(1 - Math.pow(0.025, 1e-3), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.0005, 1, 0", "0.02, 1, 0", "0.002, 4, 0.5", "0.3, 10, 0.9"})
    void intervalsHoldTheTruthWhenRunsStopAtTwentyErrors(double mean, int drops, double spread) {
        SplittableRandom random = new SplittableRandom(1);
        int held = 0;
        for (int trial = 0; trial < 1000; trial++) {
            List<Outcome.Done> done = new ArrayList<>();
            for (int drop = 0; drop < drops; drop++) {
                double bler = mean * (1 + spread * random.nextDouble(-1, 1));
                int errors = 0;
                int frames = 0;
                for (; frames < 2000 && errors < 20; frames++) {
                    errors += random.nextDouble() < bler ? 1 : 0;
                }
                done.add(drop((double) errors / frames, frames));
            }
            held += ErrorRates.ofAll(done).ci95().contains(mean) ? 1 : 0;
        }
        assertThat(held).isGreaterThan(930);
    }
}
