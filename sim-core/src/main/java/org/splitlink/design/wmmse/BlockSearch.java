package org.splitlink.design.wmmse;

import org.splitlink.math.algebra.Ids;
import org.splitlink.network.StreamLayout;

/** Looks for the best of a block's local maxima, which differ mostly in the streams that are on. One for each thread. */
final class BlockSearch {
    /** Enough to tell which start leads higher. */
    private static final double ROUGH = 3e-4;

    /** Of users times dimensions. Beyond it, greedy selection would cost many times as much as all the climbs. */
    private static final int LARGEST_SELECTION = 256;

    private final RateGoal goal;
    private final StreamLayout layout;
    private final Climber climber;
    private final Starts starts;

    BlockSearch(RateGoal goal) {
        this.goal = goal;
        layout = goal.layout();
        climber = new Climber(goal);
        starts = new Starts(layout);
    }

    /** Of the private streams alone. */
    Candidate withoutSplitting(BlockChannel channel) {
        Ids privates = Ids.where(layout.users(), s -> isUseful(channel, s));
        Candidate best = withFewerStreams(channel, climbed(channel, starts.zeroForcing(channel, privates), 0));
        if (privates.filter(best::isOn).equals(privates) || privates.size() * channel.length() > LARGEST_SELECTION) {
            return best;
        }
        Candidate chosen = selected(channel, privates);
        boolean isNew = false;
        for (int s : privates.toArray()) {
            isNew |= chosen.isOn(s) != best.isOn(s);
        }
        return isNew ? better(best, climbed(channel, chosen, best.value())) : best;
    }

    /** Greedy user selection: adds the stream that helps zero forcing most, for as long as one helps. */
    private Candidate selected(BlockChannel channel, Ids streams) {
        Ids chosen = Ids.NONE;
        Candidate best = starts.zeroForcing(channel, chosen);
        for (int size = 0; chosen.size() == size; size++) {
            Ids before = chosen;
            for (int s : streams.toArray()) {
                if (!before.contains(s)) {
                    Candidate more = starts.zeroForcing(channel, before.plus(s));
                    more.setValue(climber.at(channel, more).exact());
                    if (better(best, more) == more) {
                        best = more;
                        chosen = before.plus(s);
                    }
                }
            }
        }
        return best;
    }

    /** The best that is found from starts with power on the common streams, or {@code unsplit} if none beats it. */
    Candidate withSplitting(BlockChannel channel, Candidate unsplit) {
        int layers = layout.stream(0).layer();
        Candidate best = unsplit;
        // All layers together, and then each of several alone.
        for (int choice = layers; choice >= (layers > 1 ? 0 : 1); choice--) {
            int only = choice;
            Ids on = Ids.where(
                    layout.size(),
                    s -> isUseful(channel, s)
                            && (layout.isPrivate(s)
                                    || only == layers
                                    || layout.stream(s).layer() == only));
            if (!on.isEmpty() && !layout.isPrivate(on.get(on.size() - 1))) {
                Candidate all = withFewerStreams(channel, climbed(channel, starts.zeroForcing(channel, on), 0));
                best = better(best, all);
                Ids kept = on.filter(s -> !layout.isPrivate(s) || unsplit.isOn(s));
                if (kept.size() < on.size()) {
                    best = better(best, climbed(channel, starts.zeroForcing(channel, kept), best.value()));
                }
            }
        }
        return best;
    }

    /** A stream has no rate if one of its decoders has no estimate. */
    private boolean isUseful(BlockChannel channel, int stream) {
        Ids decoders = layout.stream(stream).decoders();
        for (int i = 0; i < decoders.size(); i++) {
            if (channel.power(decoders.get(i)) == 0) {
                return false;
            }
        }
        return goal.weights()[stream] > 0;
    }

    /** Switches off the private stream that adds least and climbs again, for as long as that pays. */
    private Candidate withFewerStreams(BlockChannel channel, Candidate start) {
        Candidate best = start;
        while (true) {
            WeightedSumRate rates = climber.at(channel, best);
            int weakest = -1;
            int count = 0;
            for (int s = 0; s < layout.users(); s++) {
                if (best.isOn(s)) {
                    count++;
                    weakest = weakest < 0 || rates.weightedRate(s) < rates.weightedRate(weakest) ? s : weakest;
                }
            }
            if (count < 2) {
                return best;
            }
            Candidate fewer = best.copy();
            fewer.switchOff(weakest);
            fewer.setMultipliers(null);
            if (better(best, climbed(channel, fewer, best.value())) == best) {
                return best;
            }
            best = fewer;
        }
    }

    private Candidate climbed(BlockChannel channel, Candidate point, double toBeat) {
        climber.climb(channel, point, ROUGH, toBeat);
        switchOffIdle(channel, point);
        return point;
    }

    /** A stream that a climb has all but silenced is switched off, so that no codeword is sent on it. */
    private void switchOffIdle(BlockChannel channel, Candidate point) {
        WeightedSumRate rates = climber.at(channel, point);
        boolean changed = false;
        for (int s = 0; s < layout.size(); s++) {
            if (point.isOn(s) && rates.weightedRate(s) < ROUGH * point.value()) {
                point.switchOff(s);
                changed = true;
            }
        }
        if (changed) {
            point.setValue(climber.at(channel, point).exact());
        }
    }

    /** The first, unless the second is clearly better. */
    static Candidate better(Candidate first, Candidate second) {
        return second.value() > first.value() * (1 + 1e-6) ? second : first;
    }
}
