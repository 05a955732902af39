package org.splitlink.math;

import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Numbered items that any thread may take. The caller can do them all alone, so a busy pool never holds it up. */
final class SharedWork<T> implements Runnable {
    private final int items;
    private final boolean ordered;
    private final Supplier<IntFunction<T>> makers;
    private final ObjIntConsumer<T> taker;
    private int started;
    private int finished;
    private int failedItem = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    SharedWork(int items, boolean ordered, Supplier<IntFunction<T>> makers, ObjIntConsumer<T> taker) {
        this.items = items;
        this.ordered = ordered;
        this.makers = makers;
        this.taker = taker;
    }

    @Override
    public void run() {
        IntFunction<T> maker = null;
        for (int item = start(); item >= 0; item = start()) {
            try {
                maker = maker == null ? makers.get() : maker;
                T value = maker.apply(item);
                if (!ordered || awaitTurn(item)) {
                    taker.accept(value, item);
                }
            } catch (RuntimeException | Error e) {
                fail(item, e);
            } finally {
                finish();
            }
        }
    }

    private synchronized int start() {
        return started < items && failure == null ? started++ : -1;
    }

    private synchronized boolean awaitTurn(int item) {
        awaitFinished(item);
        return failure == null;
    }

    private synchronized void fail(int item, Throwable cause) {
        if (item < failedItem) {
            failedItem = item;
            failure = cause;
        }
    }

    private synchronized void finish() {
        finished++;
        notifyAll();
    }

    /** Waits for the items that other threads hold, and throws what the first item that failed threw. */
    synchronized void awaitEnd() {
        awaitFinished(started);
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    /** An interruption is kept for later: no item may outlive the call that started it. */
    private synchronized void awaitFinished(int count) {
        boolean interrupted = false;
        while (finished < count) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
