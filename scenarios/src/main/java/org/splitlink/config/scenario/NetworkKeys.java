package org.splitlink.config.scenario;

import static org.splitlink.config.scenario.Key.defaulted;
import static org.splitlink.config.scenario.Key.optional;
import static org.splitlink.config.scenario.Key.real;
import static org.splitlink.config.scenario.Key.whole;

import java.util.List;
import org.splitlink.config.scenario.Kinds.Choice;
import org.splitlink.config.scenario.Kinds.ListOf;
import org.splitlink.config.scenario.Kinds.Real;
import org.splitlink.config.scenario.Kinds.Text;
import org.splitlink.config.scenario.Kinds.Whole;
import org.splitlink.formats.text.JsonText;

/** The keys that say who is in the network: its users, their links to the sites, and where they come from. */
final class NetworkKeys {
    /** A scenario has exactly one of these. */
    static final List<String> USER_SOURCES =
            List.of("users", "drop", "users_file", "covariances_file", "channels_file");

    static final Kind NAME = new Text(Limits.NAME_LENGTH);
    private static final Kind FILE = new Text(4096);
    private static final Kind METRES = SiteKeys.METRES;
    private static final Kind PILOT = new Whole(0, Limits.SAMPLES);

    /** Of the link between a site and a user. With one site they stand in the user itself. */
    static final Section FADING = new Section(
            optional(
                    "gain_db",
                    new Real(-300, 300),
                    "",
                    "Mean channel gain, shadowing included. Drawn from the position if left out."),
            optional(
                    "cluster_angles_deg",
                    new ListOf(new Real(-720, 720), 1, Limits.CLUSTERS),
                    "",
                    "Angles of the clusters from broadside. Drawn from the position if left out. Not needed with iid."),
            optional("angular_spread_deg", new Real(0, 180), "", "Its own, in place of scattering.angular_spread_deg."),
            optional(
                    "elevation_deg",
                    new Real(-90, 90),
                    "",
                    "Negative below the array. From the site's height if left out, or else 0."),
            optional(
                    "rician_factor_db",
                    ChannelKeys.RICIAN_FACTOR,
                    "",
                    "A line of sight with this much more power than the scattering. gain_db covers both."),
            optional(
                    "los_angle_deg",
                    new Real(-720, 720),
                    "",
                    "Its angle from broadside. Default: the user's bearing, or its first cluster's angle."));

    static final Section USER = new Section(optional(
                    "name", NAME, "", "Unique. A listed user without one is ue1, ue2 and so on, by its place."))
            .and(FADING)
            .and(
                    optional(
                            "links",
                            new Named(FADING),
                            "",
                            "With several sites: the keys above for each site, by its name. A site that is left out has no gain."),
                    optional(
                            "served_by",
                            new ListOf(NAME, 1, Limits.SITES),
                            "",
                            "Its serving sites, in place of serving_sites. The first is its cell."),
                    optional("group", NAME, "", "For layers and NOMA that go by group."),
                    optional(
                            "x_m",
                            METRES,
                            "",
                            "Position. The default site stands at the origin, with its broadside along x."),
                    optional("y_m", METRES, "", "Position."),
                    optional(
                            "velocity_mps",
                            new ListOf(new Real(-1e4, 1e4), 2, 2),
                            "",
                            "Constant velocity [vx, vy]. Needs a position."),
                    defaulted("pilot", PILOT, JsonText.whole(0), "Users with the same number share a pilot."),
                    optional("pilot_dbm", new Real(-200, 200), "", "Its own pilot power, in place of power.pilot_dbm."),
                    optional(
                            "speed_mps",
                            ChannelKeys.SPEED,
                            "",
                            "Ages its channels without moving it. Default: that of its velocity."));

    static final Section NETWORK = SiteKeys.SITES.and(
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
                            optional(
                                    "users_per_cell",
                                    new Whole(1, Limits.USERS),
                                    "10",
                                    "In place of users: so many for whom each site is the strongest."),
                            real(
                                    "side_m",
                                    250,
                                    2,
                                    1e7,
                                    "Side of the square around the sites. With site_drop, its area if left out."),
                            real(
                                    "min_distance_m",
                                    35,
                                    Limits.NEAREST_M,
                                    1e7,
                                    "No user is nearer to a site, along the ground. At most half the side."),
                            Key.choice(
                                    "pilot_assignment",
                                    "cyclic",
                                    List.of("cyclic", "greedy"),
                                    "In turn, or the pilot that is weakest so far at the user's cell."),
                            whole(
                                    "pilot_reuse",
                                    1,
                                    1,
                                    Limits.SITES,
                                    "With users_per_cell: the cells take turns among so many sets of pilots."),
                            whole(
                                    "pilots",
                                    1,
                                    1,
                                    Limits.SAMPLES,
                                    "Cyclic gives user k, counted from 0, pilot k mod this. With users_per_cell, those of a cell: one for each user if left out."),
                            optional(
                                    "gain_db",
                                    new Real(-300, 300),
                                    "0",
                                    "This gain and random directions, in place of positions.")),
                    "",
                    "In place of users: users at random positions."),
            optional("users_file", FILE, "users.csv", "In place of users: a CSV table of them."),
            optional(
                    "users_file_further_columns",
                    new Kinds.Flag(),
                    "true",
                    "Also reads its speeds, lines of sight, spreads and elevations."),
            optional(
                    "covariances_file",
                    FILE,
                    "R.mat",
                    "In place of users: MxMxK in .mat or KxMxM in .npy, linear, gain included."),
            optional(
                    "covariances_variable",
                    new Text(63),
                    "R",
                    "The variable in covariances_file, if not R or the only one that fits."),
            optional(
                    "covariances_pilots",
                    new ListOf(PILOT, 1, Limits.USERS),
                    "[0, 1]",
                    "Its users' pilots, if they do not all share one."),
            optional(
                    "covariances_axes",
                    new ListOf(new Choice(List.of("antenna", "user", "cell", "site")), 2, 5),
                    "[antenna, antenna, site, user]",
                    "Its axes, for another order or several sites."),
            optional(
                    "channels_file",
                    FILE,
                    "H.npy",
                    "In place of users: realisations, NxKxM or NxKxLxM in .npy, the reverse in .mat."),
            optional(
                    "channels_variable",
                    new Text(63),
                    "H",
                    "The variable in channels_file, if not H or the only array."),
            optional(
                    "channels_pilots",
                    new ListOf(PILOT, 1, Limits.USERS),
                    "[0, 1]",
                    "Its users' pilots, if they do not all share one."),
            optional(
                    "channels_axes",
                    new ListOf(new Choice(List.of("block", "user", "cell", "site", "antenna")), 1, 5),
                    "[antenna, user, block]",
                    "Its axes, for another order."));

    private NetworkKeys() {}
}
