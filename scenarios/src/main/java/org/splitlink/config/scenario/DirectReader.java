package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Place;
import org.splitlink.network.Fading;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.placement.LargeScaleFading;
import org.splitlink.network.settings.LineOfSight;

/** Makes a link's line of sight from its own keys, or else from those of {@code line_of_sight}. */
record DirectReader(LargeScaleFading draws) {

    /** Null if the link has none. */
    Fading.@Nullable Direct read(JsonNode link, Site site, String user, User.@Nullable Location location, Place place) {
        LineOfSight rule = draws.lineOfSight();
        Site.Position position = site.position();
        Double factorDb = rule.ricianFactorDb();
        if (factorDb != null && rule.draw() != LineOfSight.Draw.NONE) {
            throw place.error(
                    "line_of_sight.rician_factor_db and line_of_sight.draw are both given, but each sets the factor of user "
                            + user + "; give one");
        }
        if (link.has("rician_factor_db")) {
            factorDb = link.get("rician_factor_db").doubleValue();
        } else if (rule.draw() != LineOfSight.Draw.NONE) {
            if (location == null || position == null) {
                throw place.error("user " + user
                        + " has no rician_factor_db, and line_of_sight.draw needs positions (x_m and y_m) to draw one");
            }
            factorDb = draws.ricianFactorDb(site, user, position.distanceM(location));
        } else if (factorDb == null && link.has("los_angle_deg")) {
            throw place.error(
                    "user " + user + " has a los_angle_deg, but no rician_factor_db to give it a line of sight");
        }
        if (factorDb == null) {
            return null;
        }
        if (link.has("los_angle_deg")) {
            return new Fading.Direct(factorDb, link.get("los_angle_deg").doubleValue());
        }
        if (location != null && position != null) {
            return new Fading.Direct(factorDb, position.bearingDeg(location));
        }
        if (!link.has("cluster_angles_deg")) {
            throw place.error("user " + user
                    + " has a line of sight, but no los_angle_deg, position or cluster to give it a direction");
        }
        return new Fading.Direct(factorDb, link.get("cluster_angles_deg").get(0).doubleValue());
    }
}
