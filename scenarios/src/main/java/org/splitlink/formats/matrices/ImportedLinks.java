package org.splitlink.formats.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Place;
import org.splitlink.network.Fading;

/**
 * The links that a file gives.
 *
 * @param byUser a link to each site
 * @param usersPerCell 0 unless the file has an axis for the cells. Each cell is then served by the site of its number
 */
public record ImportedLinks(int antennas, List<List<Fading>> byUser, int usersPerCell, List<String> warnings) {
    /**
     * How to read a file.
     *
     * @param axes empty for the usual order
     * @param sites how many the scenario states, or 0; likewise {@code antennas}
     * @param userName of the user with an index, for messages
     */
    public record Reading(
            @Nullable String variable,
            List<String> axes,
            int sites,
            int antennas,
            Capacity capacity,
            IntFunction<String> userName) {}

    /** Every user needs a link, and with cells one to its own site. */
    static ImportedLinks of(Place file, NamedAxes axes, List<Fading> links, Reading reading, List<String> warnings) {
        int perCell = axes.usersPerCell();
        if (perCell > 0 && axes.length("cell") != axes.sites()) {
            throw file.error("has " + axes.length("cell") + " cells and " + axes.sites()
                    + " sites, but each cell needs its own site");
        }
        List<List<Fading>> byUser = new ArrayList<>();
        for (int user = 0; user < axes.users(); user++) {
            List<Fading> own = List.copyOf(links.subList(user * axes.sites(), (user + 1) * axes.sites()));
            if ((perCell > 0 ? Stream.of(own.get(user / perCell)) : own.stream())
                    .allMatch(Fading.None.class::isInstance)) {
                throw file.error("the part of user " + reading.userName.apply(user)
                        + (perCell > 0 ? " at its own site" : "") + " is all zero, so the user has no channel");
            }
            byUser.add(own);
        }
        return new ImportedLinks(axes.length("antenna"), List.copyOf(byUser), perCell, warnings);
    }

    public int sites() {
        return byUser.get(0).size();
    }
}
