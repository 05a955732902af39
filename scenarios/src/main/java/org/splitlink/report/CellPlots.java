package org.splitlink.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.Fading;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.report.files.Figures;

/** The plots of where the users are and of how the power is split among them. */
final class CellPlots {
    private final RunResult result;
    private final Map<String, User> users = new LinkedHashMap<>();

    CellPlots(Scenario scenario, RunResult result) {
        this.result = result;
        Map<String, User> byName = new HashMap<>();
        scenario.setups()
                .flatMap(setup -> setup.users().stream())
                .forEach(user -> byName.putIfAbsent(user.name(), user));
        for (UserResult present : result.total().users()) {
            users.computeIfAbsent(present.name(), byName::get);
        }
    }

    /** Positions where the users have them, angles and gains otherwise, and only SNRs for imported covariances. */
    List<Plot> layout() {
        List<Plot> plots = new ArrayList<>();
        if (users.values().stream().anyMatch(user -> user.location() != null)) {
            plots.add(positions());
        }
        if (users.values().stream()
                .anyMatch(user -> user.fading() instanceof Fading.Clustered && user.location() == null)) {
            plots.add(angles());
        }
        return plots.isEmpty() ? List.of(snrs()) : plots;
    }

    private Plot positions() {
        Plot plot = new Plot("positions", "Positions", Axis.linear("x (m)"), Axis.linear("y (m)")).withEqualScales();
        Map<String, List<User.Location>> tracks = tracks();
        boolean moving = false;
        for (List<User.Location> track : tracks.values()) {
            if (track.get(0).moves() && track.size() > 1) {
                plot.add(Series.line(moving ? "" : "path", across(track), up(track))
                        .withColour(Series.GREY));
                moving = true;
            }
        }
        plot.add(Series.points("base station", new double[] {0}, new double[] {0})
                .withColour(Series.BLACK));
        Map<Integer, List<User>> byPilot = new TreeMap<>();
        List<User> placed =
                users.values().stream().filter(user -> user.location() != null).toList();
        placed.forEach(user -> byPilot.computeIfAbsent(user.pilot(), pilot -> new ArrayList<>())
                .add(user));
        if (byPilot.size() == 1 || byPilot.size() > Series.DISTINCT_COLOURS) {
            plot.add(starts("users", placed, placed.size()).withColour(0));
        } else {
            int colour = 0;
            for (Map.Entry<Integer, List<User>> pilot : byPilot.entrySet()) {
                plot.add(starts("pilot " + pilot.getKey(), pilot.getValue(), placed.size())
                        .withColour(colour++));
            }
        }
        return plot.caption(
                "The array's broadside points along x." + (moving ? " Markers are where users start." : ""));
    }

    /** Where each user with a position stood at the start of each epoch. */
    private Map<String, List<User.Location>> tracks() {
        Map<String, List<User.Location>> tracks = new LinkedHashMap<>();
        for (SpanResult epoch : result.epochs()) {
            for (UserResult user : epoch.users()) {
                if (user.location() != null) {
                    tracks.computeIfAbsent(user.name(), name -> new ArrayList<>())
                            .add(user.location());
                }
            }
        }
        return tracks;
    }

    private static Series starts(String name, List<User> placed, int usersInPlot) {
        List<User.Location> places = placed.stream()
                .map(user -> Objects.requireNonNull(user.location()))
                .toList();
        Series series = Series.points(name, across(places), up(places));
        return usersInPlot > SeriesPainter.CROWD
                ? series
                : series.withLabels(placed.stream().map(User::name).toList());
    }

    private static double[] across(List<User.Location> places) {
        return places.stream().mapToDouble(User.Location::xM).toArray();
    }

    private static double[] up(List<User.Location> places) {
        return places.stream().mapToDouble(User.Location::yM).toArray();
    }

    private Plot angles() {
        Plot plot = new Plot(
                "angles",
                "Clusters and gains",
                Axis.linear("Cluster angle from broadside (degrees)"),
                Axis.linear("Mean channel gain (dB)"));
        List<Series> each = new ArrayList<>();
        for (User user : users.values()) {
            if (user.fading() instanceof Fading.Clustered clusters) {
                double[] angles = clusters.anglesDeg().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
                double[] gains = new double[angles.length];
                Arrays.fill(gains, clusters.gainDb());
                each.add(Series.points(user.name(), angles, gains));
            }
        }
        if (each.size() <= Series.DISTINCT_COLOURS) {
            each.forEach(plot::add);
        } else {
            plot.add(Series.points(
                    "",
                    each.stream()
                            .flatMapToDouble(user -> Arrays.stream(user.x()))
                            .toArray(),
                    each.stream()
                            .flatMapToDouble(user -> Arrays.stream(user.y()))
                            .toArray()));
        }
        return plot.caption(
                "One marker for each scattering cluster. Users on one pilot interfere most where their clusters meet.");
    }

    private Plot snrs() {
        List<UserResult> all = result.total().users();
        Axis names = Axis.categorical("User", all.stream().map(UserResult::name).toList());
        return new Plot("snr", "SNR of each user", names, Axis.linear("SNR (dB)"))
                .add(Series.bars("", all.stream().mapToDouble(UserResult::snrDb).toArray()))
                .caption("Imported covariances have no positions or angles.");
    }

    Plot powerSplit() {
        SpanResult first =
                result.epochs().isEmpty() ? result.total() : result.epochs().get(0);
        List<String> streams = new ArrayList<>(List.of("common"));
        first.users().forEach(user -> streams.add(user.name()));
        double[] percents = new double[streams.size()];
        Arrays.setAll(
                percents,
                stream -> 100
                        * (stream == 0
                                ? first.design().commonShare()
                                : first.design().privateShares().get(stream - 1)));
        String caption =
                "The common stream has " + Figures.percent(first.design().commonShare()) + " of the power"
                        + (result.epochs().size() > 1 ? " in the first epoch, which is shown." : ".");
        Axis share = Axis.linear("Share of downlink power (%)");
        if (streams.size() > SeriesPainter.CROWD) {
            // Beside hundreds of private shares, the common one would leave no scale to read them by.
            return new Plot(
                            "power-split",
                            "Power split",
                            Axis.categorical("Private stream", streams.subList(1, streams.size())),
                            share)
                    .add(Series.bars("", Arrays.copyOfRange(percents, 1, percents.length)))
                    .caption(caption);
        }
        return new Plot("power-split", "Power split", Axis.categorical("Stream", streams), share)
                .add(Series.bars("", percents))
                .caption(caption);
    }
}
