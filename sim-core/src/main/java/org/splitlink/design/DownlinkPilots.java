package org.splitlink.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.UnsupportedSetupException;

/** Each stream with power sends one pilot sample through its own precoder, alone, and as loudly as its sites may. */
public final class DownlinkPilots {
    private DownlinkPilots() {}

    /** The factor by which the powers of a stream that has power are raised, at all its sites alike. */
    public static double boost(Design design, int stream) {
        double boost = Double.MAX_VALUE;
        for (int site : design.layout().stream(stream).sites().toArray()) {
            boost = Math.min(boost, design.setup().budgetMw(site) / design.power(stream, site));
        }
        return boost;
    }

    /** For each stream that a site sends, or null if the users expect no pilots. */
    public static @Nullable List<Double> boostsAt(Design design, int site) {
        if (design.setup().link().receiver() != Link.Receiver.DOWNLINK_PILOTS) {
            return null;
        }
        return design.layout().sentBy(site).stream()
                .mapToObj(stream -> boost(design, stream))
                .toList();
    }

    /** Only a design tells how many streams have power. */
    static void requireRoom(Design design) {
        int left = design.coherence().dataSamples();
        boolean cancels = design.layout().receptionsOf(design.powered()).stream()
                .anyMatch(reception -> !design.row(reception).cancelled().isEmpty());
        if (left < 1 || (cancels && design.canceller().signalKept(left, 1) <= 0)) {
            throw new UnsupportedSetupException("link.receiver is downlink-pilots, and the pilots of "
                    + design.powered().size() + " streams with power leave "
                    + (left < 1 ? "none" : "too few for scheme.sic") + " of a block's "
                    + design.setup().coherence().dataSamples()
                    + " data samples; raise coherence.samples or lower coherence.pilot_samples");
        }
    }
}
