package org.splitlink.mac.adaptation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.coding.LdpcCode;
import org.splitlink.phy.coding.RateMatching;
import org.splitlink.phy.coding.Segmentation;
import org.splitlink.phy.coding.TransportDecoder;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Demapper;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;

/**
 * Makes the constants of {@link CodeThreshold} from the decoder. Each trial draws a channel and one codeword's noise,
 * and finds the largest payload that decodes. The channels run from white noise to gains as uneven as one antenna's,
 * with and without a QPSK interferer, and the demapper knows each gain or only their mean.
 */
final class CodeThresholdFit {
    static final int TRIALS = 4000;
    private static final int ROWS = 4;

    /** The code that a channel with this information just carried. */
    record Trial(LdpcCode code, Modulation modulation, int bits, double information, double understatement) {
        /** How far the product's threshold lies from this one, in its own deviations. */
        double error() {
            CodeThreshold threshold = CodeThreshold.of(code, modulation, bits, understatement);
            return (information - threshold.information()) / threshold.deviation();
        }
    }

    private final Demapper demapper = new Demapper();
    private final TransportDecoder decoder = new TransportDecoder();

    static List<Trial> trials(int firstSeed, int count) {
        return IntStream.range(firstSeed, firstSeed + count)
                .mapToObj(new CodeThresholdFit()::trial)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The constants as they stand in the source: least squares, with each trial weighted by its precision. */
    static List<String> constants(List<Trial> trials) {
        double[] gaps = new double[trials.size()];
        double[][] terms = new double[trials.size()][];
        for (int i = 0; i < gaps.length; i++) {
            Trial trial = trials.get(i);
            double scale = CodeThreshold.deviationTerm(trial.code, trial.bits);
            gaps[i] = (trial.information - (double) trial.code.infoBits() / trial.bits) / scale;
            terms[i] = Arrays.stream(
                            CodeThreshold.gapTerms(trial.code, trial.modulation, trial.bits, trial.understatement))
                    .map(term -> term / scale)
                    .toArray();
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.setNoIntercept(true);
        regression.newSampleData(gaps, terms);
        List<String> weights = Arrays.stream(regression.estimateRegressionParameters())
                .mapToObj(CodeThresholdFit::rounded)
                .toList();
        return List.of(
                "GAP_WEIGHTS = {" + String.join(", ", weights) + "};",
                "DEVIATION_WEIGHT = " + rounded(regression.estimateRegressionStandardError()) + ";");
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.3g", value);
    }

    /** Null if the channel suits no single code block. */
    private Trial trial(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Modulation modulation = List.of(Modulation.values()).get(Math.max(0, random.nextInt(-2, 4)));
        int blocks =
                (int) (160 * StrictMath.pow(170, Math.sqrt(random.nextDouble()))) / (ROWS * modulation.bitsPerSymbol());
        int bits = blocks * ROWS * modulation.bitsPerSymbol();
        BlockChannels channel = new BlockChannels(blocks);
        ChannelState belief = new ChannelState(blocks);
        drawChannel(random, modulation, channel, belief);
        BitInformation expected = BitInformation.expected(modulation, channel, belief);
        double information = SampledMean.average(expected.byBlock());
        // Up to a rate of 1/4, the standard cuts more than 3,824 bits into several code blocks.
        boolean segmented = information * bits > (information < 0.36 ? 3800 : 8400);
        double least = (modulation == Modulation.QPSK ? 0.05 : 0.25) + 2 / Math.sqrt(bits);
        if (segmented || information < least || information > 0.95) {
            return null;
        }
        int[] labels = random.ints((long) ROWS * blocks).toArray();
        BlockArray samples = channel.samples(modulation, labels, 0, blocks, RandomSource.of(seed));
        Segmentation largest = largestDecoded(modulation, labels, demapper.demap(modulation, samples, belief), bits);
        if (largest.codeBlocks() > 1) {
            return null;
        }
        LdpcCode code = largest.code();
        double repeated = AwgnCurve.repeated(information, (double) bits / code.bufferBits());
        return new Trial(code, modulation, Math.min(bits, code.bufferBits()), repeated, expected.understatement());
    }

    private static void drawChannel(
            SplittableRandom random, Modulation modulation, BlockChannels channel, ChannelState belief) {
        int branches = new int[] {0, 0, 1, 2, 4, 16}[random.nextInt(6)];
        boolean known = random.nextInt(3) == 0;
        double noise = StrictMath.pow(10, -(random.nextDouble(-9, 11) + 2.9 * (modulation.bitsPerSymbol() - 2)) / 10);
        double interfererShare = branches == 0 || random.nextBoolean() ? 0 : random.nextDouble();
        double variance = branches == 0 ? 0 : 1.0 / branches;
        for (int block = 0; block < channel.blocks(); block++) {
            double gain = branches == 0 ? 1 : 0;
            for (int branch = 0; branch < branches; branch++) {
                gain -= StrictMath.log(1 - random.nextDouble()) / branches;
            }
            double interferer = gain * Math.sqrt(interfererShare * noise / (1 + variance));
            channel.real()[block] = gain;
            channel.interfererReal()[block] = interferer;
            channel.noise()[block] = (1 - interfererShare) * noise + interferer * interferer;
            belief.set(block, known ? gain : 1, 0, known ? channel.noise()[block] : noise + variance);
        }
    }

    /** With the sent bits as the scrambling, the same LLRs are those of every code's all-zero word. */
    private Segmentation largestDecoded(Modulation modulation, int[] labels, float[][] llrs, int bits) {
        long[][] scrambling = new long[modulation.bitsPerSymbol()][labels.length / Long.SIZE + 4];
        for (int plane = 0; plane < scrambling.length; plane++) {
            for (int symbol = 0; symbol < labels.length; symbol++) {
                scrambling[plane][symbol / Long.SIZE] |=
                        (long) BlockChannels.bit(modulation, labels[symbol], plane) << symbol;
            }
        }
        RateMatching matching = new RateMatching(modulation.bitsPerSymbol(), labels.length, 1, 0);
        int decoded = 1;
        int failed = Math.min(8424, bits * 96 / 100 - 16) / Byte.SIZE;
        while (failed - decoded > 1) {
            // From above, so that the search does not stray among the segmented payloads of low rates.
            int bytes = (decoded + 3 * failed) / 4;
            Mcs mcs = Mcs.fitting(modulation, bytes * Byte.SIZE, labels.length);
            if (decoder.decode(mcs.segmentation(), matching, llrs, scrambling, null)
                    .passedCrc()) {
                decoded = bytes;
            } else {
                failed = bytes;
            }
        }
        // The threshold lies between the two, so each stands for it half of the time.
        int bytes = (labels[0] & 1) == 0 ? decoded : failed;
        return Mcs.fitting(modulation, bytes * Byte.SIZE, labels.length).segmentation();
    }
}
