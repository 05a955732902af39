package org.splitlink.mac.adaptation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.splitlink.math.random.RandomSource;
import org.splitlink.phy.coding.LdpcCode;
import org.splitlink.phy.coding.Segmentation;
import org.splitlink.phy.modulation.Modulation;

/**
 * How well frames of one length will be received. They are put together from sampled blocks, so their information
 * has the tails that the channel and the receiver give it, whatever those are.
 */
final class BlerPredictor {
    private static final int FRAMES = 1024;

    /** The frames, from the worst on, are kept as groups that end here. Failures come from the first few. */
    private static final int[] GROUP_ENDS = {2, 5, 9, 14, 20, 27, 36, 48, 64, 96, 144, 224, 352, 544, 800, FRAMES};

    /** A longer frame is drawn with this many blocks, and its departure from the mean is scaled down. */
    private static final int MOST_DRAWS = 128;

    /** The logistic curve of this slope is close to the normal one, with the heavier tail that a decoder has. */
    private static final double LOGISTIC_SLOPE = 1.7;

    /** The cost of understated LLRs depends on more than their mean, so this share of it counts as spread. */
    private static final double STALLING_DOUBT = 0.4;

    private final Modulation modulation;
    private final int blocks;
    private final double blockDeviation;
    private final double understatement;

    // Of the white-noise channels that carry as much information as the mean frame, and as each group.
    private final double meanSnrDb;
    private final double[] snrsDb = new double[GROUP_ENDS.length];

    BlerPredictor(BlockInformation sampled, int blocks, RandomSource source) {
        this.blocks = blocks;
        modulation = sampled.modulation();
        blockDeviation = sampled.deviation();
        understatement = sampled.understatement();
        AwgnCurve curve = AwgnCurve.of(modulation);
        meanSnrDb = curve.snrDb(sampled.mean());
        double[] departures = departures(sampled.byBlock(), blocks, source.generator());
        // The error of the mean counts as more spread. It is shared by all frames, so it is also a margin.
        double variance = blockDeviation * blockDeviation / blocks;
        double widening =
                variance > 0 ? Math.sqrt(1 + sampled.standardError() * sampled.standardError() / variance) : 1;
        for (int group = 0, from = 0; group < snrsDb.length; from = GROUP_ENDS[group++]) {
            double departure = SampledMean.average(Arrays.copyOfRange(departures, from, GROUP_ENDS[group]));
            snrsDb[group] = curve.snrDb(sampled.mean() + widening * departure);
        }
    }

    /** Of each frame's information from the mean, in rising order. */
    private static double[] departures(double[] byBlock, int blocks, UniformRandomProvider random) {
        int draws = Math.min(blocks, MOST_DRAWS);
        double[] frames = new double[FRAMES];
        for (int frame = 0; frame < FRAMES; frame++) {
            for (int draw = 0; draw < draws; draw++) {
                frames[frame] += byBlock[random.nextInt(byBlock.length)];
            }
        }
        double mean = SampledMean.average(frames);
        Arrays.setAll(frames, frame -> (frames[frame] - mean) / Math.sqrt((double) draws * blocks));
        Arrays.sort(frames);
        return frames;
    }

    /** The information in a coded bit, on average. */
    double information(double offsetDb) {
        return AwgnCurve.of(modulation).information(meanSnrDb + offsetDb);
    }

    /** The probability that the first transmission of a transport block is decoded. */
    double success(Segmentation segmentation, int symbols, double offsetDb) {
        LdpcCode code = segmentation.code();
        double codeSymbols = (double) symbols / segmentation.codeBlocks();
        double sent = codeSymbols * modulation.bitsPerSymbol();
        double copies = sent / code.bufferBits();
        CodeThreshold threshold = CodeThreshold.of(code, modulation, Math.min(sent, code.bufferBits()), understatement);
        // A code block's symbols go round the frame's blocks, and the last round reaches only some of them.
        double part = codeSymbols / blocks % 1;
        double uneven = blockDeviation * Math.sqrt(blocks * part * (1 - part)) / codeSymbols;
        double stalling = STALLING_DOUBT * CodeThreshold.costOf(understatement, threshold.information());
        double spread =
                Math.sqrt(threshold.deviation() * threshold.deviation() + uneven * uneven + stalling * stalling);
        double success = 0;
        for (int group = 0, from = 0; group < snrsDb.length; from = GROUP_ENDS[group++]) {
            double information = AwgnCurve.of(modulation).information(snrsDb[group] + offsetDb);
            double margin = AwgnCurve.repeated(information, copies) - threshold.information();
            double odds = StrictMath.exp(-LOGISTIC_SLOPE * margin / spread);
            success += (GROUP_ENDS[group] - from) * StrictMath.pow(1 + odds, -segmentation.codeBlocks());
        }
        return success / FRAMES;
    }
}
