package org.splitlink.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.splitlink.formats.text.Terminal;

/** Lines for the user that may hold text from a file or from another machine. */
final class Notices {
    private Notices() {}

    static Consumer<String> to(PrintWriter writer) {
        return line -> {
            writer.println(Terminal.plain(line));
            writer.flush();
        };
    }
}
