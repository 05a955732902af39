package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.splitlink.fixtures.Setups;

/** The cases of reference/networks.json and published.json, through the command line. */
public final class ReferenceCases {
    public static final boolean LONG = Boolean.getBoolean("splitlink.long");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final double MOST_STANDARD_ERRORS = 4.5;
    private static final int QUICK_BLOCKS = 2000;
    private static final List<JsonNode> CASES = Stream.of("networks.json", "published.json")
            .flatMap(file -> Setups.reference(file).valueStream())
            .toList();

    private ReferenceCases() {}

    /** The names of a topic's cases. Those with sampled moments are heavy, and come only with the long tests. */
    public static List<String> ofTopic(String topic) {
        return CASES.stream()
                .filter(each -> each.get("topic").asText().equals(topic) && (LONG || !isSampled(each)))
                .map(each -> each.get("name").asText())
                .toList();
    }

    public static JsonNode named(String name) {
        return CASES.stream()
                .filter(each -> each.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Every reception's bound is within the case's tolerance, and its measured SE within 4.5 standard errors of the
     * bound, with Gaussian and with coded symbols. Only the long tests run all of the case's blocks.
     */
    public static void check(String name, Path folder) throws IOException {
        JsonNode reference = named(name);
        Path file = Files.writeString(
                folder.resolve("case.json"), reference.get("scenario").toString());
        long blocks = LONG ? reference.at("/scenario/blocks").asLong() : QUICK_BLOCKS;
        for (String symbols : List.of("gaussian", "coded")) {
            Path out = Files.createTempDirectory(folder, symbols);
            Invocation run = Invocation.of(
                    "run",
                    file,
                    "--no-report",
                    "--out",
                    out,
                    "--set=blocks=" + blocks,
                    "--set=link.symbols=" + symbols);
            assertThat(run.status()).as(run.err()).isZero();
            compare(reference, JSON.readTree(out.resolve("result.json").toFile()), name + ", " + symbols);
        }
    }

    private static void compare(JsonNode reference, JsonNode result, String label) {
        // Sampled moments are means over blocks, as the measurement is, so their variance is in the ratio of the
        // counts.
        double momentVariance = isSampled(reference)
                ? result.at("/scenario/blocks").asDouble()
                        / result.at("/scenario/scheme/moment_blocks").asDouble()
                : 0;
        double largestGap = 0;
        double largestErrors = 0;
        for (Map.Entry<String, JsonNode> stream : reference.get("bound_se").properties()) {
            JsonNode receptions =
                    find(result.get("streams"), "name", stream.getKey()).get("receptions");
            assertThat(receptions).as(label + ": " + stream.getKey()).hasSameSizeAs(stream.getValue());
            for (Map.Entry<String, JsonNode> user : stream.getValue().properties()) {
                JsonNode reception = find(receptions, "user", user.getKey());
                String where = label + ": " + stream.getKey() + " at " + user.getKey();
                double bound = reception.get("bound_se").asDouble();
                assertThat(bound)
                        .as(where)
                        .isCloseTo(
                                user.getValue().asDouble(),
                                within(reference.get("tolerance_se").asDouble()));
                double errors = standardErrors(reception, bound) / Math.sqrt(1 + momentVariance);
                assertThat(errors).as(where + ": " + reception).isLessThanOrEqualTo(MOST_STANDARD_ERRORS);
                largestGap =
                        Math.max(largestGap, Math.abs(bound - user.getValue().asDouble()));
                largestErrors = Math.max(largestErrors, errors);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s: bounds within %.1e, samples within %.2f standard errors%n",
                label,
                largestGap,
                largestErrors);
    }

    /** By the side of the 95% interval on which the bound lies, since an SE near 0 has a skewed one. */
    private static double standardErrors(JsonNode reception, double bound) {
        double measured = reception.get("measured_se").asDouble();
        double edge =
                reception.get("measured_se_ci95").get(bound < measured ? 0 : 1).asDouble();
        return bound == measured ? 0 : 1.96 * Math.abs((bound - measured) / (edge - measured));
    }

    private static boolean isSampled(JsonNode reference) {
        return reference.at("/scenario/scheme").has("moment_blocks")
                || reference.at("/scenario").has("hardware");
    }

    private static JsonNode find(JsonNode list, String field, String name) {
        return list.valueStream()
                .filter(each -> each.get(field).asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the result has no " + field + " " + name));
    }
}
