package org.splitlink.math;

import java.util.concurrent.CompletableFuture;

/** Work that only saves later work some time, such as loading classes. */
public final class Background {
    private Background() {}

    /** The future never fails: whatever went wrong here does so again, with its message, in the work that counts. */
    public static CompletableFuture<?> start(String name, Runnable work) {
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Thread thread = new Thread(
                () -> {
                    work.run();
                    ended.complete(true);
                },
                name);
        thread.setUncaughtExceptionHandler((failed, cause) -> ended.complete(false));
        thread.setDaemon(true);
        thread.start();
        return ended;
    }
}
