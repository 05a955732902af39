package org.splitlink.config.scenario;

import static org.splitlink.config.scenario.Key.defaulted;
import static org.splitlink.config.scenario.Key.optional;

import com.fasterxml.jackson.databind.node.DoubleNode;
import java.util.List;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.JsonText;

/** The keys that say which sites there are, and how many of them serve a user. */
final class SiteKeys {
    static final Kind METRES = new Kinds.Real(-1e7, 1e7);

    static final Section SITE = new Section(
            optional(
                    "name",
                    new Kinds.Text(Limits.NAME_LENGTH),
                    "",
                    "Unique. A site without one is bs1, bs2 and so on, by its place."),
            optional("x_m", METRES, "", "Position. Not needed if every user lists its links."),
            optional("y_m", METRES, "", "Position."),
            optional("height_m", new Kinds.Real(0, 1e7), "", "Above the users. 0 if left out."),
            optional(
                    "facing_deg",
                    new Kinds.Real(-720, 720),
                    "",
                    "Broadside, from the x axis toward the y axis. 0 if left out."),
            optional("downlink_dbm", new Kinds.Real(-200, 200), "", "Its own budget, in place of power.downlink_dbm."));

    private static final Section SITE_DROP = new Section(
            Key.whole("sites", 16, 1, Limits.SITES, "L. They are named bs1, bs2 and so on."),
            Key.choice("layout", "grid", List.of("grid", "hexagonal", "random"), "How they stand."),
            Key.real("side_m", 1000, 2, 1e7, "Side of the square that they cover. Hexagons cover as much ground."),
            optional(
                    "spacing_m", new Kinds.Real(2, 1e5), "250", "In place of side_m: the distance between neighbours."),
            Key.flag("wrap_around", false, "Whether the network repeats, so that no cell is at its edge."),
            Key.real("height_m", 0, 0, 1e7, "Above the users."),
            defaulted(
                    "facing_deg",
                    new Either(SiteKeys::isNumber, new Kinds.Real(-720, 720), new Kinds.Choice(List.of("random"))),
                    DoubleNode.valueOf(0),
                    "Every array's broadside from the x axis, or a random one for each."));

    static final Section SITES = new Section(
            optional(
                    "sites",
                    new Kinds.ListOf(SITE, 1, Limits.SITES),
                    """
                    - {name: bs1, x_m: 0, y_m: 0, height_m: 10}
                    - {name: bs2, x_m: 250, y_m: 0, height_m: 10, facing_deg: 180}
                    """,
                    "Base stations or access points. One, bs, at the origin if left out."),
            optional("site_drop", SITE_DROP, "", "In place of sites: a regular or random network."),
            defaulted(
                    "serving_sites",
                    new Either(SiteKeys::isNumber, new Kinds.Whole(1, Limits.SITES), new Kinds.Choice(List.of("all"))),
                    JsonText.whole(1),
                    "A user is served by its strongest so many sites, or by all."));

    private SiteKeys() {}

    private static boolean isNumber(Document value) {
        return value.json().asText().chars().noneMatch(Character::isLetter)
                || value.json().isNumber();
    }
}
