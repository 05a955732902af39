package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Numerals;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Fading;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.placement.Area;
import org.splitlink.network.placement.Drop;
import org.splitlink.network.placement.LargeScaleFading;
import org.splitlink.network.placement.PilotPlans;
import org.splitlink.network.placement.SitePlan;

/** Places the users of {@code drop} and gives them their pilots. It takes the defaults that go unused out of its keys. */
final class DropReader {
    /** Bounds the search for users of a cell that is next to never the strongest. */
    private static final int MOST_LINKS_TRIED = 10_000_000;

    /** {@code address} is the name that its random draws go by. */
    private record Spot(String address, User.Location location) {}

    private final Document written;
    private final ObjectNode keys;
    private final Deployment deployment;
    private final List<Site> sites;
    private final LargeScaleFading draws;
    private final Users users;

    DropReader(Document written, ObjectNode keys, Deployment deployment, LargeScaleFading draws, Users users) {
        this.written = written;
        this.keys = keys;
        this.deployment = deployment;
        this.sites = deployment.sites();
        this.draws = draws;
        this.users = users;
    }

    /** {@code unlisted} gives the keys of the user with an index and a pilot. */
    List<User> read(BiFunction<Integer, Integer, ObjectNode> unlisted) {
        int perCell = keys.path("users_per_cell").intValue();
        boolean greedy = keys.get("pilot_assignment").asText().equals("greedy");
        int[] classes = reuseClasses(perCell, greedy);
        List<Spot> spots = perCell > 0 ? byCell(drop(), perCell) : anywhere(drop());
        int pilots = keys.get("pilots").intValue();
        List<User> dropped = new ArrayList<>();
        for (Spot spot : spots) {
            int k = dropped.size();
            List<Fading> links = users.drawn(unlisted.apply(k, 0), spot.address, spot.location, written.place());
            int cell = User.strongest(links, 1).get(0);
            int pilot = greedy
                    ? PilotPlans.leastHeard(dropped, cell, pilots)
                    : classes[cell] * pilots + (perCell > 0 ? k % perCell : k) % pilots;
            dropped.add(users.linked(unlisted.apply(k, pilot), spot.location, links, written.place()));
        }
        return dropped;
    }

    private Drop drop() {
        double minDistanceM = keys.get("min_distance_m").doubleValue();
        SitePlan plan = deployment.plan();
        if (plan != null && !written.get("side_m").isPresent()) {
            keys.remove("side_m");
            return new Drop(plan.area(), sites, minDistanceM);
        }
        double sideM = keys.get("side_m").doubleValue();
        if (minDistanceM > sideM / 2) {
            throw ErrorPlace.either(written.get("min_distance_m"), written.get("side_m"))
                    .error("drop.min_distance_m is " + Numerals.format(minDistanceM)
                            + ", but must be at most half of drop.side_m (" + Numerals.format(sideM) + ")");
        }
        return new Drop(Area.around(plan != null ? List.of() : sites, sideM), sites, minDistanceM);
    }

    private List<Spot> anywhere(Drop drop) {
        int count = keys.get("users").intValue();
        LayoutCheck.requireFewLinks(count, sites.size(), written.place());
        List<Spot> spots = new ArrayList<>();
        while (spots.size() < count) {
            spots.add(spot(drop, Users.defaultName(spots.size())));
        }
        return spots;
    }

    /** Draws users over the whole area, shadowing included, and keeps each whose strongest site still has room. */
    private List<Spot> byCell(Drop drop, int perCell) {
        int count = countByCell(perCell);
        Spot[] spots = new Spot[count];
        int[] filled = new int[sites.size()];
        int found = 0;
        for (int tried = 0; found < count; tried++) {
            if (tried > MOST_LINKS_TRIED / Math.max(20, sites.size())) {
                int rare = IntStream.range(0, filled.length)
                        .filter(site -> filled[site] < perCell)
                        .findFirst()
                        .orElseThrow();
                throw written.get("users_per_cell")
                        .error("is " + perCell + ", but site " + sites.get(rare).name() + " is the strongest for only "
                                + filled[rare] + " of " + tried + " users in the drop's area");
            }
            Spot spot = spot(drop, "\t" + tried);
            double[] gainsDb = new double[sites.size()];
            Arrays.setAll(
                    gainsDb,
                    site -> draws.gainDb(
                            sites.get(site), spot.address, position(site).distanceM(spot.location)));
            int cell = RealArrays.indexOfMax(gainsDb);
            if (filled[cell] < perCell) {
                spots[cell * perCell + filled[cell]++] = spot;
                found++;
            }
        }
        return List.of(spots);
    }

    private int countByCell(int perCell) {
        if (written.get("users").isPresent()) {
            throw written.get("users_per_cell")
                    .error("and drop.users are both given, but each decides the other (--set KEY=null removes one)");
        }
        keys.remove("users");
        if (!written.get("pilots").isPresent()) {
            keys.put("pilots", perCell);
        }
        int count = perCell * sites.size();
        if (count > Limits.USERS) {
            throw written.get("users_per_cell")
                    .error("gives " + count + " users at " + sites.size() + " sites, but there may be at most "
                            + Limits.USERS);
        }
        LayoutCheck.requireFewLinks(count, sites.size(), written.place());
        return count;
    }

    private Spot spot(Drop drop, String address) {
        return new Spot(
                address,
                drop.place(draws.seed(), address)
                        .orElseThrow(() -> written.get("min_distance_m")
                                .error("is " + Numerals.format(drop.minDistanceM())
                                        + ", which leaves no room for users between the sites")));
    }

    private int[] reuseClasses(int perCell, boolean greedy) {
        int reuse = keys.get("pilot_reuse").intValue();
        if (reuse == 1) {
            return new int[sites.size()];
        }
        Document given = written.get("pilot_reuse");
        if (greedy) {
            throw given.mustBe("1 with the greedy assignment, which chooses among all drop.pilots in every cell");
        }
        if (perCell == 0) {
            throw given.error("needs drop.users_per_cell; otherwise drop.pilots gives the number of pilots");
        }
        if (reuse > sites.size()) {
            throw given.mustBe("at most the number of sites (" + sites.size() + ")");
        }
        SitePlan plan = deployment.plan();
        return PilotPlans.reuseClasses(
                IntStream.range(0, sites.size()).mapToObj(this::position).toList(),
                plan == null ? List.of() : plan.slots(),
                reuse);
    }

    private Site.Position position(int site) {
        Site.Position position = sites.get(site).position();
        if (position == null) {
            throw written.error(
                    "needs the sites' positions, but site " + sites.get(site).name() + " has none");
        }
        return position;
    }
}
