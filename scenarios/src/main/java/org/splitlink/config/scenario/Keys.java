package org.splitlink.config.scenario;

import static org.splitlink.config.scenario.Key.choice;
import static org.splitlink.config.scenario.Key.defaulted;
import static org.splitlink.config.scenario.Key.flag;
import static org.splitlink.config.scenario.Key.optional;
import static org.splitlink.config.scenario.Key.real;
import static org.splitlink.config.scenario.Key.required;
import static org.splitlink.config.scenario.Key.section;
import static org.splitlink.config.scenario.Key.whole;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.splitlink.config.scenario.Kinds.Choice;
import org.splitlink.config.scenario.Kinds.ChoiceOrList;
import org.splitlink.config.scenario.Kinds.ListOf;
import org.splitlink.config.scenario.Kinds.Real;
import org.splitlink.config.scenario.Kinds.Text;
import org.splitlink.config.scenario.Kinds.Whole;
import org.splitlink.design.Rules;
import org.splitlink.formats.text.JsonText;

/** Every key of a scenario. Defaults, checks, suggestions, the JSON Schema and {@code init} all come from here. */
final class Keys {
    /** A scenario has exactly one of these. */
    static final List<String> USER_SOURCES = List.of("users", "drop", "users_file", "covariances_file");

    private static final Kind NAME = new Text(Limits.NAME_LENGTH);
    private static final Kind FILE = new Text(4096);
    private static final Kind METRES = new Real(-1e7, 1e7);
    private static final Kind SHARE = new Real(0, 1);
    private static final Kind PILOT = new Whole(0, Limits.SAMPLES);

    static final Section USER = new Section(
            optional("name", NAME, "", "Unique. A listed user without one is ue1, ue2 and so on, by its place."),
            optional(
                    "gain_db",
                    new Real(-300, 300),
                    "",
                    "Mean channel gain, shadowing included. Drawn from the position if left out."),
            optional(
                    "cluster_angles_deg",
                    new ListOf(new Real(-720, 720), 1, Limits.CLUSTERS),
                    "",
                    "Angles of the clusters from broadside. Drawn from the position if left out."),
            optional("x_m", METRES, "", "Position along broadside, with the base station at 0."),
            optional("y_m", METRES, "", "Position along the array."),
            optional(
                    "velocity_mps",
                    new ListOf(new Real(-1e4, 1e4), 2, 2),
                    "",
                    "Constant velocity [vx, vy]. Needs a position."),
            defaulted("pilot", PILOT, JsonText.whole(0), "Users with the same number share a pilot."));

    static final Key POWER = section(
            "power",
            "Powers.",
            real("downlink_dbm", 20, -200, 200, "Total transmit power of the base station."),
            real("pilot_dbm", 20, -200, 200, "Each user's power in each pilot sample."),
            real("noise_dbm", -94, -300, 200, "Noise power, in the uplink and the downlink."));

    static final Key SCHEME = section(
            "scheme",
            "How the base station serves the users.",
            flag("rate_splitting", true, "Whether there is a common stream."),
            choice("estimator", "mmse", Rules.estimators(), "Channel estimator."),
            choice("precoder", "mr", Rules.precoders(), "Precoder of the private streams."),
            choice("normalisation", "average", List.of("average", "per-block"), "When a precoder has unit power."),
            defaulted(
                    "common_weights",
                    new ChoiceOrList(
                            new Choice(List.of("max-min", "equal")),
                            new ListOf(new Real(-1e100, 1e100), 1, Limits.USERS)),
                    TextNode.valueOf("max-min"),
                    "A rule, or a list with each user's weight at any scale."),
            choice("allocation", "ila-wf", Rules.allocations(), "Power allocation."),
            optional("common_share", SHARE, "0.5", "With fixed: the common stream's share of downlink_dbm."),
            optional(
                    "private_shares",
                    new ListOf(SHARE, 1, Limits.USERS),
                    "[0.3, 0.2]",
                    "With fixed: each user's share. All shares add up to at most 1."),
            choice("sic", "mean-gain", Rules.cancellers(), "How a user cancels the common stream."),
            whole("moment_blocks", 20_000, 100, 100_000_000, "Blocks behind moments that have no closed form."));

    static final Changes CHANGES = new Changes(POWER, SCHEME);

    private static final Section EVENT = new Section(
            required(
                    "block",
                    new Whole(0, Limits.BLOCKS),
                    "The change takes effect at the start of this block, counted from 0."),
            optional("set", CHANGES, "", "New values for keys of power and scheme."),
            optional("leave", NAME, "", "The name of a user who leaves."),
            optional("join", USER, "", "A user who joins. Needs a name."));

    static final Section SCENARIO = new Section(
            whole("format", 1, 1, 1, "Version of the scenario format."),
            whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE, "Decides everything that is random."),
            whole("blocks", 10_000, 1, Limits.BLOCKS, "Coherence blocks to simulate."),
            section(
                    "array",
                    "The base station's uniform linear array.",
                    whole("antennas", 100, 1, Limits.ANTENNAS, "M. A covariances_file sets it."),
                    real("spacing_wavelengths", 0.5, 0.001, 1000, "Distance between neighbours.")),
            section(
                    "coherence",
                    "One coherence block: pilots, then downlink data.",
                    whole("samples", 200, 2, Limits.SAMPLES, "Samples in all."),
                    whole(
                            "pilot_samples",
                            10,
                            1,
                            Limits.SAMPLES,
                            "Samples for pilots, and so the most pilots there can be.")),
            POWER,
            section(
                    "scattering",
                    "Local scattering around clusters.",
                    real("angular_spread_deg", 10, 0, 180, "Standard deviation around each cluster's angle."),
                    whole("clusters", 6, 1, Limits.CLUSTERS, "Clusters drawn for a user who has a position."),
                    real("cluster_range_deg", 40, 0, 180, "They lie within this of the user's angle, on either side.")),
            section(
                    "path_loss",
                    "The gain drawn for a user who has a position.",
                    real("at_1m_db", -34.53, -300, 300, "Gain at a distance of 1 m."),
                    real("exponent", 3.8, 0, 10, "The gain falls by 10 times this, in dB, for each decade."),
                    real("shadowing_std_db", 3.162, 0, 50, "Standard deviation of the Gaussian shadowing.")),
            optional(
                    "users",
                    new ListOf(USER, 1, Limits.USERS),
                    """
                    - {name: ue1, gain_db: -105, cluster_angles_deg: [-20, 3, 31], pilot: 0}
                    - {name: ue2, x_m: 80, y_m: 35}
                    """,
                    "The users, each with a gain and angles or with a position."),
            optional(
                    "drop",
                    new Section(
                            whole("users", 10, 1, Limits.USERS, "K."),
                            real("side_m", 250, 2, 1e7, "Side of the square around the base station."),
                            real(
                                    "min_distance_m",
                                    35,
                                    Limits.NEAREST_M,
                                    1e7,
                                    "No user is nearer. At most half the side."),
                            whole("pilots", 1, 1, Limits.SAMPLES, "User k, counted from 0, gets pilot k mod this.")),
                    "",
                    "In place of users: users at random positions."),
            optional("users_file", FILE, "users.csv", "In place of users: a CSV table of them."),
            optional(
                    "covariances_file",
                    FILE,
                    "R.mat",
                    "In place of users: MxMxK in .mat or KxMxM in .npy, linear, gain included."),
            optional("covariances_variable", new Text(63), "R", "Its variable, if not R or the only one that fits."),
            optional(
                    "covariances_pilots",
                    new ListOf(PILOT, 1, Limits.USERS),
                    "[0, 1]",
                    "Its users' pilots, if they do not all share one."),
            SCHEME,
            section(
                    "link",
                    "What the streams carry.",
                    choice(
                            "symbols",
                            "coded",
                            List.of("coded", "gaussian"),
                            "5G NR coding, or the bound's own signal model."),
                    whole(
                            "frame_blocks",
                            100,
                            1,
                            Limits.FRAME_BLOCKS,
                            "Coherence blocks that one transport block spans."),
                    choice(
                            "receiver",
                            "mean-gain",
                            List.of("mean-gain", "tracking"),
                            "The gain that the demapper uses."),
                    section(
                            "feedback",
                            "What the base station does with acknowledgements.",
                            whole(
                                    "delay_blocks",
                                    10,
                                    0,
                                    Limits.FRAME_BLOCKS,
                                    "From the end of a frame until they arrive."),
                            flag("harq", false, "Send failed transport blocks again, with soft combining."),
                            whole("max_transmissions", 4, 1, 16, "With harq: attempts, the first included."),
                            flag("rate_adaptation", false, "Steer the rates toward target_bler."),
                            real("target_bler", 0.03, 0.001, 0.9, "Block error rate of first attempts."))),
            section(
                    "mobility",
                    "The pace of users who have velocity_mps: [vx, vy].",
                    real("block_duration_ms", 1, 0.001, 60_000, "Time from one block to the next."),
                    whole("refresh_blocks", 1000, 1, Limits.BLOCKS, "How often the link learns the new statistics.")),
            optional(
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
