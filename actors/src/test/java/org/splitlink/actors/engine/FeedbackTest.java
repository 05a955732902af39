package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.traces.format.MessageSeries;

class FeedbackTest {
    /** The accounts are checked against the grants and decodes of the trace, which the ledger never sees. */
    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "false,true", "true,true"})
    void everyBitIsAccountedForAndDeliveredOnce(boolean harq, boolean adaptation) {
        List<RunResult> results = new ArrayList<>();
        Scenario scenario = Cells.eventful(Cells.link(Link.Symbols.CODED, harq, adaptation), 600);
        List<MessageSeries> messages =
                Cells.trace(Simulation.of(scenario).trueChannel(Cells.weaken("b", 4)), results::add);

        for (BitAccount account : results.get(0).accounts()) {
            List<MessageSeries> grants = messages.stream()
                    .filter(series ->
                            series.type().equals("grant") && series.to().equals(account.user()))
                    .toList();
            List<MessageSeries> decodes = messages.stream()
                    .filter(series ->
                            series.type().equals("decode") && series.from().equals(account.user()))
                    .toList();
            long offered = 0;
            long deliveredAtOnce = 0;
            for (int i = 0; i < grants.size(); i++) {
                long bits = Cells.figure(grants.get(i), "attempt") == 0 ? Cells.figure(grants.get(i), "user_bits") : 0;
                offered += bits;
                deliveredAtOnce += bits * Cells.figure(decodes.get(i), "crc_ok");
            }
            assertThat(account.offered())
                    .isPositive()
                    .isEqualTo(offered)
                    .isEqualTo(account.delivered() + account.dropped() + account.inFlight());
            assertThat(account.bitsByDelay().headMap(21L).values().stream()
                            .mapToLong(bits -> bits)
                            .sum())
                    .isEqualTo(deliveredAtOnce);
            assertThat(account.bitsByDelay().values().stream()
                            .mapToLong(bits -> bits)
                            .sum())
                    .isEqualTo(account.delivered());
            if (!harq) {
                assertThat(account.delivered()).isEqualTo(deliveredAtOnce);
            }
        }
        BitAccount leaver = results.get(0).accounts().get(1);
        assertThat(leaver.inFlight()).isZero();
        assertThat(harq ? leaver.bitsByDelay().tailMap(21L).size() : leaver.dropped())
                .isPositive();
    }

    @Test
    void aRepeatWaitsForItsAcknowledgementAndSoftCombiningRescuesIt() {
        Scenario once = Cells.scenario(Cells.CODED, 2000);
        Scenario harq = Cells.scenario(Cells.link(Link.Symbols.CODED, true, false), 2000);
        BitAccount without = Simulation.of(once)
                .trueChannel(Cells.weaken("b", 4))
                .run()
                .accounts()
                .get(1);
        BitAccount with = Simulation.of(harq)
                .trueChannel(Cells.weaken("b", 4))
                .run()
                .accounts()
                .get(1);
        // Frames of 20 blocks and a delay of 25 leave two frames between attempts.
        assertThat(with.bitsByDelay().tailMap(21L).firstKey()).isEqualTo(80);
        assertThat(with.delivered()).isGreaterThan(2 * without.delivered());
    }

    @Test
    void theCommonStreamIsRepeatedForAllWhenOneUserFails() {
        Scenario scenario = Cells.scenario(Cells.link(Link.Symbols.CODED, true, false), 2000);
        List<UserResult> users = Simulation.of(scenario)
                .trueChannel(Cells.weaken("b", 4))
                .run()
                .total()
                .users();
        ReceptionResult.Decoding strong = users.get(0).commonStream().decoding();
        assertThat(strong.retransmissions())
                .isGreaterThan(10 + 2 * strong.blockErrors())
                .isEqualTo(users.get(1).commonStream().decoding().retransmissions());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.1, 0.3})
    void rateAdaptationSettlesNearItsTargetOnAChannelThatTheDesignMisjudges(double target) {
        Link link = Setups.link(
                Link.Symbols.CODED, 20, Link.Receiver.MEAN_GAIN, Setups.feedback(10, false, 4, true, target));
        List<MessageSeries> settled = Cells.trace(
                        Simulation.of(Cells.scenario(link, 30_000)).trueChannel(Cells.weaken("b", 2)), result -> {})
                .stream()
                .filter(series -> series.type().equals("decode") && series.firstBlock() >= 10_000)
                .toList();
        Map<String, Set<Long>> failedFrames = new TreeMap<>();
        for (MessageSeries decode : settled) {
            if (Cells.figure(decode, "crc_ok") == 0) {
                failedFrames
                        .computeIfAbsent(
                                decode.labels().get("stream").equals("common") ? "common" : decode.from(),
                                key -> new HashSet<>())
                        .add(decode.firstBlock());
            }
        }
        assertThat(failedFrames)
                .containsOnlyKeys("a", "b", "c", "common")
                .allSatisfy((stream, frames) ->
                        assertThat(frames.size() / 1000.0).as(stream).isBetween(target / 2, target * 2));
    }
}
