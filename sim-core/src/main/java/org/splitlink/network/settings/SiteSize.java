package org.splitlink.network.settings;

import java.util.HashSet;
import java.util.Set;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Fading;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.User;

/**
 * The counts that one site's memory grows with.
 *
 * @param heard the users whose link to it has a gain
 * @param estimated the users whose channels it estimates
 * @param pilots those that the heard users send
 * @param imported the links that are given as matrices
 * @param uncorrelated whether every covariance is a multiple of the identity, so that no matrix has entries
 * @param beams the streams that it sends
 * @param receptions of the whole network
 * @param sampled whether channels are drawn, for a simulation or for Monte Carlo moments
 */
public record SiteSize(
        int antennas,
        int heard,
        int served,
        int estimated,
        int pilots,
        int imported,
        boolean uncorrelated,
        int beams,
        int receptions,
        boolean sampled) {
    public static SiteSize of(Setup setup, StreamLayout layout, int site, Ids estimated, boolean sampled) {
        Ids heard = setup.network().heardBy(site);
        Set<Integer> pilots = new HashSet<>();
        int imported = 0;
        boolean uncorrelated = setup.scattering().model() == Scattering.Model.IID;
        for (int k : heard.toArray()) {
            User user = setup.users().get(k);
            pilots.add(user.pilot());
            imported += user.links().get(site).isImported() ? 1 : 0;
            // A ray of random phase is part of the covariance.
            uncorrelated &= user.links().get(site) instanceof Fading.Clustered link
                    && (link.direct() == null || setup.lineOfSight().phase() == LineOfSight.Phase.FIXED);
        }
        return new SiteSize(
                setup.array().antennas(),
                heard.size(),
                setup.network().servedBy(site).size(),
                estimated.size(),
                setup.usesPilots() ? pilots.size() : setup.users().size(),
                imported,
                uncorrelated,
                layout.sentBy(site).size(),
                layout.receptions().size(),
                sampled);
    }

    /** The bytes of so many M×M matrices, which are real unless a link is imported. */
    public long matrices(long count) {
        return uncorrelated ? 0 : count * antennas * antennas * (imported > 0 ? 2 : 1) * Double.BYTES;
    }

    /** The bytes of so many in single precision, which exist only when channels are drawn. */
    public long sampleMaps(long count) {
        return sampled ? matrices(count) / 2 : 0;
    }
}
