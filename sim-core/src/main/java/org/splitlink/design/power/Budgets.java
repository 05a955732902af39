package org.splitlink.design.power;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.splitlink.math.algebra.RealArrays;

/** The limits on the shares: each beam loads some sites in proportion to its share, and no site's load may pass 1. */
public record Budgets(int sites, List<Load> loads) {
    /** Shares that users write down are rounded. */
    private static final double ROUNDING = 1e-6;

    /** The part of a site's budget that a beam takes for each unit of its share. A beam has one for each of its sites. */
    public record Load(int beam, int site, double perShare) {}

    /** By site. */
    public double[] used(double[] shares) {
        double[] used = new double[sites];
        for (Load load : loads) {
            used[load.site()] += load.perShare() * shares[load.beam()];
        }
        return used;
    }

    /** The first site whose budget the shares pass. */
    public OptionalInt firstOverloaded(double[] shares) {
        double[] used = used(shares);
        return IntStream.range(0, sites)
                .filter(site -> !(used[site] <= 1 + ROUNDING))
                .findFirst();
    }

    /** Scaled until the busiest site meets its budget. A common factor above 1 lowers no SINR. */
    public double[] filled(double[] shares) {
        double[] used = used(shares);
        double most = used[RealArrays.indexOfMax(used)];
        return most > 0 ? RealArrays.scaled(1 / most, shares) : shares;
    }

    /** By beam, what a unit of its share costs when the sites' budgets have these prices. */
    double[] costs(double[] sitePrices, int beams) {
        double[] costs = new double[beams];
        for (Load load : loads) {
            costs[load.beam()] += load.perShare() * sitePrices[load.site()];
        }
        return costs;
    }
}
