package org.splitlink.actors;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.splitlink.design.Design;
import org.splitlink.measure.statistics.FrameMeasurement;

/** Sees every frame of a run, in block order and on one thread at a time. */
@FunctionalInterface
public interface FrameObserver {
    /** Returns false to end the run after this frame. Where it ends does not depend on the thread count. */
    boolean observe(int epoch, Design design, FrameMeasurement frame);

    /** Stores the observer's state in a checkpoint. */
    default void write(DataOutput out) throws IOException {}

    /** Takes up a stored state, before any frame is observed. */
    default void read(DataInput in) throws IOException {}
}
