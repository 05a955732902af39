package org.splitlink.report;

import java.util.Map;
import org.splitlink.config.study.Dimension;

/** Axis labels for scenario keys: the quantity in words, and its unit. */
public final class KeyLabels {
    private static final Map<String, String> NAMES = Map.of(
            "power.downlink_dbm",
            "Downlink power (dBm)",
            "power.pilot_dbm",
            "Pilot power per sample (dBm)",
            "power.noise_dbm",
            "Noise power (dBm)",
            "power.snr_db",
            "SNR (dB)",
            "power.pilot_snr_db",
            "Pilot SNR (dB)",
            "array.antennas",
            "Antennas M",
            "drop.users",
            "Users K",
            "drop.side_m",
            "Side of the cell (m)",
            "coherence.samples",
            "Samples in a coherence block",
            Dimension.VARIANT,
            "Variant");
    private static final Map<String, String> UNITS =
            Map.of("dbm", "dBm", "db", "dB", "deg", "degrees", "m", "m", "ms", "ms", "wavelengths", "wavelengths");

    private KeyLabels() {}

    public static String of(String key) {
        String name = NAMES.get(key);
        if (name != null) {
            return name;
        }
        int suffix = key.lastIndexOf('_');
        String unit = UNITS.get(key.substring(suffix + 1));
        String words = (unit == null || suffix <= 0 ? key : key.substring(0, suffix))
                .replace('_', ' ')
                .replace(".", ": ");
        return Character.toUpperCase(words.charAt(0)) + words.substring(1) + (unit == null ? "" : " (" + unit + ")");
    }
}
