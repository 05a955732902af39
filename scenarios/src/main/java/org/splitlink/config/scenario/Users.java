package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Numerals;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Terminal;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Fading;
import org.splitlink.network.Site;
import org.splitlink.network.User;

/** Makes each user from its checked keys, and remembers where it was written. */
final class Users {
    private final List<Site> sites;
    private final int servingSites;
    private final FadingReader links;

    /** Traces know users and these by name alone. */
    private final List<String> otherActors = new ArrayList<>();

    private final Map<String, Place> places = new HashMap<>();

    Users(List<Site> sites, int servingSites, FadingReader links) {
        this.servingSites = servingSites;
        this.sites = sites;
        this.links = links;
        for (Site site : sites) {
            otherActors.add(site.name());
        }
        otherActors.addAll(SiteReader.OTHER_ACTORS);
    }

    static String defaultName(int index) {
        return "ue" + (index + 1);
    }

    Place placeOf(String name) {
        return Objects.requireNonNull(places.get(name));
    }

    void requireNew(String name, Place place) {
        Place earlier = places.get(name);
        if (earlier != null) {
            throw place.error("the name " + Terminal.quoted(name) + " is already that of "
                    + (earlier.line() > 0 ? "the user on line " + earlier.line() : "another user"));
        }
    }

    /** A user from checked values, which include the name and the defaults. */
    User described(JsonNode values, Place place) {
        String name = values.get("name").asText();
        if (otherActors.contains(name)) {
            throw place.error("a user cannot be named " + name + ": "
                    + (sites.size() > 8
                            ? "the sites', " + String.join(", ", SiteReader.OTHER_ACTORS)
                            : String.join(", ", otherActors))
                    + " are the other actors' names");
        }
        User.Location location = location(values, "user " + name, place);
        return linked(values, location, drawn(values, name, location, place), place);
    }

    /** A user's link to each site, from its keys or its location. Its random draws go by {@code address}. */
    List<Fading> drawn(JsonNode values, String address, User.@Nullable Location location, Place place) {
        String name = values.get("name").asText();
        JsonNode listed = values.path("links");
        requireOnePlaceForLinks(values, name, place);
        listed.fieldNames().forEachRemaining(site -> SiteReader.indexOf(sites, site, "links of user " + name, place));
        List<Fading> fadings = new ArrayList<>();
        for (Site site : sites) {
            JsonNode link = listed.isMissingNode() ? values : listed.get(site.name());
            fadings.add(link == null ? new Fading.None() : links.read(link, site, address, location, place));
        }
        return fadings;
    }

    /** Without a position: with one gain to every site, from random directions. */
    User scattered(JsonNode values, double gainDb, Place place) {
        List<Fading> fadings = new ArrayList<>();
        for (Site site : sites) {
            fadings.add(links.scattered(gainDb, site, values.get("name").asText(), place));
        }
        return linked(values, null, fadings, place);
    }

    private void requireOnePlaceForLinks(JsonNode values, String name, Place place) {
        if (sites.size() == 1 && !values.has("links")) {
            return;
        }
        for (Key key : NetworkKeys.FADING.keys()) {
            if (values.has(key.name()) && !values.get(key.name()).equals(key.fallback())) {
                throw place.error("user " + name + " has " + key.name()
                        + (values.has("links") ? " beside its links" : ", but there are several sites")
                        + ": give it for each site, as in links: {"
                        + sites.get(0).name() + ": {" + key.name() + ": ...}}");
            }
        }
    }

    private Ids namedSites(JsonNode values, List<Fading> fadings, Place place) {
        String key = "served_by of user " + values.get("name").asText();
        Ids serving = Ids.NONE;
        for (JsonNode name : values.get("served_by")) {
            int site = SiteReader.indexOf(sites, name.asText(), key, place);
            if (serving.contains(site)) {
                throw place.error(key + " names " + name.asText() + " twice");
            }
            if (fadings.get(site) instanceof Fading.None) {
                throw place.error(key + " names " + name.asText() + ", but the user has no link to that site");
            }
            serving = serving.plus(site);
        }
        return serving;
    }

    /** Its strongest sites serve it, unless it names others. */
    User linked(JsonNode values, User.@Nullable Location location, List<Fading> fadings, Place place) {
        boolean named = values.has("served_by");
        Map<String, Object> made = new HashMap<>(Map.of(
                "servingSites", named ? namedSites(values, fadings, place) : User.strongest(fadings, servingSites),
                "strongestSites", named || sites.size() == 1 ? 0 : servingSites,
                "links", List.copyOf(fadings)));
        if (location != null) {
            made.put("location", location);
        }
        ObjectNode own = NetworkKeys.USER.ordered(values).without("links");
        User user = Binding.bind(User.class, NetworkKeys.USER, own, made);
        places.put(user.name(), place);
        return user;
    }

    private User.@Nullable Location location(JsonNode values, String user, Place place) {
        if (values.has("x_m") != values.has("y_m")) {
            throw place.error(user + " has only one of x_m and y_m, but a position needs both");
        }
        if (!values.has("x_m")) {
            if (values.has("velocity_mps")) {
                throw place.error(user + " has a velocity, but no position (x_m and y_m) to start from");
            }
            return null;
        }
        double x = values.get("x_m").doubleValue();
        double y = values.get("y_m").doubleValue();
        JsonNode velocity = values.path("velocity_mps");
        User.Location location = new User.Location(
                x, y, velocity.path(0).doubleValue(), velocity.path(1).doubleValue());
        for (Site site : sites) {
            Site.Position position = site.position();
            if (position != null && position.distanceM(location) < Limits.NEAREST_M) {
                throw place.error(user + " has x_m " + Numerals.format(x) + " and y_m " + Numerals.format(y)
                        + ", but must be at least 1 m from "
                        + (sites.size() > 1 ? "site " + site.name() : "the base station"));
            }
        }
        return location;
    }
}
