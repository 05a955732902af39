package org.splitlink.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.splitlink.cli.Invocation;

/** The samples that version 1.0.0 wrote, and today's commands on their inputs. */
public final class Released {
    static final Path SAMPLES = Invocation.ROOT.resolve("scenarios/src/test/resources/release-1.0.0");

    private static final int INCONCLUSIVE = 3;

    private Released() {}

    static Path whole(String name) {
        return SAMPLES.resolve("whole").resolve(name);
    }

    static Path half(String name) {
        return SAMPLES.resolve("half").resolve(name);
    }

    /** Fills a folder with the half-finished work of that name. */
    public static void copyHalf(String name, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(half(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    /** The command that made the sample of that name. */
    public static Invocation attempt(String name, Path out, String... options) {
        Stream<Object> command = switch (name) {
            case "sweep" -> Stream.of(name, SAMPLES.resolve("study.yaml"));
            case "validate", "bounds" -> Stream.of(name, SAMPLES.resolve("gaussian.yaml"));
            default -> Stream.of("run", SAMPLES.resolve(name + ".yaml"));
        };
        return Invocation.of(
                Stream.of(command, Stream.of("--no-report", "--threads=2", "--out", out), Stream.of(options))
                        .flatMap(words -> words)
                        .toArray());
    }

    /** The same, which must end as it did then. */
    public static Invocation repeat(String name, Path out, String... options) {
        Invocation command = attempt(name, out, options);
        assertThat(command.status()).as(command.err()).isEqualTo(name.equals("validate") ? INCONCLUSIVE : 0);
        return command;
    }

    /** The folder has every field of the whole sample's JSON and CSV files. */
    public static void assertResults(String name, Path out) throws IOException {
        Fields.of(name).assertTextFiles(whole(name), out);
    }

    static Invocation succeeds(Object... arguments) {
        Invocation command = Invocation.of(arguments);
        assertThat(command.status()).as(command.err()).isZero();
        return command;
    }
}
