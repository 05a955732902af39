package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Numerals;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.Fading;
import org.splitlink.network.User;
import org.splitlink.network.placement.Drop;
import org.splitlink.network.placement.LargeScaleFading;

/** Makes users concrete, from whichever source the scenario has, and remembers where each was written. */
final class Users {
    /** Traces know users and these by name alone. */
    private static final List<String> OTHER_ACTORS = List.of("bs", "channel", "statistics", "clock");

    private final LargeScaleFading surroundings;
    private final Map<String, Place> places = new HashMap<>();

    Users(LargeScaleFading surroundings) {
        this.surroundings = surroundings;
    }

    static String defaultName(int index) {
        return "ue" + (index + 1);
    }

    /** The one key of the scenario that gives its users. */
    static String source(Document scenario) {
        String source = null;
        for (String key : Keys.USER_SOURCES) {
            if (scenario.get(key).isNull()) {
                continue;
            }
            if (source != null) {
                throw scenario.get(key)
                        .error("and " + source + " are both given, but a scenario has exactly one of "
                                + String.join(", ", Keys.USER_SOURCES) + " (--set KEY=null removes one)");
            }
            source = key;
        }
        if (source == null) {
            throw scenario.place().error("there are no users: give one of " + String.join(", ", Keys.USER_SOURCES));
        }
        return source;
    }

    Place placeOf(User user) {
        return Objects.requireNonNull(places.get(user.name()));
    }

    /** Adds each entry to {@code complete} with its defaults. */
    List<User> listed(List<Document> entries, ArrayNode complete) {
        List<User> users = new ArrayList<>();
        for (Document entry : entries) {
            ObjectNode values = Keys.USER.read(entry);
            String name = values.path("name").asText(defaultName(users.size()));
            Place earlier = places.get(name);
            if (earlier != null) {
                throw entry.place()
                        .error("the name " + Terminal.quoted(name) + " is already that of "
                                + (earlier.line() > 0 ? "the user on line " + earlier.line() : "another user"));
            }
            complete.add(Keys.USER.ordered(values.put("name", name)));
            users.add(described(values, entry.place()));
        }
        return users;
    }

    List<User> dropped(Document written, JsonNode values) {
        double sideM = values.get("side_m").doubleValue();
        double minDistanceM = values.get("min_distance_m").doubleValue();
        if (minDistanceM > sideM / 2) {
            throw ErrorPlace.either(written.get("min_distance_m"), written.get("side_m"))
                    .error("drop.min_distance_m is " + Numerals.format(minDistanceM)
                            + ", but must be at most half of drop.side_m (" + Numerals.format(sideM) + ")");
        }
        Drop drop = new Drop(sideM, minDistanceM);
        List<User> users = new ArrayList<>();
        for (int k = 0; k < values.get("users").intValue(); k++) {
            String name = defaultName(k);
            User.Location location = drop.place(surroundings.seed(), name);
            Fading fading =
                    new Fading.Clustered(surroundings.gainDb(name, location), surroundings.anglesDeg(name, location));
            users.add(User.ofOneSite(name, k % values.get("pilots").intValue(), fading, location));
            places.put(name, written.place());
        }
        return users;
    }

    List<User> imported(Document scenario, List<Fading.Imported> matrices, JsonNode pilots) {
        if (!pilots.isMissingNode() && pilots.size() != matrices.size()) {
            throw scenario.get("covariances_pilots").mustBe("a list of " + matrices.size() + ", one for each matrix");
        }
        List<User> users = new ArrayList<>();
        for (int k = 0; k < matrices.size(); k++) {
            users.add(User.ofOneSite(defaultName(k), pilots.path(k).asInt(0), matrices.get(k), null));
            places.put(defaultName(k), scenario.get("covariances_file").place());
        }
        return users;
    }

    /** A user from checked values, which include the name. */
    User described(JsonNode values, Place place) {
        String name = values.get("name").asText();
        if (OTHER_ACTORS.contains(name)) {
            throw place.error("a user cannot be named " + name + ": " + String.join(", ", OTHER_ACTORS)
                    + " are the other actors' names");
        }
        places.put(name, place);
        String user = "user " + name;
        User.Location location = location(values, user, place);
        boolean hasGain = values.has("gain_db");
        boolean hasAngles = values.has("cluster_angles_deg");
        if (location == null && !(hasGain && hasAngles)) {
            String lacks = hasGain ? "cluster angles (cluster_angles_deg, or angle_1_deg in a table)" : "gain_db";
            throw place.error(user + " has no " + lacks + ", and no position (x_m and y_m) to draw from");
        }
        double gainDb =
                location == null || hasGain ? values.get("gain_db").doubleValue() : surroundings.gainDb(name, location);
        List<Double> anglesDeg = location == null || hasAngles
                ? Values.numbers(values.get("cluster_angles_deg"))
                : surroundings.anglesDeg(name, location);
        return User.ofOneSite(name, values.get("pilot").intValue(), new Fading.Clustered(gainDb, anglesDeg), location);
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
