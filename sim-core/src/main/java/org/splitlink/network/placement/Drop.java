package org.splitlink.network.placement;

import java.util.List;
import java.util.Optional;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.Lattice;
import org.splitlink.network.Site;
import org.splitlink.network.User;

/** Users spread uniformly over an area, outside a circle around each site. */
public record Drop(Area area, List<Site> sites, double minDistanceM) {
    /** If so many places in a row are too near a site, the circles leave next to no room. */
    private static final int MOST_TRIES = 10_000;

    /** Depends on the seed and the name alone, so a drop of more users extends a drop of fewer. Empty without room. */
    public Optional<User.Location> place(long seed, String name) {
        var random = RandomSource.of(seed).child("position").child(name).generator();
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Lattice.Point point = area.draw(random::nextDouble);
            User.Location location = new User.Location(point.x(), point.y(), 0, 0);
            if (isClear(location)) {
                return Optional.of(location);
            }
        }
        return Optional.empty();
    }

    private boolean isClear(User.Location location) {
        for (Site site : sites) {
            Site.Position position = site.position();
            if (position != null && position.groundDistanceM(location) < minDistanceM) {
                return false;
            }
        }
        return true;
    }
}
