package org.splitlink.mac.adaptation;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.coding.Packed;
import org.splitlink.phy.coding.RateMatching;
import org.splitlink.phy.coding.Segmentation;
import org.splitlink.phy.coding.SoftBuffer;
import org.splitlink.phy.coding.TransportEncoder;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Demapper;
import org.splitlink.phy.modulation.Grant;
import org.splitlink.phy.modulation.Modulation;

/** Measures the information that LLRs carry about one transmission, whose payload it knows. No receiver has one. */
public final class CodewordMeter {
    private static final double LN2 = StrictMath.log(2);
    private static final ThreadLocal<Demapper> DEMAPPER = ThreadLocal.withInitial(Demapper::new);
    private static final ThreadLocal<TransportEncoder> ENCODER = ThreadLocal.withInitial(TransportEncoder::new);

    private final Modulation modulation;
    private final Segmentation segmentation;
    private final RateMatching matching;
    private final long[][] scrambling;
    private final int length;

    /** The whole circular buffers of the code blocks, one after another. */
    private final long[] buffers;

    public CodewordMeter(Grant grant, Bits payload, int symbols) {
        modulation = grant.mcs().modulation();
        segmentation = grant.mcs().segmentation();
        matching = grant.rateMatching(symbols);
        scrambling = Arrays.stream(grant.scrambling(symbols)).map(long[]::clone).toArray(long[][]::new);
        length = segmentation.code().bufferBits();
        int bits = length * segmentation.codeBlocks();
        buffers = ENCODER.get()
                .encode(segmentation, new RateMatching(1, bits, 1, 0), payload, new long[][] {Packed.allocate(bits)})[0]
                .clone();
    }

    /** Demaps as a receiver with this belief does, and combines with {@code earlier}, which stays as it is. */
    public Carried measure(BlockArray samples, ChannelState belief, @Nullable SoftBuffer earlier) {
        float[][] llrs = DEMAPPER.get().demap(modulation, samples, belief);
        double[] byBlock = new double[samples.blocks()];
        double weight = 1 / (LN2 * samples.rows() * modulation.bitsPerSymbol());
        Carried weakest = null;
        for (int codeBlock = 0; codeBlock < segmentation.codeBlocks(); codeBlock++) {
            int start = codeBlock * length;
            float[] held = earlier == null ? null : earlier.llrs().get(codeBlock);
            float[] buffer = held == null ? new float[length] : held.clone();
            matching.forEachRun(segmentation, codeBlock, (position, plane, symbol, count) -> {
                for (int i = 0; i < count; i++) {
                    float llr = llrs[plane][symbol + i] * (1 - 2 * Packed.bit(scrambling[plane], symbol + i));
                    buffer[position + i] += llr;
                    byBlock[(symbol + i) % byBlock.length] +=
                            weight * BitInformation.nats(inFavour(llr, start + position + i));
                }
            });
            if (earlier == null || !earlier.decoded().containsKey(codeBlock)) {
                Carried carried = of(buffer, start, byBlock);
                weakest = weakest == null || carried.margin() < weakest.margin() ? carried : weakest;
            }
        }
        return Objects.requireNonNull(weakest, "every code block was decoded before");
    }

    private Carried of(float[] buffer, int start, double[] byBlock) {
        double bits = 0;
        double unclaimed = 0;
        int heard = 0;
        for (int position = 0; position < length; position++) {
            if (buffer[position] != 0) {
                double x = inFavour(buffer[position], start + position);
                bits += BitInformation.nats(x) / LN2;
                unclaimed += BitInformation.unclaimedNats(x) / LN2;
                heard++;
            }
        }
        double sent = (double) matching.symbols() * modulation.bitsPerSymbol() / segmentation.codeBlocks();
        double received = Math.max(heard, Math.min(sent, length));
        CodeThreshold threshold = CodeThreshold.of(segmentation.code(), modulation, received, unclaimed / received);
        AwgnCurve curve = AwgnCurve.of(modulation);
        double scale = received / sent;
        return new Carried(
                segmentation.code().infoBits() / sent,
                Math.max(0, bits) / sent,
                threshold.information() * scale,
                threshold.deviation() * scale,
                bits > 0 ? curve.snrDb(bits / received) - curve.snrDb(threshold.information()) : Double.NaN,
                byBlock);
    }

    /** Half the LLR in favour of the bit that was sent. */
    private double inFavour(float llr, int bit) {
        return llr * (0.5 - Packed.bit(buffers, bit));
    }
}
