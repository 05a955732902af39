package org.splitlink.config.scenario;

import static org.splitlink.config.scenario.Key.optional;
import static org.splitlink.config.scenario.Key.required;
import static org.splitlink.config.scenario.Key.whole;

import java.util.List;
import org.splitlink.config.scenario.Kinds.ListOf;
import org.splitlink.config.scenario.Kinds.Whole;

/**
 * The table of keys, put together from its sections. Defaults, checks, suggestions, the JSON Schema and {@code init} all
 * come from it, and {@link Binding} hands each value to the settings record's component of the same name.
 */
final class Keys {
    /** The sections whose keys a timeline may set. */
    static final Changes CHANGES = new Changes(ChannelKeys.POWER, SchemeKeys.SCHEME);

    private static final Section EVENT = new Section(
            required(
                    "block",
                    new Whole(0, Limits.BLOCKS),
                    "The change takes effect at the start of this block, counted from 0."),
            optional("set", CHANGES, "", "New values for keys of power and scheme."),
            optional("leave", NetworkKeys.NAME, "", "The name of a user who leaves."),
            optional("join", NetworkKeys.USER, "", "A user who joins. Needs a name."));

    static final Section SCENARIO = new Section(
                    whole("format", 1, 1, 1, "Version of the scenario format."),
                    whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE, "Decides everything that is random."),
                    whole("blocks", 10_000, 1, Limits.BLOCKS, "Coherence blocks to simulate."))
            .and(
                    ChannelKeys.ARRAY,
                    ChannelKeys.COHERENCE,
                    ChannelKeys.POWER,
                    ChannelKeys.SCATTERING,
                    ChannelKeys.LINE_OF_SIGHT,
                    ChannelKeys.AGING,
                    ChannelKeys.HARDWARE,
                    ChannelKeys.PATH_LOSS)
            .and(NetworkKeys.NETWORK)
            .and(SchemeKeys.SCHEME, LinkKeys.LINK, ChannelKeys.MOBILITY)
            .and(optional(
                    "timeline",
                    new ListOf(EVENT, 0, Limits.TIMELINE_ENTRIES),
                    """
                    - {block: 5000, set: {power.downlink_dbm: 30}}
                    - {block: 6000, leave: ue2}
                    - {block: 8000, join: {name: ue3, x_m: -60, y_m: 90}}
                    """,
                    "Changes that take effect at the start of a block, counted from 0."));

    static final List<String> DOTTED = List.copyOf(SCENARIO.leaves("").keySet());

    private Keys() {}
}
