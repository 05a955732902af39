package org.splitlink.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.design.Design;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.network.Grouping;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Setup;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.receiver.Decoded;

class CodedNetworkTest {
    /** Two layers and NOMA, on a random network's sites and users. */
    private static Setup layered(long seed) {
        return Edits.with(
                RandomNetworks.of(seed),
                "scheme.layers",
                List.of(Grouping.ALL, Grouping.GROUP),
                "scheme.noma",
                Grouping.GROUP);
    }

    private static Design coded(Setup setup, long seed, boolean harq) {
        Link.Receiver receiver = seed % 3 == 0 ? Link.Receiver.TRACKING : Link.Receiver.MEAN_GAIN;
        Link.Feedback feedback = Setups.feedback(25, harq, 4, harq, 0.1);
        Link link = Setups.link(Link.Symbols.CODED, CodedNetwork.FRAME_BLOCKS, receiver, feedback);
        return RandomNetworks.design(Edits.with(setup, "link", link, "coherence", Setups.coherence(63, 3)));
    }

    static LongStream seeds() {
        return LongStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void atALowLoadEachUserGetsItsWholeMessageInTheDesignsPortions(long seed) {
        Design design = coded(seed % 2 == 0 ? layered(seed) : RandomNetworks.of(seed), seed, false);
        StreamLayout layout = design.layout();

        CodedNetwork.Outcome outcome =
                new CodedNetwork(false).run(design, 1, 0.25).get(0);

        assertThat(outcome.plan().dispatches()).isNotEmpty();
        for (int user = 0; user < layout.users(); user++) {
            String name = outcome.frame().userName(user);
            Delivery delivery = outcome.users().get(user).delivery();
            RandomSource own = CodedNetwork.SOURCE.child("payload").child(name).child(0);
            assertThat(delivery.joined())
                    .isEqualTo(Bits.random(delivery.joined().length(), own.generator()));
            for (int stream : layout.decodingOrder(user).toArray()) {
                Dispatch dispatch = outcome.plan().dispatches().get(stream);
                int place = layout.stream(stream).owners().indexOf(user);
                double expected = dispatch == null || place < 0
                        ? 0
                        : dispatch.payload().length()
                                * design.rates().portions(stream)[place]
                                / design.rates().of(stream);
                String key = layout.stream(stream).key();
                double delivered = delivery.parts().stream()
                        .filter(part -> part.block().stream().equals(key))
                        .mapToInt(Part::bits)
                        .sum();
                assertThat(delivered).as("%s in stream %d", name, stream).isCloseTo(expected, within(1.0));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3})
    void harqDeliversAtALoadThatFirstTransmissionsCannotCarry(long seed) {
        CodedNetwork with = new CodedNetwork(false);
        CodedNetwork without = new CodedNetwork(false);

        with.run(coded(layered(seed), seed, true), 12, 1.3);
        without.run(coded(layered(seed), seed, false), 12, 1.3);

        assertThat(deliveredShare(with)).isGreaterThan(deliveredShare(without) + 0.2);
    }

    /** Of the bits whose fate is settled. */
    private static double deliveredShare(CodedNetwork network) {
        double delivered =
                network.accounts().stream().mapToLong(BitAccount::delivered).sum();
        return delivered
                / (delivered
                        + network.accounts().stream()
                                .mapToLong(BitAccount::dropped)
                                .sum());
    }

    /** From one random network to the next, users leave, join and change their groups, so streams come and go. */
    @Test
    void blocksInFlightOutlastNewLayoutsAndStoredState() {
        CodedNetwork unbroken = new CodedNetwork(false);
        CodedNetwork restored = new CodedNetwork(true);
        int abandoned = 0;
        int carriedOver = 0;
        int cancelledFromMemory = 0;
        for (long seed = 0; seed < 6; seed++) {
            Design design = coded(layered(seed), 1, true);

            List<CodedNetwork.Outcome> outcomes = unbroken.run(design, 5, 0.9);

            assertThat(restored.run(design, 5, 0.9))
                    .extracting(CodedNetwork.Outcome::plan)
                    .isEqualTo(outcomes.stream().map(CodedNetwork.Outcome::plan).toList());
            for (CodedNetwork.Outcome outcome : outcomes) {
                assertSentOnlyToOwners(design.layout(), outcome);
                abandoned += outcome.plan().abandoned().size();
                for (Dispatch dispatch : outcome.plan().dispatches().values()) {
                    carriedOver +=
                            dispatch.id().firstBlock() < outcome.frame().epoch().firstBlock() ? 1 : 0;
                }
                for (MessageCombiner.Outcome user : outcome.users()) {
                    for (Decoded decoded : user.reception().decoded().values()) {
                        cancelledFromMemory += decoded.passedCrc() && decoded.iterations() == 0 ? 1 : 0;
                    }
                }
            }
        }
        assertThat(List.of(abandoned, carriedOver, cancelledFromMemory)).allMatch(count -> count > 0);
        assertThat(restored.accounts()).isEqualTo(unbroken.accounts());
        // Idle frames at the end give every open block its last transmission.
        unbroken.run(coded(layered(5), 1, true), 15, 0);
        assertThat(unbroken.accounts()).allSatisfy(account -> {
            assertThat(account.inFlight()).isZero();
            assertThat(account.delivered() + account.dropped()).isEqualTo(account.offered());
        });
    }

    private static void assertSentOnlyToOwners(StreamLayout layout, CodedNetwork.Outcome outcome) {
        outcome.plan().dispatches().forEach((stream, dispatch) -> {
            assertThat(dispatch.id().stream()).isEqualTo(layout.stream(stream).key());
            assertThat(dispatch.parts())
                    .extracting(Part::user)
                    .isNotEmpty()
                    .isSubsetOf(layout.stream(stream).owners().stream()
                            .mapToObj(outcome.frame()::userName)
                            .toList());
        });
    }
}
