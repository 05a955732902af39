package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.splitlink.network.AntennaArray;
import org.splitlink.network.Grouping;
import org.splitlink.network.Network;
import org.splitlink.network.User;
import org.splitlink.network.placement.LargeScaleFading;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Mobility;
import org.splitlink.network.settings.PathLoss;
import org.splitlink.network.settings.Power;
import org.splitlink.network.settings.Scattering;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** The settings that checked JSON values stand for. */
final class Values {
    private Values() {}

    static Setup setup(JsonNode scenario, List<User> users, Scheme scheme) {
        JsonNode array = scenario.get("array");
        JsonNode coherence = scenario.get("coherence");
        JsonNode power = scenario.get("power");
        JsonNode mobility = scenario.get("mobility");
        return new Setup(
                new AntennaArray(
                        array.get("antennas").intValue(),
                        array.get("spacing_wavelengths").doubleValue()),
                new Coherence(
                        coherence.get("samples").intValue(),
                        coherence.get("pilot_samples").intValue()),
                new Power(
                        power.get("downlink_dbm").doubleValue(),
                        power.get("pilot_dbm").doubleValue(),
                        power.get("noise_dbm").doubleValue()),
                surroundings(scenario).scattering(),
                pathLoss(scenario.get("path_loss")),
                Network.ofOneSite(users),
                scheme,
                link(scenario.get("link")),
                new Mobility(
                        mobility.get("block_duration_ms").doubleValue(),
                        mobility.get("refresh_blocks").longValue()));
    }

    static LargeScaleFading surroundings(JsonNode scenario) {
        JsonNode scattering = scenario.get("scattering");
        return new LargeScaleFading(
                scenario.get("seed").longValue(),
                pathLoss(scenario.get("path_loss")),
                new Scattering(
                        scattering.get("angular_spread_deg").doubleValue(),
                        scattering.get("clusters").intValue(),
                        scattering.get("cluster_range_deg").doubleValue()));
    }

    static Scheme scheme(JsonNode scheme) {
        return new Scheme(
                scheme.get("rate_splitting").booleanValue(),
                List.of(Grouping.CELL),
                null,
                scheme.get("estimator").asText(),
                scheme.get("precoder").asText(),
                Scheme.Normalisation.valueOf(constant(scheme.get("normalisation"))),
                weights(scheme.get("common_weights")),
                scheme.get("allocation").asText(),
                scheme.has("common_share") ? scheme.get("common_share").doubleValue() : null,
                scheme.has("private_shares") ? numbers(scheme.get("private_shares")) : null,
                scheme.get("sic").asText(),
                scheme.get("moment_blocks").intValue());
    }

    static List<Double> numbers(JsonNode list) {
        List<Double> numbers = new ArrayList<>();
        for (JsonNode number : list) {
            numbers.add(number.doubleValue());
        }
        return List.copyOf(numbers);
    }

    private static Scheme.CommonWeights weights(JsonNode weights) {
        if (weights.isArray()) {
            return new Scheme.ListedWeights(numbers(weights));
        }
        return weights.asText().equals("equal") ? new Scheme.EqualWeights() : new Scheme.MaxMinWeights();
    }

    private static PathLoss pathLoss(JsonNode pathLoss) {
        return new PathLoss(
                pathLoss.get("at_1m_db").doubleValue(),
                pathLoss.get("exponent").doubleValue(),
                pathLoss.get("shadowing_std_db").doubleValue());
    }

    private static Link link(JsonNode link) {
        JsonNode feedback = link.get("feedback");
        return new Link(
                Link.Symbols.valueOf(constant(link.get("symbols"))),
                link.get("frame_blocks").intValue(),
                Link.Receiver.valueOf(constant(link.get("receiver"))),
                new Link.Feedback(
                        feedback.get("delay_blocks").intValue(),
                        feedback.get("harq").booleanValue(),
                        feedback.get("max_transmissions").intValue(),
                        feedback.get("rate_adaptation").booleanValue(),
                        feedback.get("target_bler").doubleValue()));
    }

    private static String constant(JsonNode choice) {
        return choice.asText().toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
