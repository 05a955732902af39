package org.splitlink.api;

import java.util.function.BooleanSupplier;

/** Follows and cancels a job from another thread, so that the engine need not call another language for each frame. */
public final class Watch implements ProgressListener, BooleanSupplier {
    private volatile long done;
    private volatile long total;
    private volatile boolean cancelled;

    @Override
    public void progressed(long nowDone, long ofTotal) {
        total = ofTotal;
        done = nowDone;
    }

    /** Blocks, or a sweep's rows. */
    public long done() {
        return done;
    }

    /** 0 until the first is done. */
    public long total() {
        return total;
    }

    public void cancel() {
        cancelled = true;
    }

    /** Whether it is cancelled, for {@code stopWhen}. */
    @Override
    public boolean getAsBoolean() {
        return cancelled;
    }
}
