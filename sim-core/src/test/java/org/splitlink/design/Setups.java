package org.splitlink.design;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Small setups for tests, and those of the reference files. */
public final class Setups {
    private Setups() {}

    /** The paper's scheme with {@code equal} powers. */
    public static Scheme scheme() {
        return scheme("mmse", "mr", "equal", "mean-gain");
    }

    public static Scheme scheme(String estimator, String precoder, String allocation, String sic) {
        return new Scheme(
                true,
                List.of(Grouping.CELL),
                null,
                estimator,
                precoder,
                Scheme.Normalisation.AVERAGE,
                new Scheme.MaxMinWeights(),
                allocation,
                null,
                sic,
                4000);
    }

    /** Half the power to the common stream, and the rest in equal parts. */
    public static Scheme halfCommon(String estimator, String precoder, String sic, int users) {
        Scheme.Shares shares = new Scheme.Shares(0.5, Collections.nCopies(users, 0.5 / users));
        return new Scheme(
                true,
                List.of(Grouping.CELL),
                null,
                estimator,
                precoder,
                Scheme.Normalisation.AVERAGE,
                new Scheme.MaxMinWeights(),
                "fixed",
                shares,
                sic,
                4000);
    }

    public static Scheme withSplitting(Scheme s, boolean splitting) {
        return new Scheme(
                splitting,
                s.layers(),
                s.noma(),
                s.estimator(),
                s.precoder(),
                s.normalisation(),
                s.commonWeights(),
                s.allocation(),
                s.shares(),
                s.sic(),
                s.momentBlocks());
    }

    public static Scheme withWeights(Scheme s, Scheme.CommonWeights weights) {
        return new Scheme(
                s.rateSplitting(),
                s.layers(),
                s.noma(),
                s.estimator(),
                s.precoder(),
                s.normalisation(),
                weights,
                s.allocation(),
                s.shares(),
                s.sic(),
                s.momentBlocks());
    }

    public static Scheme withSampling(Scheme s, Scheme.Normalisation normalisation, int blocks) {
        return new Scheme(
                s.rateSplitting(),
                s.layers(),
                s.noma(),
                s.estimator(),
                s.precoder(),
                normalisation,
                s.commonWeights(),
                s.allocation(),
                s.shares(),
                s.sic(),
                blocks);
    }

    public static User user(String name, int pilot, double gainDb, Double... anglesDeg) {
        return User.ofOneSite(name, pilot, new Fading.Clustered(gainDb, List.of(anglesDeg)), null);
    }

    public static Setup of(int antennas, double downlinkDbm, List<User> users, Scheme scheme) {
        return of(antennas, new Coherence(200, 10), new Power(downlinkDbm, 20, -94), 10, users, scheme);
    }

    public static Setup of(
            int antennas, Coherence coherence, Power power, double spreadDeg, List<User> users, Scheme scheme) {
        Link link = new Link(
                Link.Symbols.GAUSSIAN, 100, Link.Receiver.MEAN_GAIN, new Link.Feedback(10, false, 4, false, 0.1));
        return new Setup(
                new AntennaArray(antennas, 0.5),
                coherence,
                power,
                spreadDeg,
                new PathLoss(-34.53, 3.8, 3.162),
                Network.ofOneSite(users),
                scheme,
                link,
                new Mobility(1, 1000));
    }

    public static Design design(Setup setup) {
        return new Designer().design(setup, Rules.of(setup.scheme()), 1);
    }

    /** A file of {@code src/test/resources/reference}. */
    public static JsonNode reference(String file) {
        try (InputStream in = Setups.class.getResourceAsStream("/reference/" + file)) {
            return new ObjectMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The scenario of a reference case. */
    public static Setup of(JsonNode scenario) {
        List<User> users = new ArrayList<>();
        for (JsonNode user : scenario.get("users")) {
            Fading fading =
                    new Fading.Clustered(user.get("gain_db").asDouble(), numbers(user.get("cluster_angles_deg")));
            users.add(
                    User.ofOneSite(user.get("name").asText(), user.path("pilot").asInt(0), fading, null));
        }
        JsonNode power = scenario.get("power");
        return of(
                scenario.at("/array/antennas").asInt(),
                new Coherence(
                        scenario.at("/coherence/samples").asInt(),
                        scenario.at("/coherence/pilot_samples").asInt()),
                new Power(
                        power.get("downlink_dbm").asDouble(),
                        power.get("pilot_dbm").asDouble(),
                        power.get("noise_dbm").asDouble()),
                scenario.at("/scattering/angular_spread_deg").asDouble(),
                users,
                scheme(scenario.get("scheme")));
    }

    private static Scheme scheme(JsonNode scheme) {
        return new Scheme(
                scheme.path("rate_splitting").asBoolean(true),
                List.of(Grouping.CELL),
                null,
                scheme.path("estimator").asText("mmse"),
                scheme.path("precoder").asText("mr"),
                scheme.path("normalisation").asText().equals("per-block")
                        ? Scheme.Normalisation.PER_BLOCK
                        : Scheme.Normalisation.AVERAGE,
                scheme.has("common_weights")
                        ? new Scheme.ListedWeights(numbers(scheme.get("common_weights")))
                        : new Scheme.MaxMinWeights(),
                scheme.path("allocation").asText("ila-wf"),
                scheme.has("private_shares")
                        ? new Scheme.Shares(
                                scheme.get("common_share").asDouble(), numbers(scheme.get("private_shares")))
                        : null,
                scheme.path("sic").asText("mean-gain"),
                20_000);
    }

    private static List<Double> numbers(JsonNode array) {
        List<Double> numbers = new ArrayList<>();
        array.forEach(number -> numbers.add(number.asDouble()));
        return numbers;
    }
}
