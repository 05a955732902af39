package org.splitlink.actors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.splitlink.measure.results.SpanResult;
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

/** A layout of {@code optima.json}, run on the coded link with the defaults that the scenario schema publishes. */
record Layout(String name, JsonNode scenario, JsonNode bestKnown) {
    private static final JsonNode LINK_KEYS =
            read("scenarios/scenario.schema.json").at("/properties/link/properties");

    static Stream<Layout> all() {
        return read("sim-core/src/test/resources/reference/optima.json")
                .valueStream()
                .map(each -> new Layout(each.get("name").asText(), each.get("scenario"), each.get("best_known")));
    }

    static Layout named(String name) {
        return all().filter(layout -> layout.name.equals(name)).findFirst().orElseThrow();
    }

    /** {@code closedLoop} turns on both HARQ and rate adaptation. */
    static Link link(Link.Receiver receiver, boolean closedLoop) {
        JsonNode keys = LINK_KEYS.at("/feedback/properties");
        Link.Feedback feedback = new Link.Feedback(
                keys.requiredAt("/delay_blocks/default").asInt(),
                closedLoop,
                keys.requiredAt("/max_transmissions/default").asInt(),
                closedLoop,
                keys.requiredAt("/target_bler/default").asDouble());
        return new Link(
                Link.Symbols.CODED,
                LINK_KEYS.requiredAt("/frame_blocks/default").asInt(),
                receiver,
                feedback);
    }

    /** The paper's estimator and precoders. */
    static Scheme scheme(boolean splitting, String allocation, String sic) {
        Scheme.CommonWeights weights = new Scheme.MaxMinWeights();
        return new Scheme(
                splitting,
                List.of(Grouping.CELL),
                null,
                "mmse",
                "mr",
                Scheme.Normalisation.AVERAGE,
                weights,
                allocation,
                null,
                sic,
                2000);
    }

    SpanResult run(Scheme scheme, Link link, long blocks) {
        Setup setup = new Setup(
                new AntennaArray((int) number("/array/antennas"), 0.5),
                new Coherence((int) number("/coherence/samples"), (int) number("/coherence/pilot_samples")),
                new Power(number("/power/downlink_dbm"), number("/power/pilot_dbm"), number("/power/noise_dbm")),
                number("/scattering/angular_spread_deg"),
                new PathLoss(-34.53, 3.8, 3.162),
                Network.ofOneSite(
                        scenario.get("users").valueStream().map(Layout::user).toList()),
                scheme,
                link,
                new Mobility(1, 1000));
        return Simulation.of(new Scenario(scenario.get("seed").asLong(), blocks, setup, List.of()))
                .run()
                .total();
    }

    private double number(String pointer) {
        return scenario.requiredAt(pointer).asDouble();
    }

    private static User user(JsonNode user) {
        List<Double> anglesDeg = user.get("cluster_angles_deg")
                .valueStream()
                .map(JsonNode::asDouble)
                .toList();
        return User.ofOneSite(
                user.get("name").asText(),
                0,
                new Fading.Clustered(user.get("gain_db").asDouble(), anglesDeg),
                null);
    }

    private static JsonNode read(String file) {
        try {
            return new ObjectMapper()
                    .readTree(
                            Path.of(System.getProperty("splitlink.root"), file).toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
