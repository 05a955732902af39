package org.splitlink.network;

import java.util.BitSet;
import java.util.List;
import org.splitlink.math.algebra.Ids;

/** The sites and the users. Everywhere else they go by their indices in these lists. */
public record Network(List<Site> sites, List<User> users) {
    public Network {
        sites = List.copyOf(sites);
        users = List.copyOf(users);
    }

    public static Network ofOneSite(List<User> users) {
        return new Network(List.of(Site.DEFAULT), users);
    }

    /** The users that a site serves. */
    public Ids servedBy(int site) {
        return Ids.where(users.size(), user -> users.get(user).servingSites().contains(site));
    }

    /** The users whose link to a site has a gain. */
    public Ids heardBy(int site) {
        return Ids.where(users.size(), user -> !(users.get(user).links().get(site) instanceof Fading.None));
    }

    /** The sites that serve at least one of some users. */
    public Ids sitesServing(Ids some) {
        BitSet serving = new BitSet();
        for (int user : some.toArray()) {
            for (int site : users.get(user).servingSites().toArray()) {
                serving.set(site);
            }
        }
        return Ids.where(sites.size(), serving::get);
    }
}
