package org.splitlink.config.scenario;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Place;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Grouping;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;

/** The limits and rules that a network, its layers and its NOMA sets must meet before anything big is built. */
final class LayoutCheck {
    private LayoutCheck() {}

    static void requireFewLinks(int users, int sites, Place place) {
        if ((long) users * sites > Limits.LINKS) {
            throw place.error(users + " users and " + sites + " sites have " + (long) users * sites
                    + " links, but there may be at most " + Limits.LINKS);
        }
    }

    static void check(Document scheme, Setup setup, Users users, Collection<String> warnings) {
        requireFewLinks(
                setup.users().size(),
                setup.sites().size(),
                users.placeOf(setup.users().get(setup.users().size() - 1).name()));
        checkLayers(scheme, setup, users);
        if (setup.sites().size() > 1) {
            requireFewBeams(scheme, setup);
        }
        Grouping noma = setup.scheme().noma();
        if (noma != null) {
            noma.sets(setup.network())
                    .forEach((name, set) -> checkNoma(scheme.get("noma"), setup, name, set, warnings));
        }
    }

    private static void requireFewBeams(Document scheme, Setup setup) {
        long beams = 0;
        for (User user : setup.users()) {
            beams += user.servingSites().size();
        }
        for (Grouping layer : setup.layers()) {
            for (Ids owners : layer.sets(setup.network()).values()) {
                beams += setup.network().sitesServing(owners).size();
            }
        }
        if (beams > Limits.BEAMS) {
            throw scheme.place()
                    .error("the sites send " + beams + " streams, each counted at every site that sends it, but"
                            + " there may be at most " + Limits.BEAMS
                            + "; lower serving_sites, or have fewer users or layers");
        }
    }

    private static void checkNoma(Document noma, Setup setup, String name, Ids set, Collection<String> warnings) {
        if (set.size() > Limits.NOMA_USERS) {
            throw noma.error("puts " + set.size() + " users into the set " + name + ", but a set may have at most "
                    + Limits.NOMA_USERS);
        }
        if (setup.scheme().ergodic() || setup.hasChannelMeans()) {
            return;
        }
        // A precoder turns with the phase of its owner's estimate, of which only a shared pilot tells another's
        // channel.
        String estimator = setup.scheme().estimator();
        boolean fromPilots = !List.of("perfect", "gaussian-error").contains(estimator);
        boolean onePilot = set.stream()
                        .map(user -> setup.users().get(user).pilot())
                        .distinct()
                        .count()
                == 1;
        if (set.size() > 1 && !(fromPilots && onePilot)) {
            warnings.add(noma.message(
                    (fromPilots ? "joins users on different pilots" : "is set with the " + estimator + " estimator")
                            + ", so some must decode a stream of which they have no mean gain, and it carries nothing under the hardening"
                            + " bound; "
                            + (fromPilots ? "give each set one pilot" : "estimate from one pilot for each set")
                            + ", or set scheme.bound to ergodic"));
        }
    }

    private static void checkLayers(Document scheme, Setup setup, Users users) {
        List<Grouping> layers = setup.scheme().layers();
        if (Set.copyOf(layers).size() < layers.size()) {
            throw scheme.get("layers").error("names a layer twice, but each may come only once");
        }
        boolean layered = setup.layers().contains(Grouping.GROUP);
        if (layered || setup.scheme().noma() == Grouping.GROUP) {
            for (User user : setup.users()) {
                if (user.group() == null) {
                    throw users.placeOf(user.name())
                            .error("user " + user.name() + " has no group, but scheme." + (layered ? "layers" : "noma")
                                    + " goes by group, which needs one for every user");
                }
            }
        }
    }
}
