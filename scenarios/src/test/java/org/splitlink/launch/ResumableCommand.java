package org.splitlink.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.splitlink.cli.Invocation;
import org.splitlink.cli.Main;
import org.splitlink.report.files.ChildJvm;

/** A command with {@code --resume --out out}, which is started again and again, and ended in the ways real ones are. */
final class ResumableCommand implements AutoCloseable {
    private static final String NAME = "command";

    private final Shell shell;
    private final String line;
    private Process process;

    ResumableCommand(Path folder, Object... arguments) {
        shell = new Shell(folder);
        // The JVM's own performance file would count against a limit on file size.
        line = ChildJvm.of(Main.class, List.of("-XX:-UsePerfData"), arguments).command().stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "exec ", " --resume --out out"));
    }

    ResumableCommand start() throws IOException {
        process = shell.start(NAME, line);
        return this;
    }

    /** A write past this size fails, as it does on a full disk. */
    ResumableCommand startWithRoomFor(long bytesInAFile) throws IOException {
        process = shell.start(NAME, "ulimit -f " + bytesInAFile / 512 + "; " + line);
        return this;
    }

    ResumableCommand await(Callable<Boolean> moment) throws Exception {
        shell.await(NAME, process, moment);
        return this;
    }

    String err() throws IOException {
        return shell.read(NAME + ".err");
    }

    void kill() throws InterruptedException {
        assertThat(process.destroyForcibly().waitFor()).as("ended by SIGKILL").isEqualTo(128 + 9);
    }

    /** SIGTERM, which takes the path of Ctrl-C's SIGINT and is not ignored when the tests run in the background. */
    Invocation interrupt() throws IOException, InterruptedException {
        process.toHandle().destroy();
        return finish();
    }

    Invocation finish() throws IOException, InterruptedException {
        return shell.finish(NAME, process);
    }

    void succeed() throws IOException, InterruptedException {
        Invocation done = finish();
        assertThat(done.status()).as(done.err()).isZero();
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly();
        }
    }
}
