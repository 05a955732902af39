package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Network;
import org.splitlink.network.settings.Setup;

/**
 * The private streams that have the same sites and the same p, and so share one inverse in each block.
 *
 * @param owners of those streams
 * @param users U: those whose estimates and errors the precoders allow for
 * @param regularisation p in mW
 */
record ServingCluster(Ids sites, Ids owners, Ids users, double regularisation) {
    private record Key(Ids sites, double regularisation) {}

    /** U is the users that any of the sites serves or, with {@code heard}, hears. */
    static List<ServingCluster> of(Setup setup, boolean heard, boolean regularised) {
        Network network = setup.network();
        int count = network.users().size();
        Map<Key, Ids> owners = new LinkedHashMap<>();
        for (int user = 0; user < count; user++) {
            double p = regularised
                    ? setup.regularisationMw(network.users().get(user).cell())
                    : 1;
            Key key = new Key(network.sitesServing(Ids.of(user)), p);
            owners.put(key, owners.getOrDefault(key, Ids.NONE).plus(user));
        }
        List<ServingCluster> clusters = new ArrayList<>();
        owners.forEach((key, own) -> {
            BitSet users = new BitSet();
            for (int site : key.sites().toArray()) {
                network.servedBy(site).stream().forEach(users::set);
                (heard ? network.heardBy(site) : Ids.NONE).stream().forEach(users::set);
            }
            clusters.add(new ServingCluster(key.sites(), own, Ids.where(count, users::get), key.regularisation()));
        });
        return clusters;
    }
}
