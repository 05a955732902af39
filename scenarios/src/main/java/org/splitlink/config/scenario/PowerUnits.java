package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.splitlink.formats.text.Document;
import org.splitlink.network.settings.Power;

/** The two ways to give the powers: in dBm, or as SNRs over a noise of 1 mW. */
final class PowerUnits {
    private static final String SNR = "snr_db";
    private static final String PILOT_SNR = "pilot_snr_db";
    private static final List<String> IN_DBM = List.of("downlink_dbm", "pilot_dbm", "noise_dbm");

    private PowerUnits() {}

    /** Refuses a mix of the two, and takes the defaults in dBm out of the values of a scenario that gives SNRs. */
    static void settle(Document written, ObjectNode values) {
        Document power = written.get("power");
        if (power.get(SNR).isNull()) {
            if (!power.get(PILOT_SNR).isNull()) {
                throw power.get(PILOT_SNR).error("needs power.snr_db; with powers in dBm, give power.pilot_dbm");
            }
            return;
        }
        for (String key : IN_DBM) {
            if (!power.get(key).isNull()) {
                throw power.get(key)
                        .error("and power.snr_db are both given, but powers are either in dBm or SNRs"
                                + " (--set KEY=null removes one)");
            }
        }
        values.withObjectProperty("power").remove(IN_DBM);
    }

    /** A run that starts in dBm has gains that go with its noise power. */
    static void refuseChange(JsonNode first, Document written) {
        Document snr = written.get("power").get(SNR);
        if (!snr.isNull() && !first.get("power").has(SNR)) {
            throw snr.error("is set by the timeline, but the scenario's powers are in dBm; set power.downlink_dbm");
        }
    }

    static Power power(JsonNode values) {
        if (!values.has(SNR)) {
            return Binding.bind(Power.class, (Section) ChannelKeys.POWER.kind(), values, Map.of());
        }
        double snrDb = values.get(SNR).doubleValue();
        return new Power(snrDb, values.path(PILOT_SNR).asDouble(snrDb), 0);
    }
}
