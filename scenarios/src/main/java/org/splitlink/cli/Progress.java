package org.splitlink.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar with the time left, on standard error if that is a terminal. It leaves no trace when closed. While
 * nothing advances it shows how long that has lasted, and a log gets a line now and then. The progressbar library takes
 * 0.26 s of processor time to start on a terminal, which is a sixth of a short run, and this 0.03 s.
 */
public final class Progress implements AutoCloseable, LongConsumer {
    private static final long REDRAW_MILLISECONDS = 100;

    /** The pace is that of the last 100 redraws that saw progress, so warming up soon stops counting. */
    private static final int PACE_READINGS = 100;

    /** Line wrapping is off while the bar is drawn, so that a narrow window cuts it short instead of scrolling. */
    private static final String ANSI_LINE = "\r\033[?7l%s\033[K\033[?7h";

    private static final String PLAIN_LINE = "\r%-79s\r";

    private record Reading(long done, long nanoseconds) {}

    /** The phase before a run's first block, and all of {@code bounds}. */
    static final String DESIGN = "Designing precoders and powers";

    private static final String WORKING = "working";
    private static final double SECONDS_BEFORE_BUSY = 2;

    /** A log gets a line after this long without progress, and again each time that the wait has doubled. */
    private static final double SECONDS_BEFORE_LOGGING = 15;

    private final String unit;
    private final long total;
    private final @Nullable String firstPhase;
    private final PrintStream err;
    private final boolean terminal;
    private final Deque<Reading> readings = new ArrayDeque<>();
    private volatile long done;
    private long lastAdvance;
    private double nextLogSeconds = SECONDS_BEFORE_LOGGING;
    private boolean drawn;
    private boolean closed;

    /** With a total of 0 there is no bar. */
    Progress(
            String unit, long total, @Nullable String firstPhase, PrintStream err, boolean terminal, long nanoseconds) {
        this.unit = unit;
        this.total = total;
        this.firstPhase = firstPhase;
        this.err = err;
        this.terminal = terminal;
        this.lastAdvance = nanoseconds;
    }

    /** Shows an empty bar. The unit is what is counted, in the plural. */
    public static Progress start(String unit, long total) {
        return start(unit, total, null);
    }

    /** The same, and names the phase before the first progress if that takes long. */
    static Progress start(String unit, long total, @Nullable String firstPhase) {
        Progress progress =
                new Progress(unit, total, firstPhase, System.err, standardErrorIsTerminal(), System.nanoTime());
        progress.redraw(System.nanoTime());
        Thread painter = new Thread(progress::redrawUntilClosed, "progress");
        painter.setDaemon(true);
        painter.start();
        return progress;
    }

    /** Does work that has nothing to count, and names it with its time if it takes long. */
    static <T> T during(String phase, Supplier<T> work) {
        Progress progress = start("", 0, phase);
        try {
            return work.get();
        } finally {
            progress.close();
        }
    }

    /** Notes how much is done in all. It never waits for the terminal. */
    @Override
    public void accept(long doneInAll) {
        done = doneInAll;
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            if (drawn) {
                show("");
            }
        }
    }

    private void redrawUntilClosed() {
        try {
            do {
                Thread.sleep(REDRAW_MILLISECONDS);
            } while (redraw(System.nanoTime()));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** The first reading is the first progress reported, so work that is resumed does not count toward the pace. */
    synchronized boolean redraw(long nanoseconds) {
        if (closed) {
            return false;
        }
        Reading now = new Reading(done, nanoseconds);
        if (now.done > (readings.isEmpty() ? 0 : readings.getLast().done)) {
            readings.addLast(now);
            lastAdvance = nanoseconds;
            nextLogSeconds = SECONDS_BEFORE_LOGGING;
        }
        if (readings.size() > PACE_READINGS) {
            readings.removeFirst();
        }
        Reading first = readings.isEmpty() ? now : readings.getFirst();
        Reading last = readings.isEmpty() ? now : readings.getLast();
        double seconds = (last.nanoseconds - first.nanoseconds) / 1e9;
        double waited = (nanoseconds - lastAdvance) / 1e9;
        if (waited >= SECONDS_BEFORE_BUSY) {
            showBusy(now.done, waited);
        } else if (terminal && total > 0) {
            show(ProgressLine.of(unit, now.done, total, last.done - first.done, seconds));
        }
        return true;
    }

    private void showBusy(long doneNow, double seconds) {
        String phase = doneNow == 0 && firstPhase != null
                ? firstPhase
                : ProgressLine.of(unit, doneNow, total, 0, 0) + ", " + WORKING;
        String line = ProgressLine.busy(phase, seconds);
        if (terminal) {
            show(line);
        } else if (seconds >= nextLogSeconds) {
            nextLogSeconds = 2 * seconds;
            err.println(line);
            err.flush();
        }
    }

    private void show(String line) {
        String kind = System.getenv("TERM");
        boolean ansi = kind != null && !kind.equals("dumb");
        err.print(String.format(Locale.ROOT, ansi ? ANSI_LINE : PLAIN_LINE, line));
        err.flush();
        drawn = true;
    }

    /** Java can tell only whether input and output are a terminal. Linux can tell for standard error itself. */
    private static boolean standardErrorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return consoleIsTerminal();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal exists from Java 22 on, and is called there.
    private static boolean consoleIsTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
