package org.splitlink.cli.octave;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.splitlink.formats.failure.BadInputException;

/**
 * Works for one Octave or MATLAB session, a request at a time. MATLAB's own Java may be too old for the engine, and
 * Octave may have none, so this is a child process. Lines over its pipes say what to do, and the data lie in a private
 * folder.
 *
 * <p>The session sends {@code start} once request.json is written, {@code answer} to each call of its functions,
 * {@code cancel} after every request however it ended, and {@code quit}. {@link Exchange} sends the rest.
 */
public final class OctaveBridge {
    /** A run stops within a frame. A design cannot be stopped, so the process ends instead. */
    private static final long PATIENCE_SECONDS = 3;

    /** The session sees Ctrl-C only between the lines that it reads. */
    private static final long TICK_MILLISECONDS = 200;

    private OctaveBridge() {}

    /**
     * Returns when the session has gone.
     *
     * @param failures gives the message for a request that failed
     */
    public static void serve(InputStream in, PrintStream out, Function<Throwable, String> failures) {
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        try {
            Path folder = Files.createTempDirectory("splitlink-").toAbsolutePath();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(folder)));
            Exchange exchange = new Exchange(folder, out);
            exchange.say("folder " + folder);
            Thread job = new Thread(() -> {});
            BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
            for (String line = lines.readLine(); line != null && !line.equals("quit"); line = lines.readLine()) {
                switch (line) {
                    case "start" -> {
                        exchange = new Exchange(folder, out);
                        job = start(exchange, clock, failures);
                    }
                    case "answer" -> exchange.answered();
                    case "cancel" -> {
                        if (!stops(job, exchange)) {
                            return;
                        }
                        exchange.say("idle");
                    }
                    default -> throw new BadInputException("this command is for the functions in the folder octave");
                }
            }
            stops(job, exchange);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        } finally {
            clock.shutdownNow();
        }
    }

    private static Thread start(
            Exchange exchange, ScheduledExecutorService clock, Function<Throwable, String> failures) {
        Future<?> ticks = clock.scheduleWithFixedDelay(
                exchange::tick, TICK_MILLISECONDS, TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
        Thread job = new Thread(
                () -> {
                    String ending;
                    try {
                        ending = new OctaveJob(exchange).perform();
                    } catch (RuntimeException | Error thrown) {
                        ending = failures.apply(thrown);
                    }
                    ticks.cancel(false);
                    exchange.tick();
                    exchange.say(ending);
                },
                "octave");
        job.setDaemon(true);
        job.start();
        return job;
    }

    private static boolean stops(Thread job, Exchange exchange) throws InterruptedException {
        exchange.cancel();
        TimeUnit.SECONDS.timedJoin(job, PATIENCE_SECONDS);
        return !job.isAlive();
    }

    private static void remove(Path folder) {
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            file.delete();
        }
        folder.toFile().delete();
    }
}
