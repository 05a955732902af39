package org.splitlink.phy.coding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.math.random.RandomSource;

class TransportEncoderTest {
    private final TransportEncoder encoder = new TransportEncoder();

    @Test
    void reproducesSionnasTransportBlocks() throws IOException {
        JsonNode cases =
                new ObjectMapper().readTree(Sionna.file("transport-blocks.json").toFile());
        assertThat(cases).hasSize(6);
        for (JsonNode block : cases) {
            Bits payload =
                    fromHex(block.get("payload"), block.get("payload_bits").asInt());
            int order = block.get("bits_per_symbol").asInt();
            int codedBits = block.get("coded_bits").asInt();
            BaseGraph graph = BaseGraph.select(
                    payload.length(), block.get("target_code_rate").asDouble());
            Segmentation segmentation = Segmentation.of(payload.length(), graph);
            RateMatching matching = new RateMatching(
                    order, codedBits / order, block.get("layers").asInt(), 0);
            int id = (block.get("n_rnti").asInt() << 15) + block.get("n_id").asInt();

            assertThat(encode(segmentation, matching, payload, new long[order][codedBits]))
                    .isEqualTo(StandardChain.unpack(
                            fromHex(block.get("coded"), codedBits).words(), codedBits));
            assertThat(encode(segmentation, matching, payload, new Scrambler().planes(id, order, matching.symbols())))
                    .isEqualTo(StandardChain.unpack(
                            fromHex(block.get("scrambled"), codedBits).words(), codedBits));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "repetition, 24, TWO, 2, 19000",
        "six columns, 176, TWO, 2, 300",
        "eight columns, 184, TWO, 4, 301",
        "nine columns, 552, TWO, 6, 333",
        "ten columns, 632, TWO, 2, 5000",
        "largest short CRC, 3824, TWO, 4, 2000",
        "segmented graph 2, 11400, TWO, 2, 25003",
        "repeated graph 1, 4000, ONE, 2, 7900",
        "256-QAM, 25008, ONE, 8, 3701",
        "fewer symbols than code blocks, 25008, ONE, 8, 2"
    })
    void followsTheStandardInEveryRedundancyVersion(String name, int bits, BaseGraph graph, int order, int symbols) {
        Bits payload = Bits.random(bits, RandomSource.of(1).child(name).generator());
        int[] gold = StandardChain.gold(0x7654_3210, order * symbols);
        for (int version = 0; version < 4; version++) {
            int[] expected =
                    StandardChain.encode(StandardChain.unpack(payload.words(), bits), graph, order, symbols, version);
            Arrays.setAll(expected, i -> expected[i] ^ gold[i]);
            RateMatching matching = new RateMatching(order, symbols, 1, version);
            long[][] scrambling = new Scrambler().planes(0x7654_3210, order, symbols);

            assertThat(encode(Segmentation.of(bits, graph), matching, payload, scrambling))
                    .isEqualTo(expected);
        }
    }

    @Test
    void meetsEveryCheckAtEveryLiftingSize() {
        assertThat(StandardChain.liftingSizes()).hasSize(51);
        for (BaseGraph graph : BaseGraph.values()) {
            for (int lifting : StandardChain.liftingSizes()) {
                LdpcCode code = new LdpcCode(graph, lifting, graph.infoColumns() * lifting);
                int[] info = new SplittableRandom(lifting)
                        .ints(code.infoBits(), 0, 2)
                        .toArray();

                assertThat(LdpcCode.fitting(graph, code.infoBits(), 1000)).isEqualTo(code);
                assertThat(StandardChain.codeword(code, info)).startsWith(info);
            }
        }
    }

    /** Hashes from the encoder that reproduced Sionna's blocks. They hold the standard's tables where those are absent. */
    @ParameterizedTest
    @CsvSource({
        "ONE, 783f4a9e448874fded85bb9b4f09d5c6b78b7a5811215b003826fd15db2548f7",
        "TWO, 2ae04c3fca2dc2ec2d7ea461e73ae01e99cd51ab4000c4c64c7bd8dc63da1227"
    })
    void everyLiftingSizeGivesItsPinnedCodeword(BaseGraph graph, String sha256) throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (int lifting : StandardChain.liftingSizes()) {
            LdpcCode code = new LdpcCode(graph, lifting, graph.infoColumns() * lifting);
            int[] info = new Random(lifting)
                    .ints(code.infoBits())
                    .map(word -> word >>> 31)
                    .toArray();
            for (int bit : StandardChain.codeword(code, info)) {
                digest.update((byte) bit);
            }
        }

        assertThat(HexFormat.of().formatHex(digest.digest())).isEqualTo(sha256);
    }

    @Test
    void theScramblerFollowsTheStandardsRegistersAtEveryOrderAndLength() {
        for (int order = 2; order <= 8; order += 2) {
            for (int symbols : new int[] {1, 255, 256, 257, 384, 513, 1024, 1025, 19_000}) {
                long[][] planes = new Scrambler().planes(0x5eed_0000 + symbols, order, symbols);
                assertThat(StandardChain.serial(planes, order, symbols))
                        .isEqualTo(StandardChain.gold(0x5eed_0000 + symbols, order * symbols));
            }
        }
    }

    @Test
    void aScramblerRemembersAFramesSequencesButNotAllThatItEverMade() {
        Scrambler scrambler = new Scrambler();
        List<long[][]> frame = IntStream.range(0, 33)
                .mapToObj(id -> scrambler.planes(id, 8, 19_000))
                .toList();

        IntStream.range(0, 33)
                .forEach(id -> assertThat(scrambler.planes(id, 8, 19_000)).isSameAs(frame.get(id)));
        IntStream.range(33, 200).forEach(id -> scrambler.planes(id, 8, 19_000));
        assertThat(scrambler.planes(0, 8, 19_000)).isNotSameAs(frame.get(0)).isDeepEqualTo(frame.get(0));
    }

    @Test
    void aScramblerTellsApartIdsOrdersAndLengths() {
        Scrambler scrambler = new Scrambler();
        scrambler.planes(1, 6, 500);
        scrambler.planes(2, 6, 10);

        assertThat(StandardChain.serial(scrambler.planes(2, 6, 200), 6, 200)).isEqualTo(StandardChain.gold(2, 1200));
        assertThat(StandardChain.serial(scrambler.planes(2, 4, 200), 4, 200)).isEqualTo(StandardChain.gold(2, 800));
    }

    @Test
    void theLargestPayloadSegmentsEvenlyAndWastesLittle() {
        for (BaseGraph graph : BaseGraph.values()) {
            for (int bits = 24; bits < 200_000; bits += 1 + bits / 300) {
                int payload = Segmentation.largestPayload(bits, graph);

                assertThat(payload).isBetween(bits - 8 - bits / 200, bits);
                assertThat(Segmentation.of(payload, graph).code().infoBits()).isLessThanOrEqualTo(graph.maxInfoBits());
            }
        }
    }

    private int[] encode(Segmentation segmentation, RateMatching matching, Bits payload, long[][] scrambling) {
        long[][] planes = encoder.encode(segmentation, matching, payload, scrambling);
        return StandardChain.serial(planes, matching.bitsPerSymbol(), matching.symbols());
    }

    private static Bits fromHex(JsonNode hex, int length) {
        byte[] bytes = HexFormat.of().parseHex(hex.asText());
        long[] words = Packed.allocate(length);
        for (int i = 0; i < length; i++) {
            words[i / 64] |= (long) (bytes[i / 8] >> (7 - i % 8) & 1) << i;
        }
        return new Bits(words, length);
    }
}
