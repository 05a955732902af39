package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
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
    private final FadingReader links;

    /** Traces know users and these by name alone. */
    private final List<String> otherActors = new ArrayList<>();

    private final Map<String, Place> places = new HashMap<>();

    Users(List<Site> sites, FadingReader links) {
        this.sites = sites;
        this.links = links;
        for (Site site : sites) {
            otherActors.add(site.name());
        }
        otherActors.addAll(List.of("channel", "statistics", "clock"));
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
            throw place.error("a user cannot be named " + name + ": " + String.join(", ", otherActors)
                    + " are the other actors' names");
        }
        return placed(values, location(values, "user " + name, place), place);
    }

    /** With a link to each site, from its keys or its location. */
    User placed(JsonNode values, User.@Nullable Location location, Place place) {
        List<Fading> fadings = new ArrayList<>();
        for (Site site : sites) {
            fadings.add(links.read(values, site, values.get("name").asText(), location, place));
        }
        return linked(values, location, fadings, place);
    }

    /** The strongest site serves it. */
    User linked(JsonNode values, User.@Nullable Location location, List<Fading> fadings, Place place) {
        int strongest = 0;
        for (int site = 1; site < fadings.size(); site++) {
            strongest = fadings.get(site).gainDb() > fadings.get(strongest).gainDb() ? site : strongest;
        }
        Map<String, Object> made =
                new HashMap<>(Map.of("servingSites", Ids.of(strongest), "links", List.copyOf(fadings)));
        if (location != null) {
            made.put("location", location);
        }
        User user = Binding.bind(User.class, NetworkKeys.USER, values, made);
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
