package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.formats.text.Version;
import org.splitlink.network.settings.UnsupportedSetupException;

class MainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wroker                        | splitlink: there is no command "wroker"; did you mean worker?
            --verison                     | splitlink: there is no option "--verison"; did you mean --version?
            --debug                       | splitlink: a command is missing; the choices are
            worker --jion 127.0.0.1:1     | splitlink worker: there is no option "--jion"; did you mean --join?
            worker                        | splitlink worker: missing required option: '--join=HOST:PORT'
            certificates --dais=3         | there is no option "--dais"; did you mean --days?
            certificates --days soon      | 'soon' is not a whole number
            certificates --days           | missing required parameter for option '--days'
            certificates --days 0         | --days is 0, but must be from 1 to 36500
            completion a b                | "a" is one argument too many
            """)
    void aMistakeGetsOneLineAndStatus2(String words, String expected) {
        Invocation invocation = Invocation.of((Object[]) words.split(" "));

        assertThat(invocation.err()).contains(expected).hasLineCount(1);
        assertThat(invocation.out()).isEmpty();
        assertThat(invocation.status()).isEqualTo(2);
    }

    @Test
    void aMessageCannotActOnTheTerminal() {
        assertThat(Invocation.of("certificates", "--days", "\033[2J\nx").err())
                .doesNotContain("\033")
                .hasLineCount(1);
    }

    @Test
    void theStackTraceComesOnlyWithDebug() {
        assertThat(Invocation.of("certificates", "--days", "0", "--debug").err())
                .contains("\tat org.splitlink");
        assertThat(Invocation.of("--debug", "certificates", "--days", "0").err())
                .contains("\tat org.splitlink");
    }

    @Test
    void failuresAreFoundInsideTheirWrappers() {
        assertThat(Failure.of(new CompletionException(new UnsupportedSetupException("no channel"))))
                .isEqualTo(new Failure(2, "no channel"));
        assertThat(Failure.of(new UncheckedIOException("a.csv: the disk is full", new IOException("ENOSPC"))))
                .isEqualTo(new Failure(4, "a.csv: the disk is full"));
        assertThat(Failure.of(new UncheckedIOException(new NoSuchFileException("a.csv"))))
                .isEqualTo(new Failure(4, "a.csv: no such file or folder"));
        assertThat(Failure.of(new IllegalStateException("an actor failed", new OutOfMemoryError("Java heap space"))))
                .matches(failure -> failure.status() == 4 && failure.line().contains("JAVA_OPTS=-Xmx"));
        assertThat(Failure.of(new RuntimeException(new ArithmeticException("/ by zero"))))
                .isEqualTo(new Failure(
                        4, "splitlink failed: java.lang.ArithmeticException: / by zero (--debug shows where)"));
    }

    @Test
    void versionAndHelp() {
        assertThat(Invocation.of("--version").out()).startsWith("splitlink " + Version.current());
        assertThat(Invocation.of().status()).isEqualTo(2);
        assertThat(Invocation.of().err()).isEqualTo(Invocation.of("help").out()).contains("worker");
        for (String command : Main.withAllCommands().getSubcommands().keySet()) {
            Invocation help = Invocation.of(command, "--help");
            assertThat(help.out())
                    .startsWith("Usage: splitlink " + command)
                    .isEqualTo(Invocation.of("help", command).out());
            assertThat(help.status()).isZero();
        }
    }
}
