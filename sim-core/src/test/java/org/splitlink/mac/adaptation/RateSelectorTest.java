package org.splitlink.mac.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitlink.design.Design;
import org.splitlink.design.ReceiverDesign;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.Reception;
import org.splitlink.network.User;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Setup;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.receiver.ReceivedFrame;
import org.splitlink.phy.receiver.ReceivedFrames;
import org.splitlink.phy.receiver.Receiver;

class RateSelectorTest {
    private static final int BLOCKS = 100;
    private static final int SYMBOLS = 190 * BLOCKS;

    /** One user with no common stream, so that the power sets the SINR. */
    private static Design lone(double downlinkDbm) {
        User user = Setups.user("a", 0, -105, -40.0, -15.0, 10.0, 35.0);
        return ReceivedFrames.design(
                Setups.of(32, downlinkDbm, List.of(user), Setups.withSplitting(Setups.scheme(), false)),
                Link.Receiver.MEAN_GAIN);
    }

    private static RateSelector selector(Design design) {
        return new RateSelector(design, RandomSource.of(1));
    }

    private static int errors(Design design, Mcs mcs, int blocks, int frames) {
        ReceivedFrames link = new ReceivedFrames(design, blocks);
        Receiver receiver = ReceiverDesign.of(design, 0).newReceiver();
        int errors = 0;
        for (int i = 0; i < frames; i++) {
            ReceivedFrames.Frame frame = link.next(stream -> stream == 0 ? mcs : null);
            errors += frame.receivedBy(receiver, 0).of(0).passedCrc() ? 0 : 1;
        }
        return errors;
    }

    /** The first case has an SINR of −19 dB, and a code rate near 1/150. */
    @ParameterizedTest
    @CsvSource({"-23, QPSK", "-5, QPSK", "5, QAM16", "30, QAM64"})
    void theChosenRateDecodesAndAThirdMoreDoesNot(double downlinkDbm, Modulation modulation) {
        Design design = lone(downlinkDbm);

        Mcs mcs = selector(design).select(0, BLOCKS, 0);

        assertThat(mcs.modulation()).isEqualTo(modulation);
        assertThat((double) mcs.payloadBits() / SYMBOLS)
                .isLessThan(Math.log1p(design.sinr(design.layout().reception(0, 0))) / Math.log(2));
        assertThat(errors(design, mcs, BLOCKS, 20)).isLessThan(5);
        assertThat(errors(design, Mcs.fitting(modulation, mcs.payloadBits() * 4 / 3, SYMBOLS), BLOCKS, 20))
                .isGreaterThan(10);
    }

    @Test
    void aStreamTooWeakForTheSmallestBlockGetsNoneUntilTheFrameIsLongEnough() {
        RateSelector rates = selector(lone(-40));

        assertThat(rates.select(0, BLOCKS, 0)).isNull();
        assertThat(rates.select(0, 30 * BLOCKS, 0)).isNotNull();
    }

    @Test
    void aStreamWithNoPowerGetsNothing() {
        assertThat(selector(lone(20)).select(1, BLOCKS, 10)).isNull();
    }

    @Test
    void aShortFrameAveragesLessFadingAndGetsALowerRate() {
        Design design = lone(10);
        Mcs chosen = selector(design).select(0, 4, 0);
        Mcs ofLongFrame = selector(design).select(0, BLOCKS, 0);
        Mcs scaled = Mcs.fitting(ofLongFrame.modulation(), ofLongFrame.payloadBits() / 25, SYMBOLS / 25);

        assertThat(chosen.payloadBits()).isLessThan(scaled.payloadBits());
        assertThat(errors(design, chosen, 4, 200)).isLessThan(errors(design, scaled, 4, 200) / 2);
    }

    @Test
    void thePayloadFollowsTheOffsetAndBackingOffNeverSilencesAStream() {
        RateSelector rates = selector(lone(-5));

        assertThat(DoubleStream.of(-60, -10, -1, 0, 1, 10)
                        .mapToObj(offsetDb -> rates.select(0, BLOCKS, offsetDb).payloadBits()))
                .startsWith(24)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void theBitsAtStakeCountThePilotsOnce() {
        List<User> users = List.of(Setups.user("a", 0, -100, -30.0, 5.0), Setups.user("b", 0, -105, 20.0, 45.0));
        Design design = Setups.design(Setups.of(32, 20, users, Setups.halfCommon("mmse", "mr", "mean-gain", 2)));
        Reception own = design.layout().reception(0, 0);
        double boundBits = SYMBOLS * Math.log1p(design.sinr(own)) / Math.log(2);

        assertThat(RateSelector.bitsAtStake(design, design.layout().reception(0, 2), BLOCKS))
                .isCloseTo(0.75 * boundBits, withinPercentage(1e-6));
        assertThat(RateSelector.bitsAtStake(design, own, BLOCKS)).isZero();
    }

    /** With several sites, layers and NOMA, and streams that have no power or are too weak to be cancelled. */
    @ParameterizedTest
    @EnumSource(names = {"MEAN_GAIN", "TRACKING"}) // The others need the channel's messages: see LearningReceiverTest.
    void everyDecoderOfAnyLayoutGetsItsStreams(Link.Receiver kind) {
        int blocks = 12;
        int frames = 25;
        double delivered = 0;
        double bound = 0;
        List<Double> blers = new ArrayList<>();
        for (int seed = 0; seed < 6; seed++) {
            Setup setup = RandomNetworks.of(seed);
            Design design =
                    RandomNetworks.design(Edits.with(setup, "link", Edits.with(setup.link(), "receiver", kind)));
            RateSelector rates = selector(design);
            ReceivedFrames link = new ReceivedFrames(design, blocks);
            List<ReceivedFrames.Frame> sent = Stream.generate(
                            () -> link.next(stream -> rates.select(stream, blocks, 0)))
                    .limit(frames)
                    .toList();
            for (int user = 0; user < design.layout().users(); user++) {
                int at = user;
                Receiver receiver = ReceiverDesign.of(design, user).newReceiver();
                List<ReceivedFrame> received = sent.stream()
                        .map(frame -> frame.receivedBy(receiver, at))
                        .toList();
                for (int stream : design.layout().decodingOrder(user).toArray()) {
                    Mcs mcs = rates.select(stream, blocks, 0);
                    double portion = design.layout().stream(stream).owners().contains(user)
                            ? 1.0 / design.layout().stream(stream).owners().size()
                            : 0;
                    bound += portion * design.rates().of(stream);
                    if (mcs != null) {
                        double bler = received.stream()
                                        .filter(frame -> !frame.of(stream).passedCrc())
                                        .count()
                                / (double) frames;
                        blers.add(bler);
                        delivered += portion
                                * (1 - bler)
                                * mcs.payloadBits()
                                / blocks
                                / setup.coherence().samples();
                    }
                }
            }
        }

        assertThat(blers).hasSizeGreaterThan(20).allMatch(bler -> bler <= 0.25);
        assertThat(blers.stream().mapToDouble(bler -> bler).average().orElseThrow())
                .isLessThan(0.05);
        assertThat(delivered).isGreaterThan(0.4 * bound);
    }

    @Test
    void theCommonRateIsThatOfTheWeakestDecoder() {
        List<User> users = List.of(Setups.user("near", 0, -100, -30.0, 5.0), Setups.user("far", 0, -125, 20.0, 45.0));
        Design design = ReceivedFrames.design(
                Setups.of(32, 20, users, Setups.halfCommon("mmse", "mr", "mean-gain", 2)), Link.Receiver.MEAN_GAIN);
        double weakest = design.rates().of(2) * 200 / 190;

        assertThat((double) selector(design).select(2, BLOCKS, 0).payloadBits() / SYMBOLS)
                .isBetween(weakest / 2, weakest);
    }
}
