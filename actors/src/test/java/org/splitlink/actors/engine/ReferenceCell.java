package org.splitlink.actors.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** A layout of {@code optima.json}, run on the coded link with the defaults that the scenario schema publishes. */
record ReferenceCell(String name, JsonNode scenario, JsonNode bestKnown) {
    private static final JsonNode LINK_KEYS =
            read("scenarios/scenario.schema.json").at("/properties/link/properties");

    static Stream<ReferenceCell> all() {
        return read("sim-core/src/test/resources/reference/optima.json")
                .valueStream()
                .map(each ->
                        new ReferenceCell(each.get("name").asText(), each.get("scenario"), each.get("best_known")));
    }

    static ReferenceCell named(String name) {
        return all().filter(layout -> layout.name.equals(name)).findFirst().orElseThrow();
    }

    /** {@code closedLoop} turns on both HARQ and rate adaptation. */
    static Link link(Link.Receiver receiver, boolean closedLoop) {
        JsonNode keys = LINK_KEYS.at("/feedback/properties");
        Link.Feedback feedback = Setups.feedback(
                keys.requiredAt("/delay_blocks/default").asInt(),
                closedLoop,
                keys.requiredAt("/max_transmissions/default").asInt(),
                closedLoop,
                keys.requiredAt("/target_bler/default").asDouble());
        return Setups.link(
                Link.Symbols.CODED,
                LINK_KEYS.requiredAt("/frame_blocks/default").asInt(),
                receiver,
                feedback);
    }

    /** The paper's estimator and precoders. */
    static Scheme scheme(boolean splitting, String allocation, String sic) {
        return Edits.with(
                Setups.scheme("mmse", "mr", allocation, sic), "rateSplitting", splitting, "momentBlocks", 2000);
    }

    SpanResult run(Scheme scheme, Link link, long blocks) {
        Setup setup = Edits.with(Setups.of(scenario), "scheme", scheme, "link", link);
        return Simulation.of(new Scenario(scenario.get("seed").asLong(), blocks, setup, List.of()))
                .run()
                .total();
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
