package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitlink.math.random.RandomSource;

/** Seeded networks that mix drops, layers, NOMA, motion, timelines and HARQ, through the command line. */
class RandomNetworkRunsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> LAYERS = List.of("[cell]", "[all]", "[pilot]", "[all, cell]", "[cell, pilot]");
    private static final List<String> NOMA = List.of("none", "none", "pilot", "cell");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, ReferenceCases.LONG ? 16 : 2);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void threadsAResumeAndTheStoredScenarioGiveOneResult(int seed) throws IOException {
        checkRuns(seed, scenario(seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void soDoPrecodersThatAreOptimisedInEachBlock(int seed) throws IOException {
        String cell = scenario(seed)
                .replaceAll("(site_drop|serving_sites):.*\n", "")
                .replace("users_per_cell: 1", "users: 3")
                .replaceAll("precoder: [a-z-]+, bound: [a-z]+", "precoder: wmmse");
        checkRuns(
                seed,
                cell + (seed % 2 == 0 ? "" : "hardware: {bs_tx: 0.995, ue_rx: 0.99}\nline_of_sight: {draw: always}\n"));
    }

    private void checkRuns(int seed, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("network.yaml"), text);
        JsonNode whole = run(file, "whole", "--threads=1");
        assertThat(whole.get("verdict").asText()).as(text).isNotEqualTo("disagrees");
        assertThat(run(folder.resolve("whole/result.json"), "again", "--threads=3"))
                .as(text)
                .isEqualTo(whole);
        run(file, "resumed", "--set=blocks=" + (90 + 37 * seed % 200));
        assertThat(run(file, "resumed", "--resume", "--threads=2")).as(text).isEqualTo(whole);
        for (JsonNode epoch : whole.get("epochs")) {
            Map<String, Double> loads = new HashMap<>();
            double carried = 0;
            for (JsonNode stream : epoch.get("streams")) {
                stream.get("power_mw")
                        .properties()
                        .forEach(at -> loads.merge(at.getKey(), at.getValue().asDouble(), Double::sum));
                carried += stream.get("bound_se").asDouble();
            }
            assertThat(loads.values()).as(text).allMatch(mw -> mw <= 1000 * (1 + 1e-6));
            assertThat(epoch.get("users")
                            .valueStream()
                            .mapToDouble(user -> user.get("bound_se").asDouble())
                            .sum())
                    .as(text)
                    .isCloseTo(carried, within(1e-6));
        }
    }

    private JsonNode run(Path scenario, String out, String... options) throws IOException {
        List<Object> words = new ArrayList<>(List.of("run", scenario, "--no-report", "--out", folder.resolve(out)));
        words.addAll(List.of(options));
        Invocation run = Invocation.of(words.toArray());
        assertThat(run.status())
                .as(run.err() + Files.readString(folder.resolve("network.yaml")))
                .isZero();
        return JSON.readTree(folder.resolve(out).resolve("result.json").toFile());
    }

    private static String scenario(int seed) {
        Random random = new Random(RandomSource.mix(seed));
        Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
        return """
                seed: %d
                blocks: 320
                array: {antennas: %s}
                coherence: {samples: 60, pilot_samples: 4}
                power: {downlink_dbm: 30}
                scattering: {model: %s}
                site_drop: {sites: %s, layout: %s, side_m: 300, wrap_around: %b, height_m: 8, facing_deg: random}
                serving_sites: %s
                drop: {%s, min_distance_m: 5, pilots: 2, pilot_assignment: %s}
                scheme: {layers: %s, noma: %s, allocation: %s, sic: %s, precoder: %s, bound: %s, moment_blocks: 300}
                link: {symbols: %s, frame_blocks: 8, feedback: {harq: %b, rate_adaptation: %b, delay_blocks: 9}}
                mobility: {block_duration_ms: 20, refresh_blocks: 70}
                timeline:
                  - {block: 50, join: {name: car, x_m: -140, y_m: 20, velocity_mps: [70, -9], pilot: 1}}
                  - {block: 150, leave: ue2, set: {scheme.layers: %s, scheme.noma: %s}}
                  - {block: 250, set: {scheme.rate_splitting: false}}
                """.formatted(
                        seed,
                        any.apply(List.of("1", "4", "9")),
                        any.apply(List.of("small-angle", "gaussian", "iid")),
                        any.apply(List.of("3", "4")),
                        any.apply(List.of("grid", "hexagonal", "random")),
                        random.nextBoolean(),
                        any.apply(List.of("1", "2", "all")),
                        any.apply(List.of("users: 5", "users_per_cell: 1")),
                        any.apply(List.of("cyclic", "greedy")),
                        any.apply(LAYERS),
                        any.apply(NOMA),
                        any.apply(List.of("equal", "sum-se", "max-min", "proportional-fair")),
                        any.apply(List.of("mean-gain", "data-aided")),
                        any.apply(List.of("mr", "mr", "rzf", "partial-mmse")),
                        any.apply(List.of("hardening", "hardening", "hardening", "ergodic")),
                        any.apply(List.of("coded", "coded", "gaussian")),
                        random.nextInt(3) > 0,
                        random.nextInt(3) == 0,
                        any.apply(LAYERS),
                        any.apply(NOMA));
    }
}
