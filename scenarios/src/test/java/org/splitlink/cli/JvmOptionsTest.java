package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JvmOptionsTest {
    /** A kernel that the options miss gives the right results, but stays slow for seconds. */
    @Test
    void theyNameEveryClassOfVectorKernels() throws IOException {
        Path sources = Invocation.ROOT.resolve("sim-core/src/main/java");
        List<String> kernels;
        try (Stream<Path> files = Files.walk(sources)) {
            kernels = files.filter(file -> file.getFileName().toString().startsWith("Vector"))
                    .map(file -> sources.relativize(file)
                            .toString()
                            .replace('\\', '/')
                            .replace(".java", ".*"))
                    .toList();
        }
        assertThat(kernels).isNotEmpty();

        List<String> options = Files.readAllLines(Invocation.ROOT.resolve("scenarios/src/main/dist/lib/jvm.options"));
        for (String command : List.of("CompileThresholdScaling", "BackgroundCompilation", "dontinline")) {
            assertThat(options)
                    .filteredOn(line -> line.startsWith("-XX:CompileCommand=" + command + ",org/splitlink/"))
                    .map(line -> line.split(",", -1)[1])
                    .as(command)
                    .containsExactlyInAnyOrderElementsOf(kernels);
        }
    }
}
