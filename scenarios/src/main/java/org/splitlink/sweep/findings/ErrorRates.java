package org.splitlink.sweep.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.sweep.Outcome.Done;

/** A point's BLER over its drops, with an interval that stays honest when there are few errors or none. */
final class ErrorRates {
    private record Drop(double bler, double trials) {}

    private ErrorRates() {}

    /** Of all receptions together. Null without the coded link. */
    static @Nullable Estimate ofAll(List<Done> drops) {
        List<Drop> counted = new ArrayList<>();
        drops.forEach(done -> add(counted, done.figure("bler"), done.figure("frames")));
        return mean(counted);
    }

    /** Of the reception with a label. */
    static @Nullable Estimate ofReception(List<Done> drops, List<String> label) {
        List<Drop> counted = new ArrayList<>();
        for (Done done : drops) {
            int row = done.receptions().labels().indexOf(label);
            if (row >= 0) {
                add(
                        counted,
                        done.receptions().get(row, "bler"),
                        done.receptions().get(row, "transport_blocks"));
            }
        }
        return mean(counted);
    }

    private static void add(List<Drop> counted, @Nullable Double bler, @Nullable Double trials) {
        if (bler != null && trials != null) {
            counted.add(new Drop(bler, trials));
        }
    }

    /**
     * Student's interval knows how drops differ but collapses without errors, and Clopper and Pearson's is the reverse,
     * so the interval spans both. The mean of the drops' rates varies as one of n²/Σ(1/trials) trials.
     */
    private static @Nullable Estimate mean(List<Drop> drops) {
        if (drops.isEmpty()) {
            return null;
        }
        Estimate mean = Estimate.ofMean(drops.stream().mapToDouble(Drop::bler).toArray());
        double trials = (double) drops.size()
                * drops.size()
                / drops.stream().mapToDouble(drop -> 1 / drop.trials).sum();
        Interval counted = Interval.ofProportion(mean.value() * trials, trials);
        Interval spread = Objects.requireNonNullElse(mean.ci95(), counted);
        return new Estimate(
                mean.value(),
                mean.standardError(),
                mean.degreesOfFreedom(),
                new Interval(
                        Math.max(0, Math.min(counted.low(), spread.low())),
                        Math.min(1, Math.max(counted.high(), spread.high()))));
    }
}
