package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Numerals;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.Fading;
import org.splitlink.network.User;

/** Makes each user from its checked keys, and remembers where it was written. */
final class Users {
    /** Traces know users and these by name alone. */
    private static final List<String> OTHER_ACTORS = List.of("bs", "channel", "statistics", "clock");

    private final FadingReader links;
    private final Map<String, Place> places = new HashMap<>();

    Users(FadingReader links) {
        this.links = links;
    }

    static String defaultName(int index) {
        return "ue" + (index + 1);
    }

    Place placeOf(String name) {
        return Objects.requireNonNull(places.get(name));
    }

    User made(String name, int pilot, Fading fading, User.@Nullable Location location, Place place) {
        places.put(name, place);
        return User.ofOneSite(name, pilot, fading, location);
    }

    void requireNew(String name, Place place) {
        Place earlier = places.get(name);
        if (earlier != null) {
            throw place.error("the name " + Terminal.quoted(name) + " is already that of "
                    + (earlier.line() > 0 ? "the user on line " + earlier.line() : "another user"));
        }
    }

    /** A user from checked values, which include the name. */
    User described(JsonNode values, Place place) {
        String name = values.get("name").asText();
        if (OTHER_ACTORS.contains(name)) {
            throw place.error("a user cannot be named " + name + ": " + String.join(", ", OTHER_ACTORS)
                    + " are the other actors' names");
        }
        User.Location location = location(values, "user " + name, place);
        return made(name, values.get("pilot").intValue(), links.read(values, name, location, place), location, place);
    }

    private static User.@Nullable Location location(JsonNode values, String user, Place place) {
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
        if (StrictMath.hypot(x, y) < Limits.NEAREST_M) {
            throw place.error(user + " has x_m " + Numerals.format(x) + " and y_m " + Numerals.format(y)
                    + ", but must be at least 1 m from the base station");
        }
        JsonNode velocity = values.path("velocity_mps");
        return new User.Location(
                x, y, velocity.path(0).doubleValue(), velocity.path(1).doubleValue());
    }
}
