package org.splitlink.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.Fading;
import org.splitlink.network.Lattice;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scattering;
import org.splitlink.network.settings.Scenario;

/** The plots of where the sites and the users are. */
final class NetworkPlots {
    private final RunResult result;
    private final List<Site> sites;
    private final boolean anglesMatter;
    private final Map<String, User> users = new LinkedHashMap<>();

    NetworkPlots(Scenario scenario, RunResult result) {
        this.result = result;
        this.sites = result.total().sites();
        this.anglesMatter = scenario.setup().scattering().model() != Scattering.Model.IID;
        Map<String, User> byName = new HashMap<>();
        scenario.setups()
                .flatMap(setup -> setup.users().stream())
                .forEach(user -> byName.putIfAbsent(user.name(), user));
        for (UserResult present : result.total().users()) {
            users.computeIfAbsent(present.name(), byName::get);
        }
    }

    /** Positions where there are any, angles and gains for other users of one site, and otherwise only SNRs. */
    List<Plot> all() {
        List<Plot> plots = new ArrayList<>();
        if (users.values().stream().anyMatch(user -> user.location() != null)
                || sites.stream().filter(site -> site.position() != null).count() > 1) {
            plots.add(positions());
        }
        if (sites.size() == 1
                && anglesMatter
                && users.values().stream()
                        .anyMatch(user -> user.fading() instanceof Fading.Clustered && user.location() == null)) {
            plots.add(angles());
        }
        return plots.isEmpty() && users.size() > 1 ? List.of(snrs()) : plots;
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
        addSites(plot);
        Map<Integer, List<User>> byPilot = new TreeMap<>();
        List<User> placed =
                users.values().stream().filter(user -> user.location() != null).toList();
        placed.forEach(user -> byPilot.computeIfAbsent(user.pilot(), pilot -> new ArrayList<>())
                .add(user));
        if (byPilot.size() == 1 || placed.size() > SeriesPainter.CROWD || byPilot.size() > Series.DISTINCT_COLOURS) {
            plot.add(starts("users", placed, placed.size()).withColour(0));
        } else {
            int colour = 0;
            for (Map.Entry<Integer, List<User>> pilot : byPilot.entrySet()) {
                plot.add(starts("pilot " + pilot.getKey(), pilot.getValue(), placed.size())
                        .withColour(colour++));
            }
        }
        Site.Position first = sites.get(0).position();
        String caption = sites.size() > 1 || first == null
                ? "A line joins each user to its first serving site"
                        + (first != null && first.copies() != null
                                ? ", or to its nearest copy, since the network wraps around."
                                : ".")
                : "The array's broadside is at " + TextMetrics.number(first.facingDeg(), 4) + "° from the x axis.";
        return plot.caption(caption + (moving ? " Markers are where users start." : ""));
    }

    private void addSites(Plot plot) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (User user : users.values()) {
            Site.Position from = sites.get(user.cell()).position();
            User.Location to = user.location();
            if (from != null && to != null) {
                Lattice.Point way = from.wayTo(to.xM(), to.yM());
                x.add(to.xM() - way.x()).add(to.xM()).add(Double.NaN);
                y.add(to.yM() - way.y()).add(to.yM()).add(Double.NaN);
            }
        }
        if (sites.size() > 1) {
            plot.add(Series.line("", x.build().toArray(), y.build().toArray()).withColour(Series.GREY));
        }
        List<Site> placed =
                sites.stream().filter(site -> site.position() != null).toList();
        List<Site.Position> places = placed.stream()
                .map(site -> Objects.requireNonNull(site.position()))
                .toList();
        Series markers = Series.points(
                        sites.size() > 1 ? "sites" : "base station",
                        places.stream().mapToDouble(Site.Position::xM).toArray(),
                        places.stream().mapToDouble(Site.Position::yM).toArray())
                .withColour(Series.BLACK);
        boolean named = sites.size() > 1 && placed.size() + users.size() <= SeriesPainter.CROWD;
        plot.add(named ? markers.withLabels(placed.stream().map(Site::name).toList()) : markers);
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
                .caption("From the first serving site, with all of its power.");
    }
}
