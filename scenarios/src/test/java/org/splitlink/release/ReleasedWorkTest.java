package org.splitlink.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work that version 1.0.0 left half done is resumed. */
class ReleasedWorkTest {
    @TempDir
    Path out;

    @TempDir
    Path other;

    @ParameterizedTest
    @CsvSource({
        "gaussian, 32 of 60 blocks",
        "timeline, 20 of 45 blocks",
        "validate, 32 of 60 blocks",
        "sweep, 8 of 16 rows",
        "tracking, 50 of 100 blocks",
        "harq, 200 of 340 blocks"
    })
    void itEndsWithTheReleasedResults(String name, String done) throws IOException {
        Released.copyHalf(name, out);

        assertThat(Released.repeat(name, out, "--resume").err()).contains("Resuming with " + done, "version 1.0.0");
        Released.assertResults(name, out);
    }

    @Test
    void itsTraceGoesOnAsThatOfAnUnbrokenRun() throws IOException {
        Released.copyHalf("timeline", out);
        Released.repeat("timeline", out, "--resume");
        Released.repeat("timeline", other, "--trace");

        assertThat(Released.succeeds("trace", "show", out, "--json").out())
                .contains("\"block\":0,", "\"block\":44,")
                .isEqualTo(Released.succeeds("trace", "show", other, "--json").out());
    }

    @Test
    void itsShardMergesWithOneOfToday() throws IOException {
        Released.repeat("sweep", other, "--shard=2/2");
        Released.succeeds("merge", Released.half("sweep"), other, "--no-report", "--out", out);

        Released.assertResults("sweep", out);
    }

    /** These hold whichever rates the rest of the run is given. */
    @ParameterizedTest
    @CsvSource({"tracking, 50, 0", "harq, 200, 480"})
    void aCodedRunKeepsItsCountsAndLosesNoBit(String name, int blocks, long bitsInFlight) throws IOException {
        JsonNode stored = result(Released.half(name));
        assertThat(stored.findValues("in_flight").stream()
                        .mapToLong(JsonNode::asLong)
                        .limit(3)
                        .sum())
                .isEqualTo(bitsInFlight);
        Released.copyHalf(name, out);
        Released.copyHalf(name, other);

        Released.repeat(name, out, "--resume", "--set=blocks=" + blocks);
        new Fields("/version$|measured_|verdict|running_sum_se").assertHeld(name, stored, result(out));

        Released.repeat(name, out, "--resume", "--set=blocks=" + (blocks + 50));
        JsonNode later = result(out);
        for (int user = 0; user < 3; user++) {
            JsonNode before = stored.get("users").get(user).get("bits");
            JsonNode bits = later.get("users").get(user).get("bits");
            assertThat(bits.get("delivered").asLong())
                    .isGreaterThan(before.get("delivered").asLong()
                            + before.get("in_flight").asLong())
                    .isEqualTo(bits.get("offered").asLong()
                            - bits.get("dropped").asLong()
                            - bits.get("in_flight").asLong());
        }

        Released.repeat(name, out, "--resume");
        Released.repeat(name, other, "--resume");
        assertThat(Files.readString(out.resolve("result.json")))
                .isEqualTo(Files.readString(other.resolve("result.json")));
    }

    @Test
    void transportBlocksThatWereInFlightAreSentAgain() throws IOException {
        Released.copyHalf("harq", out);
        JsonNode stored = result(out);

        // No block first sent after the checkpoint can be repeated by then, since feedback takes 7 blocks.
        Released.repeat("harq", out, "--resume", "--set=blocks=213");

        for (String user : new String[] {"/users/0", "/users/2"}) {
            String count = user + "/private/retransmissions";
            assertThat(result(out).requiredAt(count).asLong())
                    .isGreaterThan(stored.requiredAt(count).asLong());
        }
    }

    private static JsonNode result(Path folder) throws IOException {
        return Fields.read(folder.resolve("result.json"));
    }
}
