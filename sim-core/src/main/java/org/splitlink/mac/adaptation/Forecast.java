package org.splitlink.mac.adaptation;

import org.splitlink.math.random.RandomSource;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Setup;
import org.splitlink.phy.coding.LdpcCode;
import org.splitlink.phy.coding.Segmentation;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.receiver.GainEstimator;
import org.splitlink.phy.receiver.MeanChannel;

/**
 * How well one UE will receive one stream in one modulation.
 *
 * @param snrDb of the white-noise channel that carries as much information as the mean block
 * @param variation the standard deviation of a block's information, over its mean
 * @param doubtBlocks the length of a frame whose information is as uncertain as this forecast of the mean
 */
record Forecast(Modulation modulation, double snrDb, double variation, int doubtBlocks) {
    /** Runs the receiver's own estimator and demapper on rehearsed blocks. */
    static Forecast of(
            Modulation modulation, MeanChannel mean, BlockChannels rehearsed, Setup setup, RandomSource source) {
        BlockChannels channel = rehearsed.matchedTo(mean);
        Link.Receiver receiver = setup.link().receiver();
        int rows = receiver == Link.Receiver.TRACKING ? setup.coherence().dataSamples() : 0;
        ChannelState belief = new ChannelState(channel.blocks());
        GainEstimator.of(receiver).estimate(mean, modulation, channel.samples(modulation, rows, source), belief);
        double[] information = BitInformation.byBlock(modulation, channel, belief);
        double average = BlockChannels.average(information);
        double variance = 0;
        for (double bits : information) {
            variance += (bits - average) * (bits - average) / information.length;
        }
        return new Forecast(
                modulation,
                AwgnCurve.of(modulation).snrDb(average),
                average > 0 ? Math.sqrt(variance) / average : 0,
                channel.blocks() * (rows == 0 ? 4 : 1));
    }

    /** The information in a coded bit, on average. */
    double information(double offsetDb) {
        return AwgnCurve.of(modulation).information(snrDb + offsetDb);
    }

    /** The probability that the first transmission of a transport block is decoded. */
    double success(Segmentation segmentation, int blocks, int symbols, double offsetDb) {
        LdpcCode code = segmentation.code();
        double sent = (double) symbols * modulation.bitsPerSymbol() / segmentation.codeBlocks();
        double information = information(offsetDb);
        double deviation = information * variation * Math.sqrt(1.0 / blocks + 1.0 / doubtBlocks);
        if (sent > code.bufferBits()) {
            double copies = sent / code.bufferBits();
            double combined = combined(information, copies);
            deviation *= (combined - combined(0.9 * information, copies)) / (0.1 * information);
            information = combined;
        }
        CodeThreshold threshold = CodeThreshold.of(code, Math.min(sent, code.bufferBits()));
        // The unluckiest of n code blocks decides. It lies about this many deviations out.
        double worst = Math.sqrt(1 + 2.3 * StrictMath.log(segmentation.codeBlocks())) * 1.05 - 1.05;
        double margin = information - threshold.information() - worst * threshold.deviation();
        double spread = Math.sqrt(deviation * deviation + threshold.deviation() * threshold.deviation());
        // The logistic curve is close to the normal one, with the heavier tails that fading has.
        return 1 / (1 + StrictMath.exp(-1.7 * margin / spread));
    }

    /** The information in a bit that is sent {@code copies} times on average: the SNRs of its copies add up. */
    private static double combined(double information, double copies) {
        AwgnCurve curve = AwgnCurve.of(Modulation.QPSK);
        double snrDb = curve.snrDb(information);
        double whole = Math.floor(copies);
        return (whole + 1 - copies) * curve.information(snrDb + 10 * StrictMath.log10(whole))
                + (copies - whole) * curve.information(snrDb + 10 * StrictMath.log10(whole + 1));
    }
}
