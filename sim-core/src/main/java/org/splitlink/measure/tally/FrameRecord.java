package org.splitlink.measure.tally;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.mac.Delivery;
import org.splitlink.mac.FramePlan;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.network.Reception;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.modulation.Grant;

/**
 * All that the statistics keep of a frame. It shares no storage with the actors' buffers.
 *
 * @param hashes for each block, of what every user measured and decoded
 * @param coded null with Gaussian symbols
 */
public record FrameRecord(
        Frame frame,
        FrameMeasurement measurement,
        long[] hashes,
        @Nullable Coded coded) {
    /** What was sent, what each user handed up, and how every attempt to decode went. */
    public record Coded(FramePlan plan, List<Delivery> deliveries, List<Decode> decodes) {}

    /** {@code intact}: the CRC passed and the bits are those sent. */
    public record Decode(Reception reception, Grant grant, boolean intact) {}

    /** The first transmissions that failed, at all receptions together. */
    public long blockErrors() {
        long errors = 0;
        for (Decode decode : decodes()) {
            errors += decode.grant().attempt() == 0 && !decode.intact() ? 1 : 0;
        }
        return errors;
    }

    List<Decode> decodes() {
        return coded == null ? List.of() : coded.decodes();
    }
}
