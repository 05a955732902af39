package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.release.Released;

/** A run of 45 blocks is resumed at block 20, after something has happened to its trace. */
class LossOnResumingTest {
    @TempDir
    Path out;

    private Path trace;
    private byte[] bytes;

    @BeforeEach
    void copyTheRun() throws IOException {
        Released.copyHalf("timeline", out);
        trace = out.resolve("trace.slt");
        bytes = Files.readAllBytes(trace);
    }

    @Test
    void withoutItsTraceItGoesOnUntraced() throws IOException {
        Files.delete(trace);

        assertThat(resume()).contains("trace.slt is gone, so the run goes on without a trace");
        assertThat(trace).doesNotExist();
        assertThat(resume()).doesNotContain("trace.slt");
    }

    @Test
    void askedForAnotherTraceItStartsOneAtTheCheckpoint() throws IOException {
        Files.delete(trace);

        assertThat(resume("--trace=full")).contains("a new trace starts at block 20");
        assertThat(resume("--trace=full")).doesNotContain("trace.slt");
        assertTracedFromTheCheckpoint();
    }

    @Test
    void anIntactTraceGivesNoWarning() throws IOException {
        assertThat(resume()).doesNotContain("trace.slt");
    }

    /** In the preamble, the head of the first record, the header and the chunks. */
    @ParameterizedTest
    @ValueSource(ints = {2, 20, 200, 1500})
    void aFlippedByteGivesAWarning(int offset) throws IOException {
        bytes[offset] ^= 0x55;
        Files.write(trace, bytes);

        assertThat(resume()).containsPattern("warning: .*trace\\.slt.*block 20");
        assertTracedFromTheCheckpoint();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 1500})
    void aTraceThatIsCutOffGivesAWarningOnce(int length) throws IOException {
        Files.write(trace, Arrays.copyOf(bytes, length));

        assertThat(resume()).containsPattern("warning: .*trace\\.slt.*block 20");
        assertThat(resume()).doesNotContain("trace.slt");
        assertTracedFromTheCheckpoint();
    }

    @Test
    void aFileThatIsNoTraceIsKept() throws IOException {
        Files.writeString(trace, "some notes that were saved under the wrong name");

        assertThat(resume()).contains("kept as trace.slt.damaged");
        assertThat(out.resolve("trace.slt.damaged")).hasContent("some notes that were saved under the wrong name");
    }

    private String resume(String... options) throws IOException {
        String[] words = Arrays.copyOf(options, options.length + 1);
        words[options.length] = "--resume";
        String err = Released.repeat("timeline", out, words).err();
        Released.assertResults("timeline", out);
        return err;
    }

    private void assertTracedFromTheCheckpoint() {
        assertThat(Invocation.of("trace", "show", out, "--json", "--type=pilot", "--blocks=20:")
                        .out())
                .contains("\"block\":20,", "\"block\":44,");
    }
}
