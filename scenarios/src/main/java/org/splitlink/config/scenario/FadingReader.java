package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Place;
import org.splitlink.network.Fading;
import org.splitlink.network.User;
import org.splitlink.network.placement.LargeScaleFading;

/** Makes the link between a site and a user from its checked keys, and draws what they leave out. */
record FadingReader(LargeScaleFading draws) {
    Fading read(JsonNode link, String user, User.@Nullable Location location, Place place) {
        boolean hasGain = link.has("gain_db");
        boolean hasAngles = link.has("cluster_angles_deg");
        if (location == null && !(hasGain && hasAngles)) {
            String lacks = hasGain ? "cluster angles (cluster_angles_deg, or angle_1_deg in a table)" : "gain_db";
            throw place.error("user " + user + " has no " + lacks + ", and no position (x_m and y_m) to draw from");
        }
        return new Fading.Clustered(
                location == null || hasGain ? link.get("gain_db").doubleValue() : draws.gainDb(user, location),
                location == null || hasAngles
                        ? Binding.numbers(link.get("cluster_angles_deg"))
                        : draws.anglesDeg(user, location));
    }
}
