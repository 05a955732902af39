package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.phy.modulation.AwgnLink;
import org.splitlink.phy.modulation.Modulation;

/** {@code link.mcs}, and the waterfalls that it gives. With -Dsplitlink.long=true they go on to 25 dB. */
class FixedMcsTest {
    private static final boolean LONG = Boolean.getBoolean("splitlink.long");

    private static final String ONE_ANTENNA = """
            array: {antennas: 1}
            scattering: {model: iid}
            power: {snr_db: 0}
            users: [{gain_db: 0}]
            scheme: {rate_splitting: false, estimator: perfect, normalisation: per-block, allocation: equal, moment_blocks: 1000}
            link: {frame_blocks: 1, mcs: {private: {bits_per_symbol: 2, code_rate: 0.5}}}
            """;

    private static SpanResult run(String text, String... settings) {
        return Simulation.of(Scenarios.source(text, settings).load().scenario())
                .threads(1)
                .run()
                .total();
    }

    private static double bler(String... settings) {
        double bler = run(ONE_ANTENNA, settings)
                .users()
                .get(0)
                .privateStream()
                .decoding()
                .bler();
        if (LONG) {
            System.out.println(List.of(settings) + ": " + bler);
        }
        return bler;
    }

    @Test
    void aStreamsOwnEntryGoesBeforeThatOfItsKindInAnyLetterCase() {
        SpanResult result = run(
                Scenarios.TWO_USERS,
                "blocks=100",
                "array.antennas=4",
                "scheme={allocation: fixed, common_share: 0.6, private_shares: [0.2, 0.2]}",
                "link.mcs={private: 12, UE2: 20, common: {bits_per_symbol: 2, code_rate: 0.125}}");

        assertThat(result.streams())
                .map(stream -> stream.receptions().get(0).decoding())
                .map(decoding -> decoding.modulation() + " " + Math.round(200 * decoding.codeRate()))
                .containsExactly("64-QAM 101", "256-QAM 133", "QPSK 25");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12                                              | link.mcs is 12, but must be a mapping
            {ue3: 1}                                        | link.mcs.ue3 names no stream; did you mean ue1?
            {private: 28}                                   | must be from 0 to 27
            {private: {bits_per_symbol: 3, code_rate: 0.5}} | must be 2, 4, 6 or 8
            {private: {bits_per_symbol: 2, code_rate: 517}} | must be from 0.001 to 0.95
            {private: {bits_per_symbol: 2}}                 | code_rate is missing
            {ue1: 1, UE1: 2}                                | twice
            """)
    void refuses(String value, String cause) {
        assertThatThrownBy(() -> Scenarios.setup(Scenarios.TWO_USERS, "link.mcs=" + value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    /** Five blocks of 200 data samples make one code block, with a CRC of 16 bits. */
    @ParameterizedTest
    @CsvSource({"2, 0.5, 0.8", "2, 0.5, 1.2", "4, 0.6, 7.5", "6, 0.75, 14.8"})
    void aFixedChannelGivesTheWaterfallOfTheBareCodeWithinTwoTenthsOfADecibel(int bits, double rate, double snrDb) {
        int frames = LONG ? 2000 : 300;
        double bler = bler(
                "users=[{gain_db: 0, rician_factor_db: 60, los_angle_deg: 0}]",
                "coherence={samples: 210}",
                "link.frame_blocks=5",
                "blocks=" + 5 * frames,
                "power.snr_db=" + snrDb,
                "link.mcs.private={bits_per_symbol: " + bits + ", code_rate: " + rate + "}");

        AwgnLink bare = new AwgnLink(
                Modulation.withBits(bits).orElseThrow(),
                (int) (1000 * bits * rate) / 8 * 8 + (1000 * bits * rate > 3824 ? 24 : 16),
                1000 * bits);
        double below = bare.send(snrDb + 0.2, RandomSource.of(1), 0, frames).bler();
        double above = bare.send(snrDb - 0.2, RandomSource.of(1), 0, frames).bler();
        assertThat(bler).isStrictlyBetween(below, above);
    }

    static IntStream snrsDb() {
        return LONG ? IntStream.of(10, 15, 20, 25) : IntStream.of(10, 15);
    }

    @ParameterizedTest
    @MethodSource("snrsDb")
    void rayleighFadingLiesAboveTheOutageProbabilityAndWithinThreeDecibelsOfIt(int snrDb) {
        double bler = bler(
                "link.receiver=known-gain",
                "power.snr_db=" + snrDb,
                "blocks=" + Math.round((LONG ? 400 : 200) / outage(snrDb)));

        assertThat(bler).isStrictlyBetween(outage(snrDb), outage(snrDb - 3));
    }

    /** Of one bit a symbol: P(log2(1 + SNR·|h|²) < 1). */
    private static double outage(double snrDb) {
        return -Math.expm1(-Math.pow(10, -snrDb / 10));
    }
}
