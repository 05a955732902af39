package org.splitlink.actors.engine;

import org.splitlink.design.Design;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.measure.tally.RunTally;

/** Sees every frame of a run, in block order and on one thread at a time. */
@FunctionalInterface
public interface FrameObserver {
    /**
     * Comes before any frame.
     *
     * @param tally the run's, to be read only. It counts each frame before the observer sees it
     * @param stored the {@link #state} of the checkpoint that the run resumes from, or else empty
     */
    default void start(RunTally tally, byte[] stored) {}

    /** Returns false to end the run after this frame. Where it ends does not depend on the thread count. */
    boolean observe(int epoch, Design design, FrameMeasurement frame);

    /** What a checkpoint keeps of the observer. */
    default byte[] state() {
        return new byte[0];
    }
}
