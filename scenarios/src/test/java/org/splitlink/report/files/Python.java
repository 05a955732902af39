package org.splitlink.report.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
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
        assumeTrue(Chromium.onPath("python3").isPresent(), "python3 is not on PATH");
        Process python = new ProcessBuilder("python3", "-X", "utf8", "-")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = python.getOutputStream()) {
            in.write((PRELUDE + script).getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assumeTrue(python.waitFor() != MISSING, "NumPy or SciPy is not installed");
        assertThat(python.exitValue()).as(output).isZero();
    }
}
