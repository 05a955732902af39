package org.splitlink.network.timeline;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.network.Fading;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.PathLoss;
import org.splitlink.network.settings.Setup;

/** Moves a user along a straight line. Shadowing and each cluster's offset from the user's angle stay as they are. */
final class Motion {
    /** The path-loss law starts here, so a user who walks through a site keeps a finite gain. */
    private static final double NEAREST_M = 1;

    private Motion() {}

    static User after(double seconds, User user, Setup setup) {
        User.Location from = user.location();
        if (from == null || !from.moves() || seconds == 0) {
            return user;
        }
        User.Location to = new User.Location(
                from.xM() + seconds * from.xMetresPerSecond(),
                from.yM() + seconds * from.yMetresPerSecond(),
                from.xMetresPerSecond(),
                from.yMetresPerSecond());
        List<Fading> links = new ArrayList<>(user.links());
        for (int l = 0; l < links.size(); l++) {
            Site.Position site = setup.sites().get(l).position();
            if (site != null && links.get(l) instanceof Fading.Clustered link) {
                links.set(l, moved(link, site, from, to, setup));
            }
        }
        return user.movedTo(to, links);
    }

    private static Fading moved(
            Fading.Clustered link, Site.Position site, User.Location from, User.Location to, Setup setup) {
        PathLoss pathLoss = setup.pathLoss();
        double riseDeg = setup.scattering().model().isFlat() ? 0 : site.elevationDeg(to) - site.elevationDeg(from);
        double gainDb = link.gainDb() + pathLoss.gainDb(distanceM(site, to)) - pathLoss.gainDb(distanceM(site, from));
        return link.moved(gainDb, site.bearingDeg(to) - site.bearingDeg(from), riseDeg);
    }

    private static double distanceM(Site.Position site, User.Location user) {
        return Math.max(NEAREST_M, site.distanceM(user));
    }
}
