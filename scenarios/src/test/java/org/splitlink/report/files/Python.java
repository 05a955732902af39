package org.splitlink.report.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.splitlink.traces.format.Chromium;

/** Runs a script with NumPy and SciPy, the readers that our files must suit. Skips the test where they are absent. */
public final class Python {
    private static final int MISSING = 77;
    private static final String PRELUDE = """
            import csv, json, math, sys
            try:
                import numpy as np, scipy.io
            except ImportError:
                sys.exit(77)
            """;

    private Python() {}

    /** Fails the test if the script fails. */
    public static void check(Path folder, String script) throws IOException, InterruptedException {
        // Debian's packages serve its own Python, which need not be the first on the PATH.
        for (String interpreter : List.of("python3", "/usr/bin/python3")) {
            if (Chromium.onPath(interpreter).isEmpty()) {
                continue;
            }
            Process python = new ProcessBuilder(interpreter, "-X", "utf8", "-")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            try (OutputStream in = python.getOutputStream()) {
                in.write((PRELUDE + script).getBytes(StandardCharsets.UTF_8));
            }
            String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (python.waitFor() != MISSING) {
                assertThat(python.exitValue()).as(output).isZero();
                return;
            }
        }
        abort("no Python has the modules that the script imports");
    }
}
