package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.report.files.Python;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.Chromium;
import org.splitlink.traces.format.Frames;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;

/** What the trace of a real run promises. */
class TracedRunTest {
    private static final int BLOCKS = 70;
    private static final List<String> USERS = List.of("near", "far");
    private static final String CELL = """
            blocks: 70
            array: {antennas: 16}
            coherence: {samples: 60, pilot_samples: 4}
            power: {downlink_dbm: 30}
            users:
              - {name: near, gain_db: -100, cluster_angles_deg: [-20, 3]}
              - {name: far, gain_db: -106, cluster_angles_deg: [10, 40]}
            scheme: {allocation: fixed, common_share: 0.6, private_shares: [0.2, 0.2]}
            link: {frame_blocks: 20}
            """;

    @TempDir
    static Path dir;

    private static Path full;

    @BeforeAll
    static void runWithAFullTrace() throws IOException {
        Files.writeString(dir.resolve("cell.yaml"), CELL);
        full = run("full", "--trace=full", "--threads=1");
    }

    @Test
    void eachUsersMessagesComeInCausalOrderInEveryBlock() throws IOException {
        List<JsonNode> messages = shown(full);
        assertThat(messages).extracting(message -> message.get("time").asLong()).isSorted();
        assertThat(messages)
                .allMatch(message -> message.get("time").asLong() / 60
                        == message.get("block").asLong());
        List<String> order = List.of("pilot", "estimate", "downlink-symbols", "report");
        for (String user : USERS) {
            List<String> seen = messages.stream()
                    .filter(message -> Stream.of("from", "to", "user")
                            .anyMatch(key -> message.path(key).asText().equals(user)))
                    .filter(message -> order.contains(message.get("type").asText()))
                    .map(message ->
                            message.get("block") + " " + message.get("type").asText())
                    .toList();
            assertThat(seen)
                    .isEqualTo(IntStream.range(0, BLOCKS)
                            .boxed()
                            .flatMap(block -> order.stream().map(type -> block + " " + type))
                            .toList());
        }
    }

    @Test
    void theTraceIsTheSameAtAnyThreadCount() {
        assertThat(Frames.describe(run("threads", "--trace=full", "--threads=5")))
                .isEqualTo(Frames.describe(full));
    }

    @Test
    void tracingLeavesTheFingerprintUnchanged() throws IOException {
        JsonNode untraced = result(run("untraced")).get("fingerprint");
        Path figures = run("figures", "--trace");
        assertThat(untraced.asText()).isNotEmpty();
        assertThat(result(figures).get("fingerprint")).isEqualTo(untraced);
        assertThat(result(full).get("fingerprint")).isEqualTo(untraced);
        assertThat(Invocation.of("trace", "diff", figures, full).status()).isZero();
    }

    @Test
    void aReplayAndALimitedRecordingAreSlicesOfTheWholeTrace() {
        Path limited = run("limited", "--trace=full", "--trace-blocks=33:47");
        Path replay = dir.resolve("replay");
        assertThat(Invocation.of("trace", "replay", limited, "--blocks=33:47", "--out", replay)
                        .status())
                .isZero();
        try (Trace whole = Trace.open(full)) {
            List<String> slice = Frames.describe(whole, Query.ALL.in(new BlockRange(33, 47)));
            assertThat(Frames.describe(limited)).isNotEmpty().isEqualTo(slice);
            assertThat(Frames.describe(replay)).isEqualTo(slice);
        }
    }

    @Test
    void diffFindsTheBlockAtWhichATimelineActs() {
        Path changed = run("changed", "--trace=full", "--set", "timeline=[{block: 40, set: {power.downlink_dbm: 20}}]");
        Invocation diff = Invocation.of("trace", "diff", full, changed);
        assertThat(diff.status()).isEqualTo(1);
        assertThat(diff.out()).contains("timeline", "part in block 40", "event from clock");
    }

    @Test
    void joinsLeavesAndAcknowledgementsAppear() throws IOException {
        Path run = run(
                "visited",
                "--trace",
                "--set=scheme={allocation: max-min}",
                "--set=link.feedback.harq=true",
                "--set=timeline=[{block: 20, join: {name: guest, x_m: 60, y_m: 5}}, {block: 60, leave: guest}]");

        List<JsonNode> events = shown(run, "--type=event");
        assertThat(events).extracting(event -> event.get("block").asInt()).containsExactly(20, 60);
        assertThat(events.get(0).get("event").asText()).contains("guest", "join");
        assertThat(events.get(1).get("event").asText()).contains("guest", "leave");
        assertThat(shown(run, "--type=pilot", "--actor=guest"))
                .extracting(pilot -> pilot.get("block").asInt())
                .isEqualTo(IntStream.range(20, 60).boxed().toList());
        assertThat(outcomes(run, "acknowledgement", "ok"))
                .anyMatch(outcome -> outcome.startsWith("39 guest"))
                .isEqualTo(outcomes(run, "decode", "crc_ok"));
    }

    private static List<String> outcomes(Path run, String type, String figure) throws IOException {
        return shown(run, "--type=" + type).stream()
                .map(message -> message.get("block") + " " + message.get("from").asText() + " " + message.get("stream")
                        + " " + message.required(figure))
                .toList();
    }

    @Test
    void thePythonReaderGetsTheMeasuredSinrsFromAFullTrace() throws Exception {
        assumeTrue(Chromium.onPath("zstd").isPresent(), "zstd is not on PATH");
        Files.copy(Invocation.ROOT.resolve("traces/scripts/read_trace.py"), dir.resolve("read_trace.py"));
        Python.check(dir, """
                from read_trace import read
                header, series = read('full')
                assert header['users'] == ['near', 'far'] and header['scenario']['blocks'] == 70
                for k, user in enumerate(json.load(open('full/result.json'))['users']):
                    y = series['report', user['name'], 'statistics']['cancelled'][:, 0].astype(complex)
                    s = series['transmission', 'bs', 'channel']['symbols'][:, k].astype(complex)
                    wanted = abs(np.vdot(s, y)) ** 2 / np.vdot(s, s).real
                    assert np.isclose(wanted / (np.vdot(y, y).real - wanted), user['private']['measured_sinr'], 1e-5)
                assert list(read('full', 33, 36)[1]['pilot', 'far', 'channel']['block']) == [33, 34, 35]
                """);
    }

    /** From the samples and the symbols sent: the cancelling is done again too, not taken from the trace. */
    @ParameterizedTest
    @CsvSource({"mean-gain, coded", "data-aided, gaussian"})
    void theMeasuredSinrsFollowFromAFullTraceAlone(String sic, String symbols) throws IOException {
        Path run = run(sic, "--trace=full", "--set=scheme.sic=" + sic, "--set=link.symbols=" + symbols);
        try (Trace trace = Trace.open(run)) {
            for (int user = 0; user < USERS.size(); user++) {
                Sums common = new Sums();
                Sums own = new Sums();
                for (int block = 0; block < BLOCKS; block++) {
                    Map<String, float[]> signals = signalsOf(trace, USERS.get(user), block);
                    float[] samples = signals.get("samples");
                    float[] commonSymbols = row(signals.get("symbols"), USERS.size(), samples.length);
                    double[] gain = sic.equals("mean-gain")
                            ? new double[] {signals.get("gains")[0], signals.get("gains")[1]}
                            : new Sums().add(samples, commonSymbols).gain();
                    common.add(samples, commonSymbols);
                    own.add(minus(samples, gain, commonSymbols), row(signals.get("symbols"), user, samples.length));
                }
                JsonNode reported = result(run).get("users").get(user);
                assertThat(common.sinr())
                        .isCloseTo(reported.at("/common/measured_sinr").asDouble(), withinPercentage(1e-3));
                assertThat(own.sinr())
                        .isCloseTo(reported.at("/private/measured_sinr").asDouble(), withinPercentage(1e-3));
            }
        }
    }

    /** Σ y·s*, Σ |y|² and Σ |s|². */
    private static final class Sums {
        double real;
        double imaginary;
        double received;
        double sent;

        Sums add(float[] y, float[] s) {
            for (int i = 0; i < y.length; i += 2) {
                real += (double) y[i] * s[i] + (double) y[i + 1] * s[i + 1];
                imaginary += (double) y[i + 1] * s[i] - (double) y[i] * s[i + 1];
                received += (double) y[i] * y[i] + (double) y[i + 1] * y[i + 1];
                sent += (double) s[i] * s[i] + (double) s[i + 1] * s[i + 1];
            }
            return this;
        }

        double[] gain() {
            return new double[] {real / sent, imaginary / sent};
        }

        double sinr() {
            double wanted = (real * real + imaginary * imaginary) / sent;
            return wanted / (received - wanted);
        }
    }

    private static float[] minus(float[] y, double[] gain, float[] s) {
        float[] rest = new float[y.length];
        for (int i = 0; i < y.length; i += 2) {
            rest[i] = (float) (y[i] - gain[0] * s[i] + gain[1] * s[i + 1]);
            rest[i + 1] = (float) (y[i + 1] - gain[0] * s[i + 1] - gain[1] * s[i]);
        }
        return rest;
    }

    private static float[] row(float[] matrix, int row, int floats) {
        return Arrays.copyOfRange(matrix, row * floats, (row + 1) * floats);
    }

    private static Map<String, float[]> signalsOf(Trace trace, String user, int block) {
        Map<String, float[]> signals = new HashMap<>();
        for (Message message : trace.messages(
                new Query(new BlockRange(block, block + 1), List.of(user, "bs"), List.of(), false, true))) {
            for (int i = 0; i < message.payloads(); i++) {
                signals.put(message.form().payloads().get(i).name(), message.payload(i));
            }
        }
        return signals;
    }

    private static Path run(String name, String... options) {
        Path out = dir.resolve(name);
        Stream<Object> command = Stream.of("run", dir.resolve("cell.yaml"), "--no-report", "--out", out);
        Invocation run =
                Invocation.of(Stream.concat(command, Stream.of(options)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    private static List<JsonNode> shown(Path run, String... filters) throws IOException {
        Stream<Object> command = Stream.of("trace", "show", run, "--json", "--no-payloads");
        Invocation show =
                Invocation.of(Stream.concat(command, Stream.of(filters)).toArray());
        assertThat(show.status()).as(show.err()).isZero();
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(show.out())
                .readAll();
    }

    private static JsonNode result(Path run) throws IOException {
        return new ObjectMapper().readTree(run.resolve("result.json").toFile());
    }
}
