package org.splitlink.report.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.report.Axis;
import org.splitlink.report.Page;
import org.splitlink.report.Plot;
import org.splitlink.report.files.OutputFolder.Mode;

class OutputFolderTest {
    @TempDir
    private Path folder;

    /** Says whether it got the folder, and holds it until it is killed or its input ends. */
    static final class Holder {
        public static void main(String[] arguments) throws IOException {
            try (OutputFolder held = OutputFolder.open(Path.of(arguments[0]), "", Mode.RESUME)) {
                System.out.println("holding " + held.path());
                System.in.read();
            } catch (BadInputException refused) {
                System.out.println("refused");
            }
        }

        private Holder() {}
    }

    @Test
    void aFolderIsLockedAgainstAnotherProcessUntilThatIsKilled() throws Exception {
        Process holder = ChildJvm.of(Holder.class, List.of(), folder).start();
        try (BufferedReader said = holder.inputReader()) {
            assertThat(said.readLine()).startsWith("holding");
            Files.writeString(folder.resolve("result.json"), "theirs");

            for (Mode mode : Mode.values()) {
                assertThatThrownBy(() -> OutputFolder.open(folder, "", mode))
                        .hasMessageContaining("another splitlink command");
            }
            assertThat(folder.resolve("result.json")).hasContent("theirs");
        } finally {
            holder.destroyForcibly().waitFor();
        }
        OutputFolder.open(folder, "", Mode.RESUME).close();
    }

    @Test
    void aRefusalWithinOneProcessDoesNotFreeTheLock() throws Exception {
        try (OutputFolder held = OutputFolder.open(folder, "", Mode.NEW)) {
            assertThatThrownBy(() -> OutputFolder.open(held.path().resolve("."), "", Mode.NEW))
                    .isInstanceOf(BadInputException.class);

            Process other = ChildJvm.of(Holder.class, List.of(), folder).start();
            other.getOutputStream().close();
            assertThat(other.inputReader().readLine()).isEqualTo("refused");
        }
    }

    @Test
    void earlierResultsAreRefusedAndKept() throws IOException {
        Files.writeString(folder.resolve("result.json"), "earlier");

        assertThatThrownBy(() -> OutputFolder.open(folder, "", Mode.NEW))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("result.json", "--overwrite");
        OutputFolder.open(folder, "", Mode.RESUME).close();
        assertThat(folder.resolve("result.json")).hasContent("earlier");
    }

    @Test
    void overwritingRemovesOnlyOurOwnFiles() throws IOException {
        List<String> ours = List.of("result.json", "epochs.csv", "trace.slt", ".result.mat.splitlink-part");
        List<String> theirs =
                List.of("cell.yaml", "users.csv", "covariances.mat", "plots/mine.svg", "notes/result.json");
        for (String name : Stream.concat(ours.stream(), theirs.stream()).toList()) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), name);
        }
        new Page("")
                .plot(new Plot("drawn", "", Axis.linear("x"), Axis.linear("y")))
                .write(folder);
        assertThat(folder.resolve("plots/drawn.svg")).exists();

        OutputFolder.open(folder, "", Mode.OVERWRITE).close();

        assertThat(ours).noneMatch(name -> Files.exists(folder.resolve(name)));
        assertThat(theirs).allMatch(name -> Files.exists(folder.resolve(name)));
        assertThat(folder.resolve("plots").toFile().list()).containsExactly("mine.svg");
    }

    @Test
    void anInputWithTheNameOfAResultStopsTheOverwrite() throws IOException {
        Path input = Files.writeString(folder.resolve("series.csv"), "my users");
        Files.writeString(folder.resolve("result.json"), "earlier");

        assertThatThrownBy(() -> OutputFolder.open(folder, "", Mode.OVERWRITE, List.of(folder.resolve("./series.csv"))))
                .hasMessageContaining("series.csv: is an input");
        assertThat(input).hasContent("my users");
        assertThat(folder.resolve("result.json")).exists();
    }

    @Test
    void aFileInTheWayIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");

        assertThatThrownBy(() -> OutputFolder.open(file.resolve("out"), "", Mode.NEW))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(file + " is a file, not a folder");
    }

    @Test
    void newFoldersAreNumberedOnFromTheHighest() throws IOException {
        Files.createDirectory(folder.resolve("my-cell-041"));

        assertThat(OutputFolder.createNumbered(folder, "../my cell")).isEqualTo(folder.resolve("my-cell-042"));
        assertThat(OutputFolder.createNumbered(folder, "")).isEqualTo(folder.resolve("run-001"));
    }

    @Test
    void aFailedWriteKeepsTheOldFileAndSaysWhy() throws IOException {
        Path file = Files.writeString(folder.resolve("result.json"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 17]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage(file + ": cannot be written: the disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("result.json");
    }
}
