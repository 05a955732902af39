package org.splitlink.config.scenario;

import java.util.List;
import java.util.Set;
import org.splitlink.formats.text.Document;
import org.splitlink.network.Grouping;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;

/** The rules that layers and NOMA must meet before their streams are built. */
final class LayoutCheck {
    private LayoutCheck() {}

    static void check(Document scheme, Setup setup, Users users) {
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
