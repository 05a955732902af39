package org.splitlink.config.scenario;

import java.util.Collection;
import java.util.List;
import org.splitlink.design.Rules;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Document;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.UnsupportedSetupException;
import org.splitlink.network.timeline.Epoch;
import org.splitlink.network.timeline.Timeline;

/** Checks the networks that moving users bring about by changing their serving sites, before the run meets them. */
final class HandoverCheck {
    /** A look moves every link. If there are more epochs than this allows, evenly spaced ones are checked. */
    private static final int MOST_LINKS_MOVED = 200_000;

    private HandoverCheck() {}

    static void check(Document written, Scenario scenario, Users users, Collection<String> warnings) {
        Setup first = scenario.setup();
        if (first.sites().size() == 1 || scenario.setups().noneMatch(Setup::hasMovingUser)) {
            return;
        }
        Timeline timeline = new Timeline(scenario);
        long looks = Math.max(
                2, MOST_LINKS_MOVED / (first.users().size() * first.sites().size()));
        long step = Math.max(first.mobility().refreshBlocks(), scenario.blocks() / looks);
        List<Ids> known = servingSites(first);
        for (long block = step; block < scenario.blocks() + step; block += step) {
            Epoch epoch = timeline.epochAt(Math.min(block, scenario.blocks() - 1));
            Setup setup = epoch.setup();
            if (servingSites(setup).equals(known)) {
                continue;
            }
            known = servingSites(setup);
            try {
                LayoutCheck.check(written.get("scheme"), setup, users, warnings);
                Rules.of(setup.scheme()).refuseConflicts(setup);
            } catch (UnsupportedSetupException | BadInputException refused) {
                String cause = refused.getMessage() + " (from block " + epoch.firstBlock()
                        + ", when moving users have changed their serving sites; served_by holds them)";
                throw refused instanceof BadInputException
                        ? new BadInputException(cause, refused)
                        : written.get("scheme").place().error(cause);
            }
        }
    }

    private static List<Ids> servingSites(Setup setup) {
        return setup.users().stream().map(User::servingSites).toList();
    }
}
