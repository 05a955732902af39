package org.splitlink.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarmUpTest {
    /** The launcher ignores a failure, which would only leave classes out of its archive. */
    @Test
    void everyRehearsedCommandSucceeds(@TempDir Path folder) throws Exception {
        assertEquals(0, WarmUp.perform(folder));
    }
}
