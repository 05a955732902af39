package org.splitlink.phy.coding;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds Sionna's reference data, which lies beside the repository. A test that needs it is skipped without it. */
public final class Sionna {
    private Sionna() {}

    public static Path file(String name) {
        Path file = Path.of(System.getProperty("splitlink.root"), "..", "shared", "nr", name);
        assumeTrue(Files.exists(file), () -> file + " is absent");
        return file;
    }
}
