package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.Site;

/** Makes the sites from their checked keys. */
final class SiteReader {
    /** Traces know sites, users and these by name alone. */
    static final List<String> OTHER_ACTORS = List.of("channel", "statistics", "clock");

    private SiteReader() {}

    static Deployment read(Document written, ObjectNode values) {
        if (!values.has("site_drop")) {
            return new Deployment(values.has("sites") ? listed(written, values) : List.of(Site.DEFAULT), null);
        }
        if (values.has("sites")) {
            throw written.get("site_drop")
                    .error(
                            "and sites are both given, but a scenario has at most one of them (--set KEY=null removes one)");
        }
        return SiteDropReader.read(
                written.get("site_drop"),
                values.withObjectProperty("site_drop"),
                values.get("seed").longValue());
    }

    private static List<Site> listed(Document written, JsonNode values) {
        List<Site> sites = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Document entry : Kinds.ListOf.itemsOf(written.get("sites"))) {
            JsonNode keys = values.get("sites").get(sites.size());
            String name = keys.path("name").asText(defaultName(sites.size()));
            if (OTHER_ACTORS.contains(name)) {
                throw entry.place().error("a site cannot be named " + name + ", which is another actor's name");
            }
            if (!names.add(name)) {
                throw entry.place().error("the name " + Terminal.quoted(name) + " is already that of another site");
            }
            sites.add(new Site(
                    name,
                    position(keys, name, entry.place()),
                    keys.has("downlink_dbm") ? keys.get("downlink_dbm").doubleValue() : null));
        }
        return List.copyOf(sites);
    }

    static String defaultName(int index) {
        return "bs" + (index + 1);
    }

    /** How many of its strongest sites serve a user. */
    static int servingSites(JsonNode values) {
        return values.get("serving_sites").asInt(Limits.SITES);
    }

    /** The index of the site that a key of a user names. */
    static int indexOf(List<Site> sites, String name, String key, Place place) {
        for (int site = 0; site < sites.size(); site++) {
            if (sites.get(site).name().equals(name)) {
                return site;
            }
        }
        throw place.error(key + " names " + Terminal.quoted(name) + ", but there is no such site; "
                + Spelling.advice(name, sites.stream().map(Site::name).toList()));
    }

    private static Site.@Nullable Position position(JsonNode keys, String name, Place place) {
        if (keys.has("x_m") != keys.has("y_m")) {
            throw place.error("site " + name + " has only one of x_m and y_m, but a position needs both");
        }
        if (!keys.has("x_m")) {
            if (keys.has("height_m") || keys.has("facing_deg")) {
                throw place.error("site " + name + " has a height or a facing, but no position (x_m and y_m)");
            }
            return null;
        }
        return new Site.Position(
                keys.get("x_m").doubleValue(),
                keys.get("y_m").doubleValue(),
                keys.path("height_m").doubleValue(),
                keys.path("facing_deg").doubleValue());
    }
}
