package org.splitlink.mac;

import java.util.LinkedHashMap;
import java.util.Map;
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

    /**
     * A failed common decode takes the private one with it. The private streams could not reach their target, and
     * would back off without end, unless the common stream kept below it.
     */
    private static final double COMMON_SHARE_OF_TARGET = 2.0 / 3;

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

    /** {@code cancelled} tells whether some user must decode the stream before its private one. */
    void update(String stream, boolean cancelled, boolean failed) {
        double target = cancelled ? targetBler * COMMON_SHARE_OF_TARGET : targetBler;
        double changeDb = failed ? -stepDb : stepDb * target / (1 - target);
        offsetsDb.put(stream, Math.max(LOWEST_DB, Math.min(HIGHEST_DB, offsetDb(stream) + changeDb)));
    }

    /** A stream that has backed off into silence gets no feedback, so it creeps back by itself. */
    void idle(String stream, boolean cancelled) {
        if (offsetDb(stream) < 0) {
            update(stream, cancelled, false);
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
