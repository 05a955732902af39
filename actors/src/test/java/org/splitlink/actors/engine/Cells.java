package org.splitlink.actors.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.measure.results.RunResult;
import org.splitlink.network.Fading;
import org.splitlink.network.Network;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.MessageSeries;

/** A small hotspot, in which both the common and the private streams carry data. */
final class Cells {
    static final Link GAUSSIAN = link(Link.Symbols.GAUSSIAN, false, false);
    static final Link CODED = link(Link.Symbols.CODED, false, false);
    static final Link FEEDBACK = link(Link.Symbols.CODED, true, true);

    private Cells() {}

    static Link link(Link.Symbols symbols, boolean harq, boolean adaptation) {
        return Setups.link(symbols, 20, Link.Receiver.MEAN_GAIN, Setups.feedback(25, harq, 3, adaptation, 0.1));
    }

    static User user(String name, double gainDb, double angleDeg) {
        return User.ofOneSite(name, 0, Setups.clustered(gainDb, List.of(angleDeg - 15, angleDeg, angleDeg + 25)), null);
    }

    static Setup hotspot(Link link) {
        return setup(link, 30, List.of(user("a", -105, 0), user("b", -107, 10), user("c", -106, -20)));
    }

    static Setup setup(Link link, double downlinkDbm, List<User> users) {
        Scheme scheme = Setups.withShares(Setups.scheme(), 0.7, Collections.nCopies(users.size(), 0.3 / users.size()));
        Setup cell = Edits.with(Setups.of(16, downlinkDbm, users, scheme), "coherence", Setups.coherence(50, 4));
        return Edits.with(cell, "link", link, "scheme.momentBlocks", 2000, "mobility.refreshBlocks", 100);
    }

    /** Users a and b in the west and c in the east, each on a pilot of its own. */
    static Setup twoCells(Link link) {
        List<User> users = new ArrayList<>();
        for (String name : List.of("a", "b", "c")) {
            int cell = users.size() / 2;
            List<Fading> links = List.of(
                    Setups.clustered(cell == 0 ? -100 : -115, List.of(20.0 * users.size())),
                    Setups.clustered(cell == 1 ? -100 : -115, List.of(-20.0 * users.size())));
            users.add(Setups.user(name, users.size(), null, null, Ids.of(cell), links));
        }
        Network network = new Network(List.of(new Site("west", null, null), new Site("east", null, null)), users);
        return hotspot(link).with(network, Setups.scheme("mmse", "mr", "equal", "mean-gain"));
    }

    /** The two cells' users, each served by both sites as one array. */
    static Setup cellFree(Link link) {
        Setup cells = twoCells(link);
        List<User> users = cells.users().stream()
                .map(user -> Edits.with(user, "servingSites", Ids.of(user.cell(), 1 - user.cell())))
                .toList();
        return Edits.with(
                cells.withUsers(users),
                "scheme.cooperation",
                Scheme.Cooperation.CENTRAL,
                "scheme.precoder",
                "mmse",
                "scheme.momentBlocks",
                1000);
    }

    static Checkpoints keeping(List<Snapshot> snapshots, boolean alwaysDue) {
        return new Checkpoints() {
            @Override
            public boolean due() {
                return alwaysDue;
            }

            @Override
            public void save(Snapshot snapshot) {
                snapshots.add(snapshot);
            }
        };
    }

    static Scenario scenario(Link link, long blocks) {
        return new Scenario(1, blocks, hotspot(link), List.of());
    }

    /** A power change, a leave and a join, each in mid-frame. */
    static Scenario eventful(Link link, long epochBlocks) {
        List<User> all = hotspot(link).users();
        List<User> joined = List.of(all.get(0), all.get(2), user("d", -104, 30));
        return new Scenario(
                1,
                4 * epochBlocks,
                hotspot(link),
                List.of(
                        new Scenario.Change(epochBlocks + 7, List.of("less power"), setup(link, 15, all)),
                        new Scenario.Change(
                                2 * epochBlocks + 3, List.of("b leaves"), setup(link, 15, joined.subList(0, 2))),
                        new Scenario.Change(3 * epochBlocks + 11, List.of("d joins"), setup(link, 15, joined))));
    }

    /** Weakens one user's channel without the design knowing. */
    static UnaryOperator<Setup> weaken(String name, double lossDb) {
        return setup -> setup.withUsers(setup.users().stream()
                .map(user -> {
                    Fading.Clustered fading = (Fading.Clustered) user.fading();
                    return user.name().equals(name)
                            ? User.ofOneSite(
                                    name, 0, Setups.clustered(fading.gainDb() - lossDb, fading.anglesDeg()), null)
                            : user;
                })
                .toList());
    }

    static List<MessageSeries> trace(Simulation simulation, Consumer<RunResult> result) {
        List<MessageSeries> messages = new ArrayList<>();
        result.accept(simulation
                .record(new Tracing(false, BlockRange.ALL, Set.of(), messages::addAll))
                .run());
        return messages;
    }

    static long figure(MessageSeries series, String name) {
        return (long) series.figures().stream()
                .filter(figure -> figure.name().equals(name))
                .findFirst()
                .orElseThrow()
                .values()[0];
    }
}
