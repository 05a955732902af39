package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.splitlink.formats.text.Document;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.Lattice;
import org.splitlink.network.Site;
import org.splitlink.network.placement.SitePlan;

/** Makes the sites of {@code site_drop}. */
final class SiteDropReader {
    private SiteDropReader() {}

    static Deployment read(Document written, ObjectNode keys, long seed) {
        List<String> names = new ArrayList<>();
        while (names.size() < keys.get("sites").intValue()) {
            names.add(SiteReader.defaultName(names.size()));
        }
        SitePlan plan = plan(written, keys, names, seed);
        boolean wraps = keys.get("wrap_around").booleanValue();
        if (wraps && plan.copies() == null) {
            throw ErrorPlace.either(written.get("sites"), written.get("wrap_around"))
                    .error("site_drop.sites is " + names.size()
                            + ", but so many hexagons can't wrap around; the nearest" + " numbers that can are "
                            + tiling(names.size(), -1) + " and " + tiling(names.size(), 1));
        }
        List<Site> sites = new ArrayList<>();
        for (Lattice.Point place : plan.places()) {
            String name = names.get(sites.size());
            JsonNode facing = keys.get("facing_deg");
            double facingDeg = facing.isNumber()
                    ? facing.doubleValue()
                    : 360
                            * RandomSource.of(seed)
                                    .child("facing")
                                    .child(name)
                                    .generator()
                                    .nextDouble();
            sites.add(new Site(
                    name,
                    new Site.Position(
                            place.x(),
                            place.y(),
                            keys.get("height_m").doubleValue(),
                            facingDeg,
                            wraps ? plan.copies() : null),
                    null));
        }
        return new Deployment(List.copyOf(sites), plan);
    }

    private static SitePlan plan(Document written, ObjectNode keys, List<String> names, long seed) {
        SitePlan.Layout layout =
                SitePlan.Layout.valueOf(keys.get("layout").asText().toUpperCase(Locale.ROOT));
        if (!keys.has("spacing_m")) {
            return SitePlan.ofSide(layout, names, keys.get("side_m").doubleValue(), seed);
        }
        if (written.get("side_m").isPresent()) {
            throw written.get("spacing_m").error("and site_drop.side_m are both given, but each decides the other");
        }
        keys.remove("side_m");
        return SitePlan.ofSpacing(layout, names, keys.get("spacing_m").doubleValue(), seed);
    }

    private static int tiling(int sites, int step) {
        int near = sites;
        while (!SitePlan.tiles(near)) {
            near += step;
        }
        return near;
    }
}
