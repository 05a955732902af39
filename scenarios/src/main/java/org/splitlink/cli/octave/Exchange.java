package org.splitlink.cli.octave;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.TextFile;

/** The messages and files of one request. */
final class Exchange {
    private final Path folder;
    private final PrintStream out;
    private final Semaphore answers = new Semaphore(0);
    private volatile boolean cancelled;
    private volatile String progress = "0 0";

    Exchange(Path folder, PrintStream out) {
        this.folder = folder;
        this.out = out;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    JsonNode read(String name) {
        return Document.parse(TextFile.read(file(name))).json();
    }

    /** The mark tells it from what Java itself prints. Octave returns a line only once it sees a character after it. */
    void say(String message) {
        out.writeBytes(("splitlink> " + message.replaceAll("[\r\n]", " ") + "\n ").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    void warn(String warning) {
        say("warning " + warning);
    }

    void progressed(long done, long total) {
        progress = done + " " + total;
    }

    void tick() {
        say("tick " + progress);
    }

    /** Waits until the session has written its answer. The caller holds this object's lock while it uses the files. */
    void ask(String call) {
        if (!cancelled) {
            say(call);
            answers.acquireUninterruptibly();
        }
        if (cancelled) {
            throw new CancellationException();
        }
    }

    void answered() {
        answers.release();
    }

    void cancel() {
        cancelled = true;
        answers.release();
    }

    boolean cancelled() {
        return cancelled;
    }
}
