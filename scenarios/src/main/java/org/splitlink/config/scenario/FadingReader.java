package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Place;
import org.splitlink.network.Fading;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.placement.LargeScaleFading;

/** Makes the link between a site and a user from its checked keys, and draws what they leave out. */
record FadingReader(LargeScaleFading draws) {
    Fading read(JsonNode link, Site site, String user, User.@Nullable Location location, Place place) {
        boolean hasGain = link.has("gain_db");
        boolean hasAngles = link.has("cluster_angles_deg");
        Map<String, Object> made = new HashMap<>();
        Site.Position position = site.position();
        if (location != null && position != null) {
            made.put("gainDb", draws.gainDb(site, user, position.distanceM(location)));
            made.put("anglesDeg", draws.anglesDeg(site, user, position.bearingDeg(location)));
        } else if (!(hasGain && hasAngles)) {
            String lacks = hasGain ? "cluster angles (cluster_angles_deg, or angle_1_deg in a table)" : "gain_db";
            throw place.error("user " + user + " has no " + lacks + ", and "
                    + (location == null ? "" : "site " + site.name() + " has ")
                    + "no position (x_m and y_m) to draw from");
        }
        if (hasAngles) {
            made.put("anglesDeg", Binding.numbers(link.get("cluster_angles_deg")));
        }
        return Binding.bind(Fading.Clustered.class, NetworkKeys.FADING, link, made);
    }
}
