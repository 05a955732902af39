package org.splitlink.network;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;

/**
 * A single-antenna user.
 *
 * @param name unique, and the address of the user's random streams
 * @param pilot users with the same number share a pilot; the numbers need not be consecutive
 * @param servingSites the first is its cell
 * @param strongestSites how many of its strongest sites serve it as it moves; 0 if its serving sites stay
 * @param links one for each site of the network
 * @param pilotDbm its own pilot power, if it has one
 * @param speedMps what ages its channels, if it has one apart from a velocity
 */
public record User(
        String name,
        int pilot,
        @Nullable String group,
        @Nullable Location location,
        Ids servingSites,
        int strongestSites,
        List<Fading> links,
        @Nullable Double pilotDbm,
        @Nullable Double speedMps) {

    /** A position when the user appears, and a constant velocity. */
    public record Location(double xM, double yM, double xMetresPerSecond, double yMetresPerSecond) {
        public boolean moves() {
            return xMetresPerSecond != 0 || yMetresPerSecond != 0;
        }
    }

    /** A user of a network with one site. */
    public static User ofOneSite(String name, int pilot, Fading fading, @Nullable Location location) {
        return new User(name, pilot, null, location, Ids.of(0), 0, List.of(fading), null, null);
    }

    /** The same user, served by the same sites. */
    public User withLinks(List<Fading> newLinks) {
        return new User(name, pilot, group, location, servingSites, strongestSites, newLinks, pilotDbm, speedMps);
    }

    /** The index of its first serving site. */
    public int cell() {
        return servingSites.get(0);
    }

    /** The link to its first serving site. */
    public Fading fading() {
        return links.get(cell());
    }

    public double gainDb() {
        return fading().gainDb();
    }

    public User movedTo(Location newLocation, List<Fading> newLinks) {
        return new User(
                name,
                pilot,
                group,
                newLocation,
                strongestSites > 0 ? strongest(newLinks, strongestSites) : servingSites,
                strongestSites,
                List.copyOf(newLinks),
                pilotDbm,
                speedMps);
    }

    /** At most so many sites whose links have a gain, the strongest first. On a tie the one listed first wins. */
    public static Ids strongest(List<Fading> links, int count) {
        double[] gainsDb = new double[links.size()];
        Arrays.setAll(gainsDb, site -> links.get(site).gainDb());
        int[] sites = new int[Math.min(count, links.size())];
        for (int rank = 0; rank < sites.length; rank++) {
            sites[rank] = RealArrays.indexOfMax(gainsDb);
            if (rank > 0 && gainsDb[sites[rank]] == Double.NEGATIVE_INFINITY) {
                return Ids.of(Arrays.copyOf(sites, rank));
            }
            gainsDb[sites[rank]] = Double.NEGATIVE_INFINITY;
        }
        return Ids.of(sites);
    }
}
