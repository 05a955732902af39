package org.splitlink.design.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.signal.BlockArray;

/** One site's observations, and the filter that makes each user's estimate from one of them. Thread-safe. */
final class SiteFilters {
    /** Above this many entries in all, MMSE filters are computed again when needed instead of being kept. */
    private static final long KEPT_ENTRIES = 1 << 23;

    private final SiteStatistics site;
    private final Estimator estimator;
    private final boolean keep;
    private final boolean willSample;
    private final List<Observation> observations = new ArrayList<>();
    private final Map<Integer, Filter> kept = new ConcurrentHashMap<>();
    private final Map<Integer, Filter.Sampled> sampled = new ConcurrentHashMap<>();

    /** @param willSample whether blocks are sure to be drawn, so that a filter's single precision is worth keeping */
    SiteFilters(SiteStatistics site, Estimator estimator, int users, boolean willSample) {
        this.site = site;
        this.estimator = estimator;
        this.willSample = willSample;
        keep = areKept(estimator, users, site.antennas());
        boolean perfect = estimator.seesChannels();
        for (int i = 0; i < (perfect ? site.users() : site.pilots()); i++) {
            observations.add(perfect ? Observation.ofChannel(site, i) : Observation.ofPilot(site, i));
        }
    }

    static boolean areKept(Estimator estimator, int users, int antennas) {
        return !estimator.isOrthogonal() || (long) users * antennas * antennas <= KEPT_ENTRIES;
    }

    List<Observation> observations() {
        return observations;
    }

    Observation observationOf(int user) {
        return observations.get(indexOf(user));
    }

    private int indexOf(int user) {
        return estimator.seesChannels() ? user : site.pilotOf(user);
    }

    Filter of(int user) {
        Filter filter = kept.get(user);
        if (filter == null) {
            filter = estimator.filter(observationOf(user), user);
            if (keep) {
                kept.put(user, filter);
            }
        }
        return filter;
    }

    /** The same, when the estimation is made. */
    Filter first(int user) {
        Filter filter = of(user);
        if (willSample) {
            sampled.put(user, filter.sampled());
        }
        return filter;
    }

    /** A·y, from the stacked samples of all observations. */
    void apply(int user, BlockArray seen, BlockArray out) {
        Filter.Sampled filter = sampled.get(user);
        if (filter == null) {
            filter = sampled.computeIfAbsent(user, k -> of(k).sampled());
        }
        filter.apply(seen.part(indexOf(user), site.antennas()), out);
    }
}
