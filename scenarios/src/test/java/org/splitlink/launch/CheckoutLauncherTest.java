package org.splitlink.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;

/** When ./splitlink builds. Maven and the installed launcher are stand-ins that report their calls. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
    private static final String LAUNCH = "PATH=$HOME/tools:$PATH ./link 'two words' '*'";

    private Shell shell;

    @BeforeEach
    void makeCheckout(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        shell.output("""
                mkdir -p tools "a checkout/scenarios/src/main/dist/bin" "a checkout/scenarios/src/main/dist/lib"
                cat > tools/mvn <<'END'
                #!/bin/sh
                echo built >> "$HOME/builds"
                echo "words from Maven"
                sleep 0.3
                if grep -q broken scenarios/src/main/source; then exit 1; fi
                mkdir -p scenarios/target/launcher/lib
                touch scenarios/target/launcher/lib/library.jar
                cp scenarios/src/main/source scenarios/target/launcher/splitlink.jar
                END
                chmod +x tools/mvn
                ln -s "a checkout/splitlink" link
                cd "a checkout"
                cp "$ROOT/splitlink" .
                echo first > scenarios/src/main/source
                echo 'cat "${0%/*}/../lib/splitlink.jar"; printf "<%s>" "$@"' > scenarios/src/main/dist/bin/splitlink
                """);
    }

    @Test
    void twoAtOnceBuildOnceAndKeepStandardOutputClean() throws Exception {
        Process one = shell.start("one", LAUNCH);
        Process other = shell.start("other", LAUNCH);

        List<Invocation> both = List.of(shell.finish("one", one), shell.finish("other", other));

        assertThat(both).extracting(Invocation::out).containsOnly("first\n<two words><*>");
        assertThat(both)
                .filteredOn(launch -> launch.err().contains("words from Maven"))
                .hasSize(1);
        assertThat(shell.run(LAUNCH).err()).isEmpty();
        assertThat(shell.read("builds")).hasLineCount(1);
    }

    @Test
    void aChangeIsBuiltWhateverItsDateAndAFailedBuildRunsNothing() throws Exception {
        String edit =
                "f='a checkout/scenarios/src/main/source'; echo %s > \"$f\"; touch -t 200101010000 \"$f\"; " + LAUNCH;
        shell.output(LAUNCH);

        assertThat(shell.output(edit.formatted("second"))).startsWith("second");

        Invocation broken = shell.run(edit.formatted("broken"));
        assertThat(broken.status()).isEqualTo(4);
        assertThat(broken.out()).isEmpty();
        assertThat(broken.err()).endsWith("splitlink: the build failed\n");
    }
}
