package org.splitlink.sweep;

import java.util.Collection;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is known of a sweep: at most one outcome for each point and drop, whatever order they came in. */
public final class Outcomes {
    private final NavigableMap<Long, Outcome> byPlace = new TreeMap<>();

    /** Figures replace a failure, and nothing replaces figures. */
    public void add(Outcome outcome) {
        byPlace.merge(
                place(outcome.point(), outcome.drop()),
                outcome,
                (earlier, later) -> earlier instanceof Outcome.Done ? earlier : later);
    }

    public @Nullable Outcome get(int point, int drop) {
        return byPlace.get(place(point, drop));
    }

    /** A point's outcomes in the first drops, by drop. */
    public Collection<Outcome> of(int point, int drops) {
        return Collections.unmodifiableCollection(
                byPlace.subMap(place(point, 0), place(point, drops)).values());
    }

    /** By point, then by drop. */
    public Collection<Outcome> all() {
        return Collections.unmodifiableCollection(byPlace.values());
    }

    private static long place(int point, int drop) {
        return ((long) point << Integer.SIZE) + drop;
    }
}
