package org.splitlink.design.power;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Fading;
import org.splitlink.network.Grouping;
import org.splitlink.network.Network;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Setups with several sites, layers and NOMA. */
final class TestNetworks {
    private TestNetworks() {}

    static Setup with(Setup setup, String allocation, List<Grouping> layers, Grouping noma) {
        Scheme scheme = Edits.with(setup.scheme(), "rateSplitting", !layers.isEmpty());
        scheme = Edits.with(Edits.with(scheme, "layers", layers), "noma", noma);
        return setup.withScheme(Edits.with(scheme, "allocation", allocation));
    }

    /** A scenario of {@code network-optima.json}. */
    static Setup of(JsonNode scenario) {
        List<Site> sites = new ArrayList<>();
        scenario.path("sites")
                .forEach(site -> sites.add(Setups.site(site.get("name").asText(), null)));
        List<String> names = sites.stream().map(Site::name).toList();
        List<User> users = new ArrayList<>();
        for (JsonNode user : scenario.get("users")) {
            Ids serving = sites.isEmpty() ? Ids.of(0) : Ids.NONE;
            for (JsonNode name : user.path("served_by")) {
                serving = serving.plus(names.indexOf(name.asText()));
            }
            List<Fading> links = sites.isEmpty()
                    ? List.of(link(user))
                    : names.stream()
                            .map(name -> link(user.get("links").get(name)))
                            .toList();
            users.add(Setups.user(
                    user.get("name").asText(),
                    user.get("pilot").asInt(),
                    user.path("group").textValue(),
                    null,
                    serving,
                    links));
        }
        Scheme scheme = Setups.withWeights(Setups.scheme(), new Scheme.EqualWeights());
        return Setups.of(
                        scenario.at("/array/antennas").asInt(),
                        Setups.coherence(200, 10),
                        Setups.power(30, 10, -94),
                        10,
                        users.subList(0, 0),
                        scheme)
                .with(new Network(sites.isEmpty() ? List.of(Site.DEFAULT) : sites, users), scheme);
    }

    private static Fading link(JsonNode link) {
        List<Double> angles = new ArrayList<>();
        link.get("cluster_angles_deg").forEach(angle -> angles.add(angle.asDouble()));
        return Setups.clustered(link.get("gain_db").asDouble(), angles);
    }

    /** Sites on a square grid 150 m apart, each in turn with a user nearby, whom its strongest sites serve. */
    static Setup grid(int sites, int users, int serving, int antennas, int pilots, Scheme scheme, Random random) {
        int side = (int) Math.ceil(Math.sqrt(sites));
        List<User> all = new ArrayList<>();
        for (int k = 0; k < users; k++) {
            int home = k * sites / users;
            double x = home % side + random.nextDouble() - 0.5;
            int row = home / side;
            double y = row + random.nextDouble() - 0.5;
            double[] gains = new double[sites];
            List<Fading> links = new ArrayList<>();
            for (int l = 0; l < sites; l++) {
                double east = x - l % side;
                int siteRow = l / side;
                double north = y - siteRow;
                gains[l] = -34.5 - 38 * Math.log10(20 + 150 * Math.hypot(east, north)) + 4 * random.nextGaussian();
                links.add(Setups.clustered(gains[l], List.of(Math.toDegrees(Math.atan2(north, east)))));
            }
            all.add(Setups.user(
                    "ue" + k,
                    k % pilots,
                    "g" + random.nextInt(2),
                    null,
                    Ids.of(RealArrays.indicesOfLargest(gains, serving)),
                    links));
        }
        List<Site> places = IntStream.range(0, sites)
                .mapToObj(l -> Setups.site("bs" + l, l % 3 == 1 ? (Double) 24.0 : null))
                .toList();
        return Setups.of(antennas, 30, List.of(), scheme).with(new Network(places, all), scheme);
    }
}
