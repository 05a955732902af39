package org.splitlink.actors.engine;

/** Where a run leaves its snapshots: whenever one is due, when it is stopped, and after its last whole frame. */
public interface Checkpoints {
    boolean due();

    /** Every frame before the snapshot has been traced by now, and none after it. */
    void save(Snapshot snapshot);
}
