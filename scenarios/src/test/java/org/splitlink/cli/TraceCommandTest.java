package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.traces.format.Frames;
import org.splitlink.traces.format.TraceFiles;

/** The trace commands on a made-up trace whose every value is known. */
class TraceCommandTest {
    private static final String ODD = "=2+3,\u001b[31m";
    private static final List<String> USERS = List.of("ue1", ODD);

    @TempDir
    Path dir;

    private Path run;

    @BeforeEach
    void writeTrace() {
        run = Frames.write(dir.resolve("run"), USERS, 100, 20, true, true);
    }

    @Test
    void showsJsonLinesWithTheFixedFieldsAndExactValues() throws IOException {
        Invocation shown = Invocation.of(
                "trace", "show", run, "--json", "--blocks", "41:43", "--actor", "ue1", "--type", "downlink-symbols");
        assertThat(shown.status()).isZero();
        assertThat(shown.out())
                .hasLineCount(2)
                .startsWith(
                        "{\"block\":41,\"time\":824,\"from\":\"channel\",\"to\":\"ue1\",\"type\":\"downlink-symbols\",");
        JsonNode first = new ObjectMapper().readTree(shown.out());
        assertThat(first.get("received_power").floatValue()).isEqualTo(Frames.values("ue1r", 41, 1, 1)[0]);
        assertThat(first.at("/payloads/samples/imaginary/3").floatValue())
                .isEqualTo(Frames.values("ue1", 41, 1, 32)[7]);
        assertThat(Invocation.of("trace", "show", run, "--json", "--no-payloads")
                        .out())
                .hasLineCount(820)
                .doesNotContain("payloads", "NaN");
    }

    @Test
    void namesNeverActOnTheTerminal() {
        for (String command : List.of("show", "summary")) {
            assertThat(Invocation.of("trace", command, run).out())
                    .contains("=2+3,\\u001b[31m")
                    .doesNotContain("\u001b");
        }
    }

    @Test
    void stopsSoonAfterItsReaderHasGone() {
        AtomicLong writes = new AtomicLong();
        Writer closed = new StringWriter() {
            @Override
            public void write(char[] text, int offset, int length) {
                writes.incrementAndGet();
            }
        };
        PrintWriter broken = new PrintWriter(closed) {
            @Override
            public boolean checkError() {
                return writes.get() > 0;
            }
        };
        StringWriter err = new StringWriter();
        assertThat(Main.execute(broken, new PrintWriter(err), "trace", "show", run.toString(), "--json"))
                .isZero();
        assertThat(err.toString()).isEmpty();
        assertThat(writes.get()).isEqualTo(1);
    }

    @Test
    void summarisesCountsWorstBlocksAndFailures() throws IOException {
        float[] sinr = Frames.values("ue1s", 0, 100, 1);
        int worst = IntStream.range(0, 100)
                .boxed()
                .min(Comparator.comparing(block -> sinr[block]))
                .orElseThrow();
        assertThat(Invocation.of("trace", "summary", run).out())
                .containsPattern("pilot +200\\R")
                .containsPattern("ue1 +private +\\S+ +\\S+ +" + worst + " ")
                .containsPattern("31m +private +10 +3 +29 ");
        JsonNode json = new ObjectMapper()
                .readTree(Invocation.of("trace", "summary", run, "--json", "--actor=ue1", "--type=report")
                        .out());
        assertThat(json.at("/groups/0/private_sinr/mean").asDouble())
                .isCloseTo(
                        IntStream.range(0, 100)
                                .mapToDouble(block -> sinr[block])
                                .average()
                                .orElseThrow(),
                        within(1e-6));
        assertThat(json.at("/scenario/seed").asInt()).isEqualTo(7);
    }

    @Test
    void diffTellsEqualFromDifferentAndFromShorter() {
        Invocation same =
                Invocation.of("trace", "diff", run, Frames.write(dir.resolve("same"), USERS, 100, 7, false, false));
        assertThat(same.status()).isZero();
        assertThat(same.out()).contains("only figures are compared", "agree in all 820 messages");

        Invocation other = Invocation.of(
                "trace", "diff", run, Frames.write(dir.resolve("other"), List.of("ue1", "ue2"), 100, 7, true, false));
        assertThat(other.status()).isEqualTo(1);
        assertThat(other.out()).contains("part in block 0, after 1 equal", "pilot from ue2");

        Path shorter = Frames.write(dir.resolve("short"), USERS, 60, 7, true, false);
        Invocation prefix = Invocation.of("trace", "diff", run, shorter);
        assertThat(prefix.status()).isEqualTo(1);
        assertThat(prefix.out()).contains("only one of them holds block 60");
        assertThat(Invocation.of("trace", "diff", run, shorter, "--blocks", ":60")
                        .status())
                .isZero();
    }

    @Test
    void exportsCsvInWhichNamesStayText() throws IOException {
        assertThat(Invocation.of("trace", "export", run, "--failed").out().strip())
                .isEqualTo(run.resolve("trace.csv").toString());
        assertThat(Files.readAllLines(run.resolve("trace.csv")))
                .hasSize(4)
                .startsWith(
                        "block,time,from,to,type,stream,crc_ok,iterations",
                        "29,599,\"'" + ODD + "\",statistics,decode,private,0,");
        List<String> samples = Invocation.of(
                        "trace", "export", run, "--payload=samples", "--blocks=5", "--actor=ue1", "--out=-")
                .out()
                .lines()
                .toList();
        assertThat(samples).hasSize(17);
        assertThat(samples.get(3)).startsWith("5,104,channel,ue1,downlink-symbols,,0,2,");
        assertThat(Float.parseFloat(samples.get(3).split(",", -1)[9])).isEqualTo(Frames.values("ue1", 5, 1, 32)[5]);
    }

    @Test
    void aJsonFileNameChoosesPerfetto() throws IOException {
        Path file = dir.resolve("events.json");
        assertThat(Invocation.of("trace", "export", run, "--out", file).status())
                .isZero();
        assertThat(new ObjectMapper().readTree(file.toFile()).get("traceEvents").size())
                .isGreaterThan(2 * 820);
    }

    @Test
    void damageIsReportedOnceAndTheRestIsShown() throws IOException {
        Path stream = run.resolve(TraceFiles.STREAM);
        byte[] bytes = Files.readAllBytes(stream);
        bytes[bytes.length / 2] ^= 1;
        Files.write(stream, bytes);
        Invocation shown = Invocation.of("trace", "show", run, "--json");
        assertThat(shown.status()).isEqualTo(2);
        assertThat(shown.err()).hasLineCount(1).contains("damaged at byte", "(blocks 40:60)");
        assertThat(shown.out()).hasLineCount(820 - 164);
        assertThat(Invocation.of("trace", "summary", run).status()).isEqualTo(2);
        assertThat(Invocation.of("trace", "diff", run, run).status()).isEqualTo(2);
        assertThat(Invocation.of("trace", "view", run).err()).hasLineCount(1);
    }

    @Test
    void aCutOffTraceIsShownWithANote() throws IOException {
        Path stream = run.resolve(TraceFiles.STREAM);
        Files.write(stream, Arrays.copyOf(Files.readAllBytes(stream), (int) Files.size(stream) / 2));
        Invocation shown = Invocation.of("trace", "show", run, "--json");
        assertThat(shown.status()).isZero();
        assertThat(shown.err()).contains("cut off", "blocks 0:40");
        assertThat(shown.out()).hasLineCount(328);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            show   | --blocks=9:3            | ends before it starts
            show   | --actor=ue11            | did you mean ue1?
            show   | --type=pilots           | did you mean pilot?
            view   | --at=100                | no block 100
            export | --payload=sample        | did you mean samples?
            export | --out=RUN/trace.slt     | the run's own files
            view   | --out=RUN               | is not a file
            view   | --out=RUN/none/one.html | folder that does not exist
            """)
    void refusesBadOptions(String command, String option, String cause) {
        Invocation refused = Invocation.of("trace", command, run, option.replace("RUN", run.toString()));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
        assertThat(Frames.describe(run)).hasSize(820);
    }

    @Test
    void aFolderWithoutATraceSaysHowToGetOne() {
        Invocation refused = Invocation.of("trace", "show", dir);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).hasLineCount(1).contains("--trace", "trace replay");
    }

    @Test
    void suggestedCommandsQuoteThePath() {
        assertThat(TraceViewCommand.shellWord("results/run-1")).isEqualTo("results/run-1");
        assertThat(TraceViewCommand.shellWord("-it's $HOME")).isEqualTo("'./-it'\\''s $HOME'");
    }
}
