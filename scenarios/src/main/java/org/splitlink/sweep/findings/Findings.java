package org.splitlink.sweep.findings;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.study.Grid;
import org.splitlink.config.study.Outline;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.sweep.Manifest;
import org.splitlink.sweep.Outcome;
import org.splitlink.sweep.Outcome.Done;
import org.splitlink.sweep.Outcome.Failed;
import org.splitlink.sweep.Outcomes;

/** The statistics of a sweep, over the drops that its study asks for and that are done. */
public final class Findings {
    private final Manifest manifest;
    private final Outcomes outcomes;
    private final Grid grid;

    public Findings(Manifest manifest, Outcomes outcomes) {
        this.manifest = manifest;
        this.outcomes = outcomes;
        this.grid = manifest.study().grid();
    }

    Manifest manifest() {
        return manifest;
    }

    Outline study() {
        return manifest.study();
    }

    Grid grid() {
        return grid;
    }

    /** By point, then by drop. */
    List<Outcome> rows() {
        return outcomes.all().stream()
                .filter(outcome -> outcome.drop() < study().drops())
                .toList();
    }

    /** How many rows the whole study has. */
    public long expectedRows() {
        return (long) grid.points() * study().drops();
    }

    /** How many rows are neither done nor failed. */
    public long missingRows() {
        return expectedRows() - rows().size();
    }

    public List<Failed> failures() {
        return only(Failed.class, rows());
    }

    List<Failed> failures(int point) {
        return only(Failed.class, outcomes.of(point, study().drops()));
    }

    @Nullable
    Outcome outcome(int point, int drop) {
        return outcomes.get(point, drop);
    }

    List<Done> done(int point) {
        return only(Done.class, outcomes.of(point, study().drops()));
    }

    /** Those that some row has a figure for. */
    List<Metric> metrics() {
        List<Outcome> rows = rows();
        return Arrays.stream(Metric.values())
                .filter(metric -> rows.stream().anyMatch(row -> metric.of(row) != null))
                .toList();
    }

    /** Those with an outcome in some drop. */
    List<Integer> startedPoints() {
        return rows().stream().map(Outcome::point).distinct().toList();
    }

    List<Integer> failedPoints() {
        return failures().stream().map(Outcome::point).distinct().toList();
    }

    long count(Verdict verdict) {
        return IntStream.range(0, grid.points())
                .mapToLong(point -> count(point, verdict))
                .sum();
    }

    long count(int point, Verdict verdict) {
        return done(point).stream().filter(done -> done.verdict() == verdict).count();
    }

    public @Nullable Estimate mean(int point, Metric metric) {
        if (metric == Metric.BLER) {
            return ErrorRates.ofAll(done(point));
        }
        return meanOf(done(point).stream()
                .map(metric::of)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray());
    }

    /**
     * A point less the one that has the first value of a dimension and is otherwise the same. The difference is taken
     * drop by drop, so the luck of a drop, which both share, cancels. Null for a point that has that first value.
     */
    public @Nullable Estimate difference(int point, int dimension, Metric metric) {
        int baseline = grid.withChoice(point, dimension, 0);
        if (baseline == point) {
            return null;
        }
        DoubleStream.Builder differences = DoubleStream.builder();
        for (Done done : done(point)) {
            Double value = metric.of(done);
            Double reference = metric.of(outcomes.get(baseline, done.drop()));
            if (value != null && reference != null) {
                differences.add(value - reference);
            }
        }
        return meanOf(differences.build().toArray());
    }

    private static @Nullable Estimate meanOf(double[] drops) {
        return drops.length == 0 ? null : Estimate.ofMean(drops);
    }

    private static <T extends Outcome> List<T> only(Class<T> kind, Collection<Outcome> outcomes) {
        return outcomes.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
