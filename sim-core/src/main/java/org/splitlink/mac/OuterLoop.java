package org.splitlink.mac;

import java.util.LinkedHashMap;
import java.util.Map;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Link;

/**
 * Outer-loop rate adaptation: for each stream, an offset to the SINR that its rate is chosen for. It falls by a step
 * after an error and rises by target/(1 − target) of a step after a success, so it drifts until errors have that rate.
 */
final class OuterLoop {
    private static final double STEP_DB = 0.2;

    /**
     * The errors that the target allows while one acknowledgement is on its way move the offset by this much at most.
     * With more, the loop would overshoot before it heard of it, and swing between no errors and nothing but errors.
     */
    private static final double BLIND_DB = 0.25;

    private static final double LOWEST_DB = -30;
    private static final double HIGHEST_DB = 10;

    private final Map<String, Double> offsetsDb = new LinkedHashMap<>();

    private final double targetBler;
    private final double stepDb;

    OuterLoop(Link link) {
        targetBler = link.feedback().targetBler();
        double framesInFlight = 1 + Math.ceil((double) link.feedback().delayBlocks() / link.frameBlocks());
        stepDb = Math.min(STEP_DB, BLIND_DB * (1 - targetBler) / (targetBler * framesInFlight));
    }

    double offsetDb(String stream) {
        return offsetsDb.getOrDefault(stream, 0.0);
    }

    /**
     * A failure takes a user's later streams with it. They could not reach their target, and would back off without
     * end, unless each earlier stream aimed lower: at 2/3 of it before one stream, 2/4 before two, and so on.
     */
    void update(StreamLayout layout, int index, boolean failed) {
        int later = 0;
        for (Reception reception : layout.receptionsOf(index)) {
            later = Math.max(
                    later,
                    layout.decodingOrder(reception.user()).size()
                            - reception.earlier().size()
                            - 1);
        }
        String stream = layout.stream(index).key();
        double target = targetBler * (2.0 / (2 + later));
        double changeDb = failed ? -stepDb : stepDb * target / (1 - target);
        offsetsDb.put(stream, Math.max(LOWEST_DB, Math.min(HIGHEST_DB, offsetDb(stream) + changeDb)));
    }

    /** A stream that has backed off into silence gets no feedback, so it creeps back by itself. */
    void idle(StreamLayout layout, int index) {
        if (offsetDb(layout.stream(index).key()) < 0) {
            update(layout, index, false);
        }
    }

    void reset() {
        offsetsDb.clear();
    }

    Map<String, Double> offsetsDb() {
        return new LinkedHashMap<>(offsetsDb);
    }

    void restore(Map<String, Double> stored) {
        offsetsDb.putAll(stored);
    }
}
