package org.splitlink.design.power;

import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.power.Landscape.Candidate;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.StreamLayout;

/** Looks for the best shares in one landscape, by ascents from many starts. */
final class Search {
    /** Ascents that are further than this behind the best, when all are rough, are not finished. */
    private static final double CONTENDING = 0.004;

    /** The same for ascents on a sketch, whose maxima lie a little off. */
    private static final double CONTENDING_FROM_SKETCH = 0.05;

    private static final int MOST_FINISHED = 3;

    /** Rough ascents that are this close have found the same maximum. */
    private static final double SAME = 2e-5;

    /** What a measure may lose for a stream to be switched off altogether. */
    private static final double NO_LOSS = 1e-7;

    private final Landscape landscape;
    private final NavigableMap<Double, Ascent> ascents = new TreeMap<>();
    private final @Nullable Landscape sketch;

    /** The values at which rough ascents ended, in the landscape that they climbed. */
    private final NavigableSet<Double> peaks = new TreeSet<>();

    private Candidate leader;

    /** The result is {@code fallback} if nothing as good is found. */
    Search(Landscape landscape, double[] fallback) {
        this.landscape = landscape;
        this.sketch = landscape.sketch();
        this.leader = landscape.at(fallback);
    }

    /** The cheapest landscape that is nearly the one searched. */
    Landscape rough() {
        return sketch == null ? landscape : sketch;
    }

    /** Climbs roughly from a start, at any scale. Streams that can carry nothing are left out. */
    void tryFrom(double[] start, double sharpness) {
        double[] rates = rough().streamRates(start);
        if (!(RealArrays.sum(rates) > 0)) {
            return;
        }
        Ascent ascent = new Ascent(rough(), landscape.without(stream -> rates[stream] == 0, start), sharpness);
        Candidate peak = rough().at(ascent.sharpenTo(Ascent.ROUGH));
        if (peaks.subSet(peak.value() - SAME, peak.value() + SAME).isEmpty()) {
            peaks.add(peak.value());
            Candidate rough = sketch == null ? peak : landscape.at(peak.shares());
            ascents.put(rough.value(), ascent);
            leader = leader.orBetter(rough, NO_LOSS);
        }
    }

    /** The best shares so far. */
    double[] leader() {
        return leader.shares();
    }

    /** Finishes the best of the ascents that could win. */
    Candidate finish() {
        double margin = sketch == null ? CONTENDING : CONTENDING_FROM_SKETCH;
        ascents.tailMap(leader.value() - margin, true).descendingMap().values().stream()
                .limit(MOST_FINISHED)
                .forEachOrdered(ascent -> leader = leader.orBetter(finished(ascent), -NO_LOSS));
        return leader;
    }

    private Candidate finished(Ascent ascent) {
        if (sketch != null) {
            ascent.moveTo(landscape);
        }
        return pruned(ascent.sharpenTo(Ascent.EXACT));
    }

    /** An ascent only approaches zero, and does not see that a stream with no power need not be cancelled. */
    private Candidate pruned(double[] shares) {
        Candidate kept = landscape.at(shares);
        double best = kept.value();
        StreamLayout layout = landscape.goal().layout();
        double[] rates = landscape.streamRates(shares);
        double slow = RealArrays.sum(rates) / (2 * rates.length);
        Ids doubtful = landscape
                .common()
                .model()
                .powered(shares)
                .filter(stream ->
                        rates[stream] < slow || layout.receptionsOf(stream).size() > 1);
        for (int stream : doubtful.toArray()) {
            Candidate trial = landscape.at(landscape.without(other -> other == stream, kept.shares()));
            if (trial.value() >= best - NO_LOSS) {
                kept = trial;
                best = Math.max(best, trial.value());
            }
        }
        return kept;
    }
}
