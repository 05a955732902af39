package org.splitlink.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import picocli.CommandLine.Option;

/** The options that choose messages. */
final class TraceFilters {
    private static final List<String> TYPES = List.of(
            "event",
            "grant",
            "pilot",
            "pilot-observation",
            "estimate",
            "fronthaul-up",
            "fronthaul-down",
            "downlink-pilot",
            "pilot-samples",
            "known-gains",
            "transmission",
            "downlink-symbols",
            "report",
            "decode",
            "diagnosis",
            "acknowledgement");

    @Option(
            names = "--blocks",
            paramLabel = "A:B",
            converter = BlockRangeConverter.class,
            description = "Blocks A up to, but without, B. Either end may be left out; one number is one block.")
    private BlockRange blocks = BlockRange.ALL;

    @Option(
            names = "--actor",
            paramLabel = "NAME",
            description =
                    "Messages from, to or about this actor: a user, bs, channel, statistics or clock. Repeatable.")
    private List<String> actors = new ArrayList<>();

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            split = ",",
            description = "Messages of this type, such as pilot, estimate or report. Repeatable.")
    private List<String> types = new ArrayList<>();

    @Option(names = "--failed", description = "Only decodes that failed their CRC, and why they did.")
    private boolean failedOnly;

    /** Refuses names that none of the traces can hold: a typing slip would look like a run without messages. */
    Query query(Trace... traces) {
        Set<String> known = new LinkedHashSet<>();
        for (Trace trace : traces) {
            known.addAll(trace.header().actors());
        }
        requireKnown("actor", actors, known);
        requireKnown("type", types, TYPES);
        return new Query(blocks, actors, types, failedOnly, true);
    }

    static void requireKnown(String option, List<String> names, Collection<String> known) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInputException("--" + option + ": the trace has no " + option + " " + Terminal.quoted(name)
                        + "; " + Terminal.plain(Spelling.advice(name, known)));
            }
        }
    }
}
