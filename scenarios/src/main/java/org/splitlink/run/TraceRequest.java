package org.splitlink.run;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.splitlink.actors.engine.Tracing;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import org.splitlink.formats.text.Version;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.TraceHeader;
import org.splitlink.traces.format.TraceWriter;

/**
 * What the user asked to have traced.
 *
 * @param actors all if empty
 */
public record TraceRequest(boolean full, BlockRange blocks, List<String> actors) {
    public TraceRequest {
        actors = actors.stream().distinct().sorted().toList();
    }

    /** Refuses an actor that the scenario does not have. */
    public void check(LoadedScenario loaded) {
        List<String> known = header(loaded).actors();
        for (String actor : actors) {
            if (!known.contains(actor)) {
                throw new BadInputException(Terminal.plain(
                        "the run has no actor named '" + actor + "' to trace; " + Spelling.advice(actor, known)));
            }
        }
    }

    public TraceHeader header(LoadedScenario loaded) {
        Scenario scenario = loaded.scenario();
        List<String> users = scenario.setups()
                .flatMap(setup -> setup.users().stream())
                .map(User::name)
                .distinct()
                .toList();
        return new TraceHeader(
                JsonText.of(loaded.complete()),
                scenario.seed(),
                Version.current(),
                scenario.setup().coherence().samples(),
                full,
                scenario.setup().sites().stream().map(Site::name).toList(),
                users);
    }

    public Tracing into(TraceWriter writer) {
        return new Tracing(full, blocks, Set.copyOf(actors), writer::append);
    }

    /** As on the command line. */
    String options() {
        return (full ? "--trace=full" : "--trace")
                + (blocks.equals(BlockRange.ALL) ? "" : " --trace-blocks " + blocks)
                + actors.stream().map(actor -> " --trace-actor " + actor).collect(Collectors.joining());
    }
}
