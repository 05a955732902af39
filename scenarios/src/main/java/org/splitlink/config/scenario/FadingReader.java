package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Place;
import org.splitlink.network.Fading;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.placement.LargeScaleFading;
import org.splitlink.network.settings.Scattering;

/** Makes the link between a site and a user from its checked keys, and draws what they leave out. */
record FadingReader(LargeScaleFading draws) {
    Fading read(JsonNode link, Site site, String user, User.@Nullable Location location, Place place) {
        boolean hasGain = link.has("gain_db");
        boolean hasAngles = link.has("cluster_angles_deg");
        Scattering.Model model = draws.scattering().model();
        Map<String, Object> made = new HashMap<>(Map.of("anglesDeg", List.of(), "elevationDeg", 0.0));
        Site.Position position = site.position();
        if (location != null && position != null) {
            made.put("gainDb", draws.gainDb(site, user, position.distanceM(location)));
            made.put("anglesDeg", draws.anglesDeg(site, user, position.bearingDeg(location)));
            if (!model.isFlat()) {
                made.put("elevationDeg", position.elevationDeg(location));
            }
        } else if (!(hasGain && (hasAngles || model == Scattering.Model.IID))) {
            String lacks = hasGain ? "cluster angles (cluster_angles_deg, or angle_1_deg in a table)" : "gain_db";
            throw place.error("user " + user + " has no " + lacks + ", and "
                    + (location == null ? "" : "site " + site.name() + " has ")
                    + "no position (x_m and y_m) to draw from");
        }
        if (hasAngles) {
            made.put("anglesDeg", Binding.numbers(link.get("cluster_angles_deg")));
        }
        Fading.Direct direct = new DirectReader(draws).read(link, site, user, location, place);
        if (direct != null) {
            made.put("direct", direct);
        }
        return Binding.bind(Fading.Clustered.class, NetworkKeys.FADING, link, made);
    }

    /** With a given gain, and clusters around a random direction. */
    Fading scattered(double gainDb, Site site, String user, Place place) {
        ObjectNode link = JsonNodeFactory.instance.objectNode().put("gain_db", gainDb);
        draws.anglesDeg(site, user, draws.bearingDeg(site, user)).forEach(link.putArray("cluster_angles_deg")::add);
        if (draws.lineOfSight().ricianFactorDb() != null) {
            link.put("los_angle_deg", draws.bearingDeg(site, user));
        }
        return read(link, site, user, null, place);
    }
}
