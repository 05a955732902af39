package org.splitlink.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.splitlink.cli.Invocation;

/** Runs scripts with sh, as a user would: in a folder of their own, in the C locale, and on the JVM of the tests. */
record Shell(Path folder) {
    private static final int PATIENCE_SECONDS = 900;

    /** Starts a script whose output goes to NAME.out and NAME.err in the folder. */
    Process start(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".sh"), "set -e\n" + script);
        ProcessBuilder builder = new ProcessBuilder("sh", file.toString())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(name + ".out").toFile())
                .redirectError(folder.resolve(name + ".err").toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("LANG", "C");
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("ROOT", Invocation.ROOT.toString());
        return builder.start();
    }

    Invocation finish(String name, Process process) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as("%s ends", name)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Invocation(process.exitValue(), read(name + ".out"), read(name + ".err"));
    }

    /** Waits for something that a process must bring about before it ends. */
    void await(String name, Process process, Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            if (process.waitFor(2, TimeUnit.MILLISECONDS)) {
                assertThat(condition.call())
                        .as("%s ended early: %s", name, read(name + ".err"))
                        .isTrue();
            }
        }
    }

    Invocation run(String script) throws IOException, InterruptedException {
        return finish("script", start("script", script));
    }

    /** Runs a script that must succeed, and gives its standard output. */
    String output(String script) throws IOException, InterruptedException {
        Invocation done = run(script);
        assertThat(done.status()).as(done.err()).isZero();
        return done.out();
    }

    /** Unpacks the build's zip, or skips the test on a machine that cannot. */
    void unzipInto(String name) throws IOException, InterruptedException {
        assumeTrue(run("command -v unzip").status() == 0, "needs unzip");
        output("unzip -q \"$ROOT/scenarios/target/splitlink.zip\" -d '" + name + "'");
    }

    String read(String file) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(file)), StandardCharsets.UTF_8);
    }
}
