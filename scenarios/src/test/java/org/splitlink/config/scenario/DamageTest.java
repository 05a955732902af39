package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splitlink.config.scenario.Scenarios.COVARIANCES;
import static org.splitlink.config.scenario.Scenarios.EVERY_KEY;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.Setups;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.matrices.ArrayFile;
import org.splitlink.formats.matrices.Capacity;
import org.splitlink.formats.matrices.CovarianceFile;
import org.splitlink.formats.matrices.ImportedLinks;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.TextFile;
import org.splitlink.network.Site;
import org.splitlink.network.placement.LargeScaleFading;

/** Seeded damage to each kind of input: it is read, or refused in one line, and never costs much memory. */
@Timeout(value = 20, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamageTest {
    private static final int ROUNDS = Boolean.getBoolean("splitlink.long") ? 50_000 : 500;
    private static final long MOST_BYTES = 32 << 20;
    private static final List<String> SPLINTERS = List.of(
            "[",
            "]",
            "{",
            "}",
            ": ",
            ",",
            ";",
            "\"",
            "'",
            "\n",
            "\t",
            "- ",
            "#",
            "&a ",
            "*a",
            "!",
            "!<%",
            "? ",
            "|",
            "<<: ",
            "---\n",
            "%YAML 1.",
            "\"\\U",
            "\"\\ud800\"",
            "null",
            "-",
            "e999",
            "999999999999",
            ".",
            " ",
            "0");

    @Test
    void yaml() {
        damage("cell.yaml", EVERY_KEY.getBytes(StandardCharsets.UTF_8), DamageTest::loadAndReadBack);
    }

    @Test
    void json() {
        byte[] json =
                Scenarios.source(EVERY_KEY).load().complete().toPrettyString().getBytes(StandardCharsets.UTF_8);
        damage("cell.json", json, DamageTest::loadAndReadBack);
    }

    @Test
    void setting() {
        ScenarioSource source = Scenarios.source(EVERY_KEY);
        damage(
                "cell.yaml",
                "users[1].velocity_mps=[1, 2.5]".getBytes(StandardCharsets.UTF_8),
                (name, bytes) -> source.withSetting(new String(bytes, StandardCharsets.UTF_8))
                        .load());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void table(String encoding) throws IOException {
        damage(
                "users.csv",
                Files.readString(Scenarios.EXAMPLES.resolve("users.csv")).getBytes(encoding),
                (name, bytes) -> {
                    Users users = new Users(
                            List.of(Site.DEFAULT),
                            1,
                            new FadingReader(new LargeScaleFading(
                                    1,
                                    Setups.DEFAULTS.pathLoss(),
                                    Setups.DEFAULTS.scattering(),
                                    Setups.DEFAULTS.lineOfSight())));
                    for (Document row :
                            UsersFile.parse(TextFile.decode(name, bytes), true).users()) {
                        ObjectNode user = NetworkKeys.USER.read(row);
                        users.described(user.put("name", user.path("name").asText("ue")), row.place());
                    }
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "complex-double-workspace.mat",
                "complex-single-v6.mat",
                "complex-double-v7.mat",
                "complex-double-cells.mat",
                "complex-double-v73.mat",
                "complex-double.npz",
                "first-user-v4.mat",
                "real-single-fortran.npy",
                "complex-double-version-2.npy"
            })
    void matrices(String file) throws IOException {
        damage(file, Files.readAllBytes(COVARIANCES.resolve(file)), DamageTest::readMatrices);
    }

    @ParameterizedTest
    @ValueSource(strings = {"complex-double-v6.mat", "complex-double-v7.mat", "complex-double-c.npy"})
    void matricesCutAnywhereAreRefused(String file) throws IOException {
        byte[] bytes = Files.readAllBytes(COVARIANCES.resolve(file));
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> readMatrices(file, cut)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void packed() {
        damage(
                "",
                Scenarios.source(EVERY_KEY).pack(),
                (name, bytes) -> ScenarioSource.unpack(bytes).load());
    }

    private static void readMatrices(String name, byte[] bytes) {
        readCovariances(name, bytes, new Capacity(Limits.ANTENNAS, Limits.USERS, Limits.SITES, 2 * MOST_BYTES));
    }

    static void readCovariances(String name, byte[] bytes, Capacity capacity) {
        CovarianceFile.read(
                new ArrayFile(name, bytes),
                new ImportedLinks.Reading(null, List.of(), 0, 0, capacity, Users::defaultName));
    }

    private static void loadAndReadBack(String name, byte[] bytes) {
        LoadedScenario loaded = ScenarioSource.of(Document.parse(TextFile.decode(name, bytes)), COVARIANCES)
                .load();
        assertThat(ScenarioSource.parse(loaded.complete().toString(), COVARIANCES)
                        .load()
                        .scenario())
                .isEqualTo(loaded.scenario());
    }

    private static void damage(String name, byte[] sound, BiConsumer<String, byte[]> reader) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        reader.accept(name, sound);
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] bytes = sound;
            for (int blows = 1 + random.nextInt(3); blows > 0 && bytes.length > 0; blows--) {
                bytes = damaged(bytes, random);
            }
            long before = thread.getCurrentThreadAllocatedBytes();
            try {
                reader.accept(name, bytes);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage())
                        .as("seed %d", seed)
                        .startsWith(name)
                        .doesNotContain("\n", "Exception");
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError(
                        "seed " + seed + " crashed on " + HexFormat.of().formatHex(bytes), crash);
            }
            assertThat(thread.getCurrentThreadAllocatedBytes() - before)
                    .as("seed %d", seed)
                    .isLessThan(MOST_BYTES);
        }
        assertThat(refused).isGreaterThan(ROUNDS / 3);
    }

    private static byte[] damaged(byte[] bytes, SplittableRandom random) {
        int at = random.nextInt(bytes.length);
        int end = Math.min(bytes.length, at + 1 + random.nextInt(12));
        return switch (random.nextInt(8)) {
            case 0 -> Arrays.copyOf(bytes, at);
            case 1 -> spliced(bytes, at, end, new byte[0]);
            case 2 -> spliced(bytes, at, at, Arrays.copyOfRange(bytes, at, end));
            case 3 -> spliced(bytes, at, at + 1, new byte[] {(byte) (bytes[at] ^ (1 << random.nextInt(8)))});
            case 4 -> spliced(bytes, at, at + 1, new byte[] {(byte) random.nextInt(256)});
            case 5 ->
                spliced(bytes, at & ~3, Math.min(bytes.length, (at & ~3) + 4), new byte[] {
                    -1, -1, -1, (byte) (random.nextBoolean() ? 127 : -1)
                });
            default ->
                spliced(
                        bytes,
                        at,
                        at,
                        SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(StandardCharsets.UTF_8));
        };
    }

    private static byte[] spliced(byte[] bytes, int from, int to, byte[] middle) {
        return ByteBuffer.allocate(bytes.length - (to - from) + middle.length)
                .put(bytes, 0, from)
                .put(middle)
                .put(bytes, to, bytes.length - to)
                .array();
    }
}
