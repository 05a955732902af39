package org.splitlink.validate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The independent figures of bounds.json as claims: two cases, or all twelve with -Dsplitlink.long=true. */
class ReferenceClaimsTest {
    private static final List<String> QUICK = List.of("two identical users", "optimal-bilinear");

    @TempDir
    private Path folder;

    static Stream<Named<JsonNode>> cases() throws IOException {
        return Validated.reference("bounds.json")
                .valueStream()
                .map(each -> Named.of(each.get("name").asText(), each))
                .filter(each -> Validated.LONG || QUICK.contains(each.getName()));
    }

    static Stream<Named<JsonNode>> casesWithMeanGainSic() throws IOException {
        return cases().filter(each ->
                each.getPayload().at("/scenario/scheme/sic").asText().equals("mean-gain"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theExactSinrsAgree(JsonNode reference) throws IOException {
        Validated validated = validate(reference, "exact", exact(reference));

        assertThat(validated.status()).as(validated.text()).isZero();
        assertThat(validated.result().get("verdict").asText()).isEqualTo("agrees");
    }

    /** The weakest stream above 0.1 is the hardest to catch. */
    @ParameterizedTest
    @MethodSource("cases")
    void aStreamRaisedByFivePercentIsNamed(JsonNode reference) throws IOException {
        List<String> streams = exact(reference).entrySet().stream()
                .filter(claim -> claim.getValue() > 0.1)
                .sorted(Comparator.comparingDouble(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .toList();
        for (String stream : List.of(streams.get(0), streams.get(streams.size() - 1))) {
            Map<String, Double> claims = exact(reference);
            claims.put(stream, 1.05 * claims.get(stream));

            Validated validated = validate(reference, "raised", claims);

            assertThat(validated.status()).as(validated.text()).isEqualTo(1);
            assertThat(validated.disagreeing()).containsExactly(stream);
            assertThat(validated.text()).containsPattern(stream + " is [\\d.]+% too high");
        }
    }

    @ParameterizedTest
    @MethodSource("casesWithMeanGainSic")
    void aFormulaThatForgetsWhatSicLeavesDisagrees(JsonNode reference) throws IOException {
        JsonNode expected = reference.get("expected");
        JsonNode scheme = reference.at("/scenario/scheme");
        double milliwatts =
                Math.pow(10, reference.at("/scenario/power/downlink_dbm").asDouble() / 10);
        Map<String, Double> claims = exact(reference);
        int users = expected.get("private_sinr").size();
        for (int k = 0; k < users; k++) {
            double received = 1;
            for (int i = 0; i < users; i++) {
                received += milliwatts
                        * scheme.get("private_shares").get(i).asDouble()
                        * expected.get("second_moment").get(k).get(i).asDouble();
            }
            double residue = milliwatts
                    * scheme.get("common_share").asDouble()
                    * expected.get("common_variance").get(k).asDouble();
            double sinr = expected.get("private_sinr").get(k).asDouble();
            double signal = (received + residue) * sinr / (1 + sinr);
            claims.put(name(reference, k) + " private", signal / (received - signal));
        }

        Validated validated = validate(reference, "forgetful", claims);

        assertThat(validated.status()).as(validated.text()).isEqualTo(1);
        assertThat(validated.disagreeing()).allMatch(stream -> stream.endsWith(" private"));
        assertThat(validated.text()).contains("omit the residual interference after SIC");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void twentyBlocksAreInconclusive(JsonNode reference) throws IOException {
        Validated validated = validate(reference, "short", exact(reference), "--set", "blocks=20");

        assertThat(validated.status()).as(validated.text()).isEqualTo(3);
        assertThat(validated.result().get("verdict").asText()).isEqualTo("inconclusive");
        assertThat(validated.get("blocks_needed").asLong()).isGreaterThan(1000);
    }

    private static String name(JsonNode reference, int user) {
        return reference.at("/scenario/users/" + user + "/name").asText();
    }

    private static Map<String, Double> exact(JsonNode reference) {
        Map<String, Double> claims = new LinkedHashMap<>();
        for (String stream : List.of("common", "private")) {
            JsonNode sinrs = reference.get("expected").get(stream + "_sinr");
            for (int k = 0; k < sinrs.size(); k++) {
                claims.put(name(reference, k) + " " + stream, sinrs.get(k).asDouble());
            }
        }
        return claims;
    }

    private Validated validate(JsonNode reference, String what, Map<String, Double> claims, String... options)
            throws IOException {
        ObjectNode scenario = reference.get("scenario").deepCopy();
        Path cell = Files.writeString(
                folder.resolve("cell.json"), scenario.without("blocks").toString());
        Path table = Files.writeString(
                folder.resolve("claims.csv"),
                claims.entrySet().stream()
                        .map(claim -> claim.getKey().replace(' ', ',') + "," + claim.getValue())
                        .collect(Collectors.joining("\n", "user,stream,sinr\n", "\n")));
        Validated validated = Validated.of(
                cell,
                Stream.concat(Stream.of("--claims", table), Stream.of(options)).toArray());
        if (Validated.LONG) {
            System.out.println(reference.get("name").asText() + ", " + what + ": "
                    + validated.get("verdict").asText() + " after " + validated.blocks() + " blocks");
        }
        return validated;
    }
}
