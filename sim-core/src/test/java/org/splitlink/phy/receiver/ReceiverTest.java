package org.splitlink.phy.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.design.Design;
import org.splitlink.design.ReceiverDesign;
import org.splitlink.fixtures.Setups;
import org.splitlink.mac.adaptation.RateSelector;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.User;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scheme;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.sic.DataAidedCanceller;
import org.splitlink.phy.sic.MeanGainCanceller;

class ReceiverTest {
    private static final int BLOCKS = 100;
    private static final int SYMBOLS = 190 * BLOCKS;
    private static final int COMMON = 2;
    private static final Mcs HOPELESS = Mcs.fitting(Modulation.QAM256, 7 * SYMBOLS, SYMBOLS);

    private static Design design(String sic, Link.Receiver receiver) {
        List<User> users = List.of(Setups.user("a", 0, -105, -30.0, -10.0, 5.0), Setups.user("b", 0, -106, 20.0, 45.0));
        return ReceivedFrames.design(Setups.of(32, 30, users, Setups.halfCommon("mmse", "mr", sic, 2)), receiver);
    }

    /** Rates with a decibel to spare. */
    private static Mcs[] safeRates(Design design) {
        RateSelector rates = new RateSelector(design, RandomSource.of(1));
        return new Mcs[] {rates.select(0, BLOCKS, -1), rates.select(1, BLOCKS, -1), rates.select(COMMON, BLOCKS, -1)};
    }

    private static double power(BlockArray samples) {
        double energy = 0;
        for (int row = 0; row < samples.rows(); row++) {
            for (int block = 0; block < samples.blocks(); block++) {
                energy += Math.pow(Math.hypot(samples.real(row, block), samples.imaginary(row, block)), 2);
            }
        }
        return energy / SYMBOLS;
    }

    @ParameterizedTest
    @CsvSource({"mean-gain, MEAN_GAIN", "data-aided, MEAN_GAIN", "mean-gain, TRACKING", "data-aided, TRACKING"})
    void decodesTheCommonStreamCancelsItAndDecodesItsOwn(String sic, Link.Receiver kind) {
        Design design = design(sic, kind);
        Mcs[] rates = safeRates(design);
        ReceivedFrames frames = new ReceivedFrames(design, BLOCKS);
        Receiver receiver = ReceiverDesign.of(design, 0).newReceiver();
        double left = 0;
        for (int i = 0; i < 8; i++) {
            ReceivedFrames.Frame frame = frames.next(stream -> rates[stream]);

            ReceivedFrame reception = frame.receivedBy(receiver, 0);

            assertThat(reception.of(COMMON).payload())
                    .isEqualTo(frame.payloads().get(COMMON));
            assertThat(reception.of(0).payload()).isEqualTo(frame.payloads().get(0));
            left += power(reception.afterCancelling()) / 8;
        }
        MeanChannel expected = ReceiverDesign.of(design, 0).channel(0, Ids.of(COMMON));
        assertThat(left).isCloseTo(expected.power() + expected.disturbance(), withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"mean-gain, MEAN_GAIN", "data-aided, MEAN_GAIN", "data-aided, TRACKING"})
    void aFailedCommonDecodeIsNotCancelledAndCostsThePrivateStream(String sic, Link.Receiver kind) {
        Design design = design(sic, kind);
        Mcs[] rates = safeRates(design);
        ReceivedFrames.Frame frame =
                new ReceivedFrames(design, BLOCKS).next(stream -> stream == COMMON ? HOPELESS : rates[stream]);
        float[] arrived = frame.samples().get(0).values().clone();

        ReceivedFrame reception = frame.receivedBy(ReceiverDesign.of(design, 0).newReceiver(), 0);

        assertThat(reception.of(COMMON).passedCrc()).isFalse();
        assertThat(reception.afterCancelling().values()).isEqualTo(arrived);
        assertThat(reception.of(0).passedCrc()).isFalse();
    }

    @Test
    void aTrackingReceiverFitsTheCommonGainOnlyWhereThatLeavesLess() {
        // The common stream is aimed at the far user, and hardly reaches the near one.
        List<User> users = List.of(Setups.user("near", 0, -95, -40.0), Setups.user("far", 1, -120, 40.0));
        Scheme scheme = Setups.withWeights(
                Setups.halfCommon("mmse", "mr", "mean-gain", 2), new Scheme.ListedWeights(List.of(0.0, 1.0)));
        Design design = ReceivedFrames.design(Setups.of(32, 40, users, scheme), Link.Receiver.TRACKING);

        assertThat(ReceiverDesign.of(design, 0).canceller()).isInstanceOf(MeanGainCanceller.class);
        assertThat(ReceiverDesign.of(design, 1).canceller()).isInstanceOf(DataAidedCanceller.class);
    }

    @Test
    void aSturdyPrivateStreamSurvivesAFailedCommonDecode() {
        Design design = design("mean-gain", Link.Receiver.MEAN_GAIN);
        Mcs sturdy = Mcs.fitting(Modulation.QPSK, SYMBOLS / 20, SYMBOLS);
        ReceivedFrames.Frame frame =
                new ReceivedFrames(design, BLOCKS).next(stream -> stream == COMMON ? HOPELESS : sturdy);

        ReceivedFrame reception = frame.receivedBy(ReceiverDesign.of(design, 0).newReceiver(), 0);

        assertThat(reception.of(COMMON).passedCrc()).isFalse();
        assertThat(reception.of(0).payload()).isEqualTo(frame.payloads().get(0));
    }

    @Test
    void aCommonBlockFromAnEarlierAttemptIsCancelledWithoutDecoding() {
        Design design = design("data-aided", Link.Receiver.MEAN_GAIN);
        Mcs[] rates = safeRates(design);
        ReceivedFrames.Frame frame =
                new ReceivedFrames(design, BLOCKS).next(stream -> stream == COMMON ? HOPELESS : rates[stream]);
        Assignment held = new Assignment(
                frame.grants().get(COMMON), null, frame.payloads().get(COMMON));

        ReceivedFrame reception = ReceiverDesign.of(design, 0)
                .newReceiver()
                .receive(frame.samples().get(0), Map.of(COMMON, held, 0, frame.assignment(0)));

        assertThat(reception.of(COMMON).iterations()).isZero();
        assertThat(reception.of(0).payload()).isEqualTo(frame.payloads().get(0));
    }
}
