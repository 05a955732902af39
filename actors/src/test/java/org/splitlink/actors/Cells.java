package org.splitlink.actors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.splitlink.measure.results.RunResult;
import org.splitlink.network.AntennaArray;
import org.splitlink.network.Fading;
import org.splitlink.network.Grouping;
import org.splitlink.network.Network;
import org.splitlink.network.User;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Mobility;
import org.splitlink.network.settings.PathLoss;
import org.splitlink.network.settings.Power;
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
        return new Link(symbols, 20, Link.Receiver.MEAN_GAIN, new Link.Feedback(25, harq, 3, adaptation, 0.1));
    }

    static User user(String name, double gainDb, double angleDeg) {
        return User.ofOneSite(
                name, 0, new Fading.Clustered(gainDb, List.of(angleDeg - 15, angleDeg, angleDeg + 25)), null);
    }

    static Setup hotspot(Link link) {
        return setup(link, 30, List.of(user("a", -105, 0), user("b", -107, 10), user("c", -106, -20)));
    }

    static Setup setup(Link link, double downlinkDbm, List<User> users) {
        Scheme.Shares shares = new Scheme.Shares(0.7, Collections.nCopies(users.size(), 0.3 / users.size()));
        Scheme scheme = new Scheme(
                true,
                List.of(Grouping.CELL),
                null,
                "mmse",
                "mr",
                Scheme.Normalisation.AVERAGE,
                new Scheme.MaxMinWeights(),
                "fixed",
                shares,
                "mean-gain",
                2000);
        return new Setup(
                new AntennaArray(16, 0.5),
                new Coherence(50, 4),
                new Power(downlinkDbm, 20, -94),
                10,
                new PathLoss(-34.53, 3.8, 3.162),
                Network.ofOneSite(users),
                scheme,
                link,
                new Mobility(1, 100));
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
                                    name, 0, new Fading.Clustered(fading.gainDb() - lossDb, fading.anglesDeg()), null)
                            : user;
                })
                .toList());
    }

    static List<MessageSeries> trace(Simulation simulation, Consumer<RunResult> result) {
        List<MessageSeries> messages = new ArrayList<>();
        result.accept(simulation
                .record(new Recording(false, BlockRange.ALL, Set.of(), messages::addAll))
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
