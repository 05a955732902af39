package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import org.splitlink.formats.text.JsonText;

/** Fills in defaults, and so lets complete scenarios be compared though a later version has more keys. */
public final class Defaults {
    /** The keys with a default that the digests in journals of format 1 cover. A new key is never added here. */
    private static final Set<String> FIRST_KEYS = Set.of("""
            format seed blocks array.antennas array.spacing_wavelengths coherence.samples coherence.pilot_samples
            power.downlink_dbm power.pilot_dbm power.noise_dbm
            scattering.angular_spread_deg scattering.clusters scattering.cluster_range_deg
            path_loss.at_1m_db path_loss.exponent path_loss.shadowing_std_db
            users.pilot timeline.join.pilot drop.users drop.side_m drop.min_distance_m drop.pilots
            scheme.rate_splitting scheme.estimator scheme.precoder scheme.normalisation scheme.common_weights
            scheme.allocation scheme.sic scheme.moment_blocks
            link.symbols link.frame_blocks link.receiver link.feedback.delay_blocks link.feedback.harq
            link.feedback.max_transmissions link.feedback.rate_adaptation link.feedback.target_bler
            mobility.block_duration_ms mobility.refresh_blocks
            """.split("\\s+"));

    private Defaults() {}

    /** A copy with the default of every key that is left out. */
    static JsonNode filledIn(JsonNode scenario) {
        JsonNode copy = scenario.deepCopy();
        fill(Keys.SCENARIO, copy, copy);
        return copy;
    }

    /** A copy without the keys that came after version 1.0.0 and have their default, so that its digest stays. */
    public static JsonNode withoutLaterOnes(JsonNode complete) {
        JsonNode copy = complete.deepCopy();
        strip(Keys.SCENARIO, copy, "", complete);
        return copy;
    }

    /** Fills in a part of a scenario, in place. */
    static void fill(Kind kind, JsonNode value, JsonNode scenario) {
        if (kind instanceof Kinds.ListOf list) {
            value.forEach(item -> fill(list.item(), item, scenario));
        } else if (kind instanceof Named named) {
            value.forEach(item -> fill(named.item(), item, scenario));
        } else if (kind instanceof Section section && value instanceof ObjectNode values) {
            for (Key key : section.keys()) {
                if (!values.hasNonNull(key.name()) && key.presence() == Key.Presence.DEFAULTED) {
                    values.set(key.name(), key.defaultIn(scenario));
                }
                fill(key.kind(), values.path(key.name()), scenario);
            }
        }
    }

    private static void strip(Kind kind, JsonNode value, String prefix, JsonNode scenario) {
        if (kind instanceof Kinds.ListOf list) {
            value.forEach(item -> strip(list.item(), item, prefix, scenario));
        } else if (kind instanceof Named named) {
            value.forEach(item -> strip(named.item(), item, prefix, scenario));
        } else if (kind instanceof Section section && value instanceof ObjectNode values) {
            for (Key key : section.keys()) {
                JsonNode given = values.get(key.name());
                if (given != null && !FIRST_KEYS.contains(prefix + key.name())) {
                    strip(key.kind(), given, prefix + key.name() + ".", scenario);
                    if (key.presence() == Key.Presence.DEFAULTED
                            && JsonText.of(given).equals(JsonText.of(key.defaultIn(scenario)))) {
                        values.remove(key.name());
                    }
                }
            }
        }
    }
}
