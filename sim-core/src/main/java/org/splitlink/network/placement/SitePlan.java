package org.splitlink.network.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.Lattice;

/**
 * Where dropped sites stand, and the ground that they cover.
 *
 * @param copies the shifts by which copies of the whole plan tile the plane; null if they can't
 * @param slots each site's whole coordinates in its lattice; empty for random sites
 */
public record SitePlan(
        List<Lattice.Point> places, Area area, @Nullable Lattice copies, List<Slot> slots) {
    private static final Lattice.Point ORIGIN = new Lattice.Point(0, 0);
    private static final double SINE_60 = StrictMath.sqrt(3) / 2;

    public enum Layout {
        GRID,
        HEXAGONAL,
        RANDOM
    }

    public record Slot(int p, int q) {}

    /** Over a square around the origin, or for hexagons over as much ground. */
    public static SitePlan ofSide(Layout layout, List<String> names, double sideM, long seed) {
        int sites = names.size();
        return switch (layout) {
            case GRID -> grid(sites, sideM, sideM);
            case HEXAGONAL -> hexagons(sites, sideM / StrictMath.sqrt(sites * SINE_60));
            case RANDOM -> random(names, sideM, seed);
        };
    }

    /** With neighbours so far apart. Random sites have the density of such a grid. */
    public static SitePlan ofSpacing(Layout layout, List<String> names, double spacingM, long seed) {
        int sites = names.size();
        int rows = rows(sites);
        int columns = sites / rows;
        return switch (layout) {
            case GRID -> grid(sites, spacingM * columns, spacingM * rows);
            case HEXAGONAL -> hexagons(sites, spacingM);
            case RANDOM -> random(names, spacingM * StrictMath.sqrt(sites), seed);
        };
    }

    /** Whether a cluster of so many hexagons tiles the plane. */
    public static boolean tiles(int hexagons) {
        return clusterShift(hexagons) != null;
    }

    /** As many as make the grid most nearly square. */
    private static int rows(int sites) {
        int rows = (int) Math.sqrt(sites);
        while (sites % rows != 0) {
            rows--;
        }
        return rows;
    }

    private static SitePlan grid(int sites, double widthM, double depthM) {
        int rows = rows(sites);
        int columns = sites / rows;
        Lattice lattice = new Lattice(widthM / columns, 0, 0, depthM / rows);
        List<Lattice.Point> places = new ArrayList<>();
        List<Slot> slots = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            Slot slot = new Slot(site % columns, site / columns);
            slots.add(slot);
            places.add(lattice.at(slot.p - (columns - 1) / 2.0, slot.q - (rows - 1) / 2.0));
        }
        return new SitePlan(
                places, new Area.Rectangle(ORIGIN, widthM, depthM), new Lattice(widthM, 0, 0, depthM), slots);
    }

    /** A site's place depends on the seed and its name alone. */
    private static SitePlan random(List<String> names, double sideM, long seed) {
        Area area = new Area.Rectangle(ORIGIN, sideM, sideM);
        List<Lattice.Point> places = new ArrayList<>();
        for (String name : names) {
            places.add(area.draw(RandomSource.of(seed).child("site").child(name).generator()::nextDouble));
        }
        return new SitePlan(places, area, new Lattice(sideM, 0, 0, sideM), List.of());
    }

    /** The hexagons nearest to the origin, without those that a shifted copy of the cluster covers. */
    private static SitePlan hexagons(int sites, double spacingM) {
        Lattice lattice = new Lattice(spacingM, 0, spacingM / 2, spacingM * SINE_60);
        Slot shift = clusterShift(sites);
        Set<Slot> taken = new HashSet<>();
        List<Slot> slots = new ArrayList<>();
        List<Lattice.Point> places = new ArrayList<>();
        for (Slot slot : outward(lattice, (int) Math.sqrt(sites) + 1)) {
            if (slots.size() < sites && taken.add(shift == null ? slot : withinCluster(slot, shift, sites))) {
                slots.add(slot);
                places.add(lattice.at(slot.p, slot.q));
            }
        }
        Lattice copies = null;
        if (shift != null) {
            Lattice.Point a = lattice.at(shift.p, shift.q);
            Lattice.Point b = lattice.at(-shift.q, shift.p + shift.q);
            copies = new Lattice(a.x(), a.y(), b.x(), b.y());
        }
        return new SitePlan(places, new Area.Cells(lattice, places), copies, slots);
    }

    /** Ring by ring, and anticlockwise from the x axis in each. */
    private static List<Slot> outward(Lattice lattice, int reach) {
        List<Slot> slots = new ArrayList<>();
        for (int p = -reach; p <= reach; p++) {
            for (int q = -reach; q <= reach; q++) {
                slots.add(new Slot(p, q));
            }
        }
        slots.sort(Comparator.comparingInt(SitePlan::squaredSteps).thenComparingDouble(slot -> {
            Lattice.Point point = lattice.at(slot.p, slot.q);
            double angle = StrictMath.atan2(point.y(), point.x());
            return slot.q < 0 ? angle + 2 * Math.PI : angle;
        }));
        return slots;
    }

    private static int squaredSteps(Slot slot) {
        return slot.p * slot.p + slot.p * slot.q + slot.q * slot.q;
    }

    /** The p ≥ q with p² + pq + q² sites that are nearest each other, as those of whole rings are. */
    private static @Nullable Slot clusterShift(int sites) {
        for (int p = 1; p * p <= sites; p++) {
            for (int q = 0; q <= p; q++) {
                if (squaredSteps(new Slot(p, q)) == sites) {
                    return new Slot(p, q);
                }
            }
        }
        return null;
    }

    /** Equal for slots that are copies of one another: their coordinates in the cluster's shifts, times the sites. */
    private static Slot withinCluster(Slot slot, Slot shift, int sites) {
        return new Slot(
                Math.floorMod(slot.p * (shift.p + shift.q) + slot.q * shift.q, sites),
                Math.floorMod(slot.q * shift.p - slot.p * shift.q, sites));
    }
}
