package org.splitlink.api;

/** Hears how far a run has come: after each frame, in order, on one of the engine's threads. The run waits for it. */
@FunctionalInterface
public interface ProgressListener {
    void progressed(long blocksDone, long blocks);
}
