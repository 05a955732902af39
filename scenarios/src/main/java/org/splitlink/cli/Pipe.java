package org.splitlink.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Long output that stops, without a word, when its reader does, as {@code head} will. */
final class Pipe extends Writer {
    private static final int BUFFER_CHARACTERS = 1 << 15;

    private final PrintWriter out;

    interface Content {
        void writeTo(Writer text) throws IOException;
    }

    private Pipe(PrintWriter out) {
        this.out = out;
    }

    static void write(PrintWriter out, Content content) throws IOException {
        Writer buffered = new BufferedWriter(new Pipe(out), BUFFER_CHARACTERS);
        try {
            content.writeTo(buffered);
            buffered.flush();
        } catch (IOException | UncheckedIOException failure) {
            // Main tells a reader who has gone from a full disk.
            if (!out.checkError()) {
                throw failure;
            }
        }
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        flush();
        out.write(text, offset, length);
    }

    @Override
    public void flush() throws IOException {
        if (out.checkError()) {
            throw new IOException("standard output is closed");
        }
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
