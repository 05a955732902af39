package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.phy.receiver.MeanChannel;
import org.splitlink.phy.receiver.ReceivedFrames;
import org.splitlink.phy.sic.Cancellation;

class ReceiverDesignTest {
    private static final int BLOCKS = 8000;

    /** Blocks this short make κ matter. Each earlier stream has failed by chance, and then stays in the samples. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void theAssumedChannelIsThatOfTheSamplesWhicheverStreamsWereCancelled(int seed) {
        Design design =
                RandomNetworks.design(Edits.with(RandomNetworks.of(seed), "coherence", Setups.coherence(15, 3)));
        int rows = design.setup().coherence().dataSamples();
        Ids powered = design.powered();
        BlockArray symbols = new BlockArray(powered.size() * rows, BLOCKS);
        Kernels.gaussian(RandomSource.of(seed), 0, 1, symbols);
        List<BlockArray> samples = new ReceivedFrames(design, BLOCKS).carry(symbols);
        Random random = new Random(seed);
        Cancellation sic = new Cancellation();
        BlockArray sums = new BlockArray(2, BLOCKS);
        for (int user = 0; user < samples.size(); user++) {
            ReceiverDesign receiver = ReceiverDesign.of(design, user);
            sic.start(receiver.canceller(), samples.get(user), samples.get(user));
            Ids cancelled = Ids.NONE;
            for (int stream : design.layout()
                    .decodingOrder(receiver.user())
                    .filter(powered::contains)
                    .toArray()) {
                MeanChannel assumed = receiver.channel(stream, cancelled);
                BlockArray sent = symbols.part(powered.indexOf(stream), rows);

                Kernels.correlate(sic.rest(), sent, sums);

                double power = assumed.power() + assumed.disturbance();
                double real = 0;
                double imaginary = 0;
                double received = 0;
                for (int block = 0; block < BLOCKS; block++) {
                    real += sums.real(0, block) / (rows * BLOCKS);
                    imaginary += sums.imaginary(0, block) / (rows * BLOCKS);
                    received += sums.real(1, block) / (rows * BLOCKS);
                }
                assertThat(real).isCloseTo(assumed.gainReal(), within(0.03 * Math.sqrt(power)));
                assertThat(imaginary).isCloseTo(assumed.gainImaginary(), within(0.03 * Math.sqrt(power)));
                assertThat(received).isCloseTo(power, withinPercentage(5));
                if (random.nextInt(4) > 0) {
                    sic.remove(sent, assumed.gainReal(), assumed.gainImaginary());
                    cancelled = cancelled.plus(stream);
                }
            }
        }
    }
}
