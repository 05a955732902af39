package org.splitlink.config.scenario;

import static org.splitlink.config.scenario.Key.real;
import static org.splitlink.config.scenario.Key.section;
import static org.splitlink.config.scenario.Key.whole;

import java.util.List;

/** The keys of the array, the coherence block, the powers and the propagation. */
final class ChannelKeys {
    static final Key ARRAY = section(
            "array",
            "Every site's uniform array.",
            whole(
                    "antennas",
                    100,
                    1,
                    Limits.ANTENNAS,
                    "M, the antennas of each site. A covariances_file or channels_file sets it."),
            whole("rows", 1, 1, Limits.ANTENNAS, "Rows of a planar array. They must divide the antennas."),
            real("spacing_wavelengths", 0.5, 0.001, 1000, "Distance between neighbouring antennas."));

    static final Key COHERENCE = section(
            "coherence",
            "One coherence block: pilots, then downlink data.",
            whole("samples", 200, 2, Limits.SAMPLES, "Samples in a coherence block, pilots included."),
            whole(
                    "pilot_samples",
                    10,
                    0,
                    Limits.SAMPLES,
                    "Samples for uplink pilots, and so the number of orthogonal pilots. May be 0 with perfect or gaussian-error."));

    static final Key POWER = section(
                    "power",
                    "Powers.",
                    real("downlink_dbm", 20, -200, 200, "Each site's budget for its mean transmit power."),
                    real("pilot_dbm", 20, -200, 200, "Each user's power in each pilot sample."),
                    real("noise_dbm", -94, -300, 200, "Noise power, in the uplink and the downlink."),
                    Key.optional(
                            "snr_db",
                            new Kinds.Real(-180, 180),
                            "20",
                            "In place of the three keys in dBm: the downlink SNR at a gain of 0 dB."),
                    Key.optional(
                            "pilot_snr_db",
                            new Kinds.Real(-180, 180),
                            "10",
                            "With snr_db: the SNR of one uplink pilot sample. Default: snr_db."))
            .as(PowerUnits::power);

    static final Key SCATTERING = section(
            "scattering",
            "Local scattering around clusters.",
            Key.choice(
                    "model",
                    "small-angle",
                    List.of("small-angle", "gaussian", "one-ring", "exponential", "iid"),
                    "The model of spatial correlation. iid has none."),
            real("angular_spread_deg", 10, 0, 180, "Standard deviation around each cluster's angle."),
            real("elevation_spread_deg", 0, 0, 90, "With gaussian or one-ring: the standard deviation in elevation."),
            Key.optional(
                    "correlation",
                    new Kinds.Real(0, 1),
                    "0.7",
                    "With exponential: the correlation of neighbouring antennas."),
            whole("clusters", 6, 1, Limits.CLUSTERS, "Clusters drawn for a user who has a position."),
            real("cluster_range_deg", 40, 0, 180, "Drawn clusters lie within this angle of the user's bearing."));

    static final Kind RICIAN_FACTOR = new Kinds.Real(-100, 100);
    static final Kind SPEED = new Kinds.Real(0, 1e4);

    static final Key LINE_OF_SIGHT = section(
            "line_of_sight",
            "A direct ray beside the scattering, on the links that have a Rician factor.",
            Key.choice(
                    "phase",
                    "fixed",
                    List.of("fixed", "random"),
                    "The ray's phase. A random one is new in each block, and unknown to the sites."),
            Key.choice(
                    "draw",
                    "none",
                    List.of("none", "by-distance", "always"),
                    "Which links get a ray, with the Rician factor 13 - 0.03 d in dB at d metres. by-distance: with probability 1 - d/300."),
            Key.optional(
                    "rician_factor_db",
                    RICIAN_FACTOR,
                    "6",
                    "In place of draw: the Rician factor of every link that has none of its own."));

    static final Key AGING = section(
            "aging",
            "How the scattered channel changes from the pilot to the data.",
            real(
                    "correlation",
                    1,
                    -1,
                    1,
                    "Correlation between the channels of the pilot and of the data, for all users."),
            Key.optional(
                    "carrier_ghz",
                    new Kinds.Real(0.001, 1000),
                    "3.5",
                    "In place of correlation: the carrier frequency, for Jakes' model with each user's speed."),
            Key.optional(
                    "delay_ms", new Kinds.Real(0, 1000), "1", "With carrier_ghz: the time from the pilot to the data."),
            Key.optional(
                    "speed_mps", SPEED, "10", "Speed of users who have no speed_mps and no velocity. 0 if left out."));

    static final Key HARDWARE = section(
            "hardware",
            "The share of a signal's power that each part keeps. The rest becomes distortion.",
            real("ue_tx", 1, 0.001, 1, "Quality factor of the users' transmitters, which send the pilots. 1 is ideal."),
            real("bs_rx", 1, 0.001, 1, "Quality factor of the sites' receivers."),
            real("bs_tx", 1, 0.001, 1, "Quality factor of the sites' transmitters."),
            real("ue_rx", 1, 0.001, 1, "Quality factor of the users' receivers."));

    static final Key PATH_LOSS = section(
            "path_loss",
            "The gain drawn for a user who has a position.",
            real("at_1m_db", -34.53, -300, 300, "Gain at a distance of 1 m."),
            real("exponent", 3.8, 0, 10, "The gain falls by 10 times this, in dB, for each decade."),
            real("shadowing_std_db", 3.162, 0, 50, "Standard deviation of the Gaussian shadowing."));

    static final Key MOBILITY = section(
            "mobility",
            "The pace of users who have velocity_mps: [vx, vy].",
            real("block_duration_ms", 1, 0.001, 60_000, "Time from one block to the next."),
            whole(
                    "refresh_blocks",
                    1000,
                    1,
                    Limits.BLOCKS,
                    "Blocks between updates of the channel statistics that sites and users know."));

    private ChannelKeys() {}
}
