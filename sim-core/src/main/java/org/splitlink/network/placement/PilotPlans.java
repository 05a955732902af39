package org.splitlink.network.placement;

import java.util.List;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Site;
import org.splitlink.network.User;

/** Ways to keep users who share a pilot apart. */
public final class PilotPlans {
    /** Distances that are equal on paper differ by rounding. */
    private static final double TIE = 1e-9;

    private PilotPlans() {}

    /** The pilot whose users so far are weakest, in their summed gain, at the new user's cell. The lowest on a tie. */
    public static int leastHeard(List<User> earlier, int cell, int pilots) {
        double[] quiet = new double[Math.min(pilots, earlier.size() + 1)];
        for (User user : earlier) {
            quiet[user.pilot()] -= Decibels.toLinear(user.links().get(cell).gainDb());
        }
        return RealArrays.indexOfMax(quiet);
    }

    /**
     * Divides the sites into classes, each of which gets its own pilots.
     *
     * @param slots of sites on a lattice, or empty
     */
    public static int[] reuseClasses(List<Site.Position> sites, List<SitePlan.Slot> slots, int classes) {
        return slots.isEmpty() ? inTurn(sites, classes) : regular(sites, slots, classes);
    }

    /** Of the patterns that repeat along the lattice, the one whose nearest sites of one class are farthest apart. */
    private static int[] regular(List<Site.Position> sites, List<SitePlan.Slot> slots, int classes) {
        int[] best = new int[sites.size()];
        double bestM = -1;
        for (int across = 1; across <= classes; across++) {
            for (int skew = 0; skew < across && classes % across == 0; skew++) {
                int down = classes / across;
                int[] pattern = new int[sites.size()];
                for (int site = 0; site < pattern.length; site++) {
                    SitePlan.Slot slot = slots.get(site);
                    pattern[site] = Math.floorMod(slot.p() - skew * Math.floorDiv(slot.q(), down), across)
                            + across * Math.floorMod(slot.q(), down);
                }
                double nearestM = Double.POSITIVE_INFINITY;
                for (int site = 0; site < pattern.length; site++) {
                    nearestM = Math.min(nearestM, nearestEarlierM(sites, pattern, site));
                }
                if (nearestM > bestM * (1 + TIE)) {
                    best = pattern;
                    bestM = nearestM;
                }
            }
        }
        return best;
    }

    /** Each site takes the class whose nearest site so far is farthest away. */
    private static int[] inTurn(List<Site.Position> sites, int classes) {
        int[] pattern = new int[sites.size()];
        for (int site = 0; site < pattern.length; site++) {
            double[] nearestM = new double[classes];
            for (int each = 0; each < classes; each++) {
                pattern[site] = each;
                nearestM[each] = nearestEarlierM(sites, pattern, site);
            }
            pattern[site] = RealArrays.indexOfMax(nearestM);
        }
        return pattern;
    }

    private static double nearestEarlierM(List<Site.Position> sites, int[] pattern, int site) {
        Site.Position here = sites.get(site);
        double nearestM = Double.POSITIVE_INFINITY;
        for (int other = 0; other < site; other++) {
            if (pattern[other] == pattern[site]) {
                nearestM = Math.min(
                        nearestM, sites.get(other).wayTo(here.xM(), here.yM()).length());
            }
        }
        return nearestM;
    }
}
