package org.splitlink.network;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.splitlink.math.algebra.Ids;

/** A way to divide the users into sets. */
public enum Grouping {
    ALL,
    CELL,
    PILOT,
    GROUP;

    /** The sets by their names, such as {@code cell:bs1}, in the order of their first users. */
    public Map<String, Ids> sets(Network network) {
        Map<String, Ids> sets = new LinkedHashMap<>();
        for (int k = 0; k < network.users().size(); k++) {
            String name = setOf(network.users().get(k), network);
            sets.put(name, sets.getOrDefault(name, Ids.NONE).plus(k));
        }
        return sets;
    }

    private String setOf(User user, Network network) {
        return switch (this) {
            case ALL -> "all";
            case CELL -> "cell:" + network.sites().get(user.cell()).name();
            case PILOT -> "pilot:" + user.pilot();
            case GROUP -> "group:" + Objects.requireNonNull(user.group(), "a user has no group");
        };
    }
}
