package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitlink.fixtures.Setups;

/** The layouts of reference/network-optima.json as scenario files: what the allocations reach, and what is delivered. */
class NetworkOptimaRunsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final JsonNode LAYOUTS = Setups.reference("network-optima.json");

    /** A hundred frames. The least delivered SE needs that many: of ten, one lost frame moves it by a tenth. */
    private static final int ALL_BLOCKS = 10_000;

    private static final int BLOCKS = ReferenceCases.LONG ? ALL_BLOCKS : 1000;

    @TempDir
    Path folder;

    /** The first has groups on one pilot, and the fourth is three crowded cells. */
    static IntStream layouts() {
        return ReferenceCases.LONG ? IntStream.range(0, LAYOUTS.size()) : IntStream.of(3);
    }

    private JsonNode result(String command, JsonNode layout, JsonNode scheme, String allocation, int blocks)
            throws IOException {
        ObjectNode scenario = layout.get("scenario").deepCopy();
        scenario.put("blocks", blocks).putObject("link").put("symbols", "coded");
        scenario.withObject("/scheme").put("allocation", allocation).setAll((ObjectNode) scheme);
        Path out = Files.createTempDirectory(folder, command);
        Path file = Files.writeString(folder.resolve("layout.json"), scenario.toString());
        Invocation run = Invocation.of(command, file, "--no-report", "--out", out);
        assertThat(run.status()).as(run.err()).isZero();
        return JSON.readTree(out.resolve("result.json").toFile());
    }

    private static double least(JsonNode result, String figure) {
        return result.get("users")
                .valueStream()
                .mapToDouble(user -> user.required(figure).asDouble())
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everySchemeReachesTheBestKnownValuesAndDeliversMostOfItsBound(int index) throws IOException {
        JsonNode layout = LAYOUTS.get(index);
        SoftAssertions softly = new SoftAssertions();
        for (JsonNode known : layout.get("best_known")) {
            JsonNode scheme = known.get("scheme");
            String label = layout.get("name").asText() + ", " + scheme;
            double sum = result("bounds", layout, scheme, "sum-se", BLOCKS)
                            .at("/sum/bound_se")
                            .asDouble()
                    / known.get("sum-se").asDouble();
            JsonNode fair = result("run", layout, scheme, "max-min", BLOCKS);
            double weakest = least(fair, "bound_se") / known.get("max-min").asDouble();
            double delivered = fair.at("/sum/delivered_se").asDouble()
                    / fair.at("/sum/bound_se").asDouble();
            System.out.printf(
                    Locale.ROOT,
                    "%s: sum-se %.2f%%, max-min %.2f%%, delivered %.1f%%, to the weakest %.4f%n",
                    label,
                    100 * sum,
                    100 * weakest,
                    100 * delivered,
                    least(fair, "delivered_se"));
            softly.assertThat(sum).as(label).isGreaterThanOrEqualTo(0.995);
            softly.assertThat(weakest).as(label).isGreaterThanOrEqualTo(0.995);
            softly.assertThat(delivered).as(label).isGreaterThanOrEqualTo(0.65);
        }
        softly.assertAll();
    }

    @Test
    void aCommonStreamForEachGroupDeliversTheWeakestUserAQuarterMore() throws IOException {
        JsonNode layout = LAYOUTS.get(0);
        JsonNode unsplit = result("run", layout, JSON.readTree("{\"rate_splitting\": false}"), "max-min", ALL_BLOCKS);
        JsonNode split = result("run", layout, JSON.readTree("{\"layers\": [\"group\"]}"), "max-min", ALL_BLOCKS);
        assertThat(least(split, "delivered_se")).isGreaterThanOrEqualTo(1.25 * least(unsplit, "delivered_se"));
    }
}
