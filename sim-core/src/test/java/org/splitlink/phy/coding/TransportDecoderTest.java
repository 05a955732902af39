package org.splitlink.phy.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.Simd;

class TransportDecoderTest {
    private final TransportDecoder decoder = new TransportDecoder();
    private long transmissions;

    private Arrival send(Bits payload, BaseGraph graph, int order, int symbols, int version, double snrDb) {
        return Arrival.of(payload, graph, order, symbols, version, snrDb, ++transmissions);
    }

    private static Bits payload(int bits) {
        return Bits.random(bits, RandomSource.of(bits).generator());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "repetition, 24, TWO, 2, 19000, -22, 1",
        "short block, 176, TWO, 2, 300, 2, 1",
        "largest short CRC, 3824, TWO, 4, 2000, 2.5, 1",
        "segmented graph 2, 11400, TWO, 2, 25003, -2, 3",
        "segmented and repeated graph 2, 11400, TWO, 2, 100001, -8, 3",
        "repeated graph 1, 4000, ONE, 2, 7900, -1, 1",
        "256-QAM, 25008, ONE, 8, 3701, 6.5, 3"
    })
    void decodesAboveItsThresholdAndFailsTheCrcFarBelow(
            String name, int bits, BaseGraph graph, int order, int symbols, double snrDb, int codeBlocks) {
        Bits payload = payload(bits);
        Arrival arrival = send(payload, graph, order, symbols, 0, snrDb);

        TransportDecoder.Outcome clear = arrival.decodedBy(decoder, null);
        TransportDecoder.Outcome noisy =
                send(payload, graph, order, symbols, 0, snrDb - 10).decodedBy(decoder, null);

        assertThat(arrival.segmentation().codeBlocks()).isEqualTo(codeBlocks);
        assertThat(clear.passedCrc()).isTrue();
        assertThat(clear.payload()).isEqualTo(payload);
        assertThat(noisy.passedCrc()).isFalse();
        assertThat(noisy.failedCodeBlocks()).isEqualTo(codeBlocks);
    }

    @ParameterizedTest
    @CsvSource({"ONE, 8000", "TWO, 1000"})
    void everyRedundancyVersionDecodesAloneWhenItCoversTheBuffer(BaseGraph graph, int bits) {
        Bits payload = payload(bits);
        for (int version = 0; version < 4; version++) {
            assertThat(send(payload, graph, 2, 3 * bits, version, -1)
                            .decodedBy(decoder, null)
                            .payload())
                    .as("version %d", version)
                    .isEqualTo(payload);
        }
    }

    /** At rate 0.8, a bit that carries 0.56 is too weak for one attempt, and enough for two with fresh parity. */
    @ParameterizedTest
    @CsvSource({"ONE, 16000, 2", "ONE, 16000, 1", "TWO, 3200, 2", "TWO, 3200, 1"})
    void twoAttemptsThatFailAloneDecodeTogether(BaseGraph graph, int bits, int version) {
        Bits payload = payload(bits);
        Arrival first = send(payload, graph, 4, bits * 5 / 16, 0, 1.5);
        Arrival second = send(payload, graph, 4, bits * 5 / 16, version, 1.5);
        SoftBuffer soft = new SoftBuffer();

        assertThat(second.decodedBy(decoder, null).passedCrc()).isFalse();
        assertThat(first.decodedBy(decoder, soft).passedCrc()).isFalse();
        SoftBuffer restored = soft.copy();
        TransportDecoder.Outcome combined = second.decodedBy(decoder, soft);

        assertThat(combined.passedCrc()).isTrue();
        assertThat(combined.payload()).isEqualTo(payload);
        assertThat(second.decodedBy(decoder, restored)).isEqualTo(combined);
    }

    @Test
    void copiesOfOneVersionAddTheirSnrs() {
        Bits payload = payload(2000);
        SoftBuffer soft = new SoftBuffer();
        // Rate 1/2 needs about 1.2 dB. Two copies give −1 dB, and five give 3 dB.
        boolean[] passed = new boolean[5];
        for (int copy = 0; copy < passed.length; copy++) {
            passed[copy] = send(payload, BaseGraph.TWO, 2, 2000, 0, -4)
                    .decodedBy(decoder, soft)
                    .passedCrc();
        }

        assertThat(passed).startsWith(false, false).endsWith(true);
    }

    @Test
    void aCodeBlockThatPassedIsKeptForTheNextAttempt() {
        Bits payload = payload(16_000);
        Arrival firstHalf = send(payload, BaseGraph.ONE, 2, 16_000, 0, 5);
        Arrival secondHalf = send(payload, BaseGraph.ONE, 2, 16_000, 0, 5);
        for (int plane = 0; plane < 2; plane++) {
            Arrays.fill(firstHalf.llrs()[plane], 8000, 16_000, 0);
            Arrays.fill(secondHalf.llrs()[plane], 0, 8000, 0);
        }
        SoftBuffer soft = new SoftBuffer();

        assertThat(firstHalf.decodedBy(decoder, soft).failedCodeBlocks()).isEqualTo(1);
        assertThat(secondHalf.decodedBy(decoder, soft).payload()).isEqualTo(payload);
    }

    /** The all-zero word meets every parity check and every CRC. */
    @Test
    void silenceDoesNotPassAsTheAllZeroCodeword() {
        Arrival silence = send(payload(1000), BaseGraph.TWO, 2, 1500, 0, Double.NEGATIVE_INFINITY);

        assertThat(silence.decodedBy(decoder, null).passedCrc()).isFalse();
    }

    @Test
    void vectorAndScalarKernelsGiveTheSameBitsAndIterations() {
        assumeTrue(Simd.ENABLED);
        TransportDecoder scalar = new TransportDecoder(new ScalarDecoderKernels());
        for (BaseGraph graph : BaseGraph.values()) {
            for (int bits = 24; bits < graph.maxInfoBits(); bits = bits / 16 * 24 + 16) {
                // Failures show most, since every wrong bit must match too. 40 dB saturates every LLR.
                for (double snrDb : new double[] {-1, 1.5, 40}) {
                    Arrival arrival = send(payload(bits), graph, 2, bits + 17, 0, snrDb);

                    assertThat(arrival.decodedBy(decoder, null))
                            .as("%d bits at %s dB", bits, snrDb)
                            .isEqualTo(arrival.decodedBy(scalar, null));
                }
            }
        }
    }
}
