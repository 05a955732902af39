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
import org.jspecify.annotations.Nullable;

/** A progress bar with the time left, on standard error if that is a terminal. It leaves no trace when closed. */
public final class Progress implements AutoCloseable, LongConsumer {
    private static final long REDRAW_MILLISECONDS = 100;

    /** The pace is that of the last 100 redraws that saw progress, so warming up soon stops counting. */
    private static final int PACE_READINGS = 100;

    /** Line wrapping is off while the bar is drawn, so that a narrow window cuts it short instead of scrolling. */
    private static final String ANSI_LINE = "\r\033[?7l%s\033[K\033[?7h";

    private static final String PLAIN_LINE = "\r%-79s\r";

    private record Reading(long done, long nanoseconds) {}

    private final String unit;
    private final long total;
    private final @Nullable PrintStream terminal;
    private final Deque<Reading> readings = new ArrayDeque<>();
    private volatile long done;
    private boolean closed;

    private Progress(String unit, long total, @Nullable PrintStream terminal) {
        this.unit = unit;
        this.total = total;
        this.terminal = terminal;
    }

    /** Shows an empty bar. The unit is what is counted, in the plural. */
    public static Progress start(String unit, long total) {
        return start(unit, total, standardErrorIsTerminal() ? System.err : null);
    }

    static Progress start(String unit, long total, @Nullable PrintStream terminal) {
        Progress progress = new Progress(unit, total, terminal);
        if (terminal != null) {
            progress.redraw();
            Thread painter = new Thread(progress::redrawUntilClosed, "progress");
            painter.setDaemon(true);
            painter.start();
        }
        return progress;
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
            show("");
        }
    }

    private void redrawUntilClosed() {
        try {
            do {
                Thread.sleep(REDRAW_MILLISECONDS);
            } while (redraw());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** The first reading is the first progress reported, so work that is resumed does not count toward the pace. */
    synchronized boolean redraw() {
        if (closed) {
            return false;
        }
        Reading now = new Reading(done, System.nanoTime());
        if (now.done > (readings.isEmpty() ? 0 : readings.getLast().done)) {
            readings.addLast(now);
        }
        if (readings.size() > PACE_READINGS) {
            readings.removeFirst();
        }
        Reading first = readings.isEmpty() ? now : readings.getFirst();
        Reading last = readings.isEmpty() ? now : readings.getLast();
        double seconds = (last.nanoseconds - first.nanoseconds) / 1e9;
        show(ProgressLine.of(unit, now.done, total, last.done - first.done, seconds));
        return true;
    }

    private void show(String line) {
        if (terminal != null) {
            String kind = System.getenv("TERM");
            boolean ansi = kind != null && !kind.equals("dumb");
            terminal.print(String.format(Locale.ROOT, ansi ? ANSI_LINE : PLAIN_LINE, line));
            terminal.flush();
        }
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
