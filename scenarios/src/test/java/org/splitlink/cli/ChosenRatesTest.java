package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells on which rates are hard to choose: two antennas, long frames, a misled tracker, and slow feedback. */
class ChosenRatesTest {
    private static final Path INPUTS = Invocation.ROOT.resolve("scenarios/src/test/resources/rates");
    private static final String MISSED = "rate adaptation missed link.feedback.target_bler";

    @TempDir
    Path out;

    private record Outcome(JsonNode result, String err) {
        double delivered() {
            return result.requiredAt("/sum/delivered_se").asDouble();
        }

        List<Double> blers(String stream) {
            return result.get("users")
                    .valueStream()
                    .map(user -> user.get(stream).get("bler"))
                    .filter(JsonNode::isNumber)
                    .map(JsonNode::asDouble)
                    .toList();
        }
    }

    private Outcome run(String name, String... settings) throws IOException {
        Invocation run = Invocation.of(Stream.concat(
                        Stream.of("run", INPUTS.resolve(name + ".yaml"), "--no-report", "--overwrite", "--out", out),
                        Stream.of(settings).map(setting -> "--set=" + setting))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return new Outcome(
                new ObjectMapper().readTree(out.resolve("result.json").toFile()), run.err());
    }

    /** The seed, like a user's name, chooses the blocks that the rate is predicted from. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void longFramesArriveOnTwoAntennas(int seed) throws IOException {
        Outcome run = run("long-frames", "seed=" + seed);

        assertThat(run.blers("private")).singleElement().matches(bler -> bler <= 0.1);
        assertThat(run.delivered()).isGreaterThan(1.1);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 1000})
    void trackingDeliversNoLessThanTheMeanGain(int frameBlocks) throws IOException {
        Outcome tracking = run("tracking", "link.frame_blocks=" + frameBlocks);
        Outcome meanGain = run("tracking", "link.frame_blocks=" + frameBlocks, "link.receiver=mean-gain");

        assertThat(tracking.blers("private")).isNotEmpty().allMatch(bler -> bler <= 0.1);
        assertThat(tracking.delivered()).isGreaterThanOrEqualTo(meanGain.delivered());
    }

    @Test
    void theOuterLoopMeetsItsTargetInFramesOfOneBlock() throws IOException {
        Outcome run = run("adaptation");

        assertThat(run.blers("private")).isNotEmpty().allMatch(bler -> bler > 0.02 && bler < 0.045);
        assertThat(run.err()).doesNotContain(MISSED);
    }

    @Test
    void slowFeedbackDoesNotMakeTheLoopOvershoot() throws IOException {
        Outcome run = run(
                "adaptation",
                "link.frame_blocks=5",
                "link.feedback.delay_blocks=2000",
                "link.feedback.target_bler=0.1");

        assertThat(run.blers("private")).isNotEmpty().allMatch(bler -> bler < 0.15);
        assertThat(run.err()).as("too short a run to rise to the target").contains(MISSED);
    }

    @Test
    void aTargetThatFeedbackComesTooLateToReachIsWarnedOf() throws IOException {
        Outcome run = run(
                "adaptation",
                "link.frame_blocks=5",
                "blocks=2000",
                "link.feedback.delay_blocks=2000",
                "link.feedback.target_bler=0.3");

        assertThat(run.err()).contains(MISSED + " (0.3): the BLER is below it for", "delay_blocks");
    }
}
