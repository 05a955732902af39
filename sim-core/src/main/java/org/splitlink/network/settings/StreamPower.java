package org.splitlink.network.settings;

import java.util.Map;
import org.splitlink.network.Site;

/**
 * A stream's fixed power in mW.
 *
 * @param everywhere that at each of its sites, unless they are listed
 * @param bySite by the sites' names. One that is left out sends nothing
 */
public record StreamPower(double everywhere, Map<String, Double> bySite) {
    public double at(Site site) {
        return bySite.isEmpty() ? everywhere : bySite.getOrDefault(site.name(), 0.0);
    }
}
