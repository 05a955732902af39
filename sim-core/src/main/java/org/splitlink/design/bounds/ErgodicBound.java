package org.splitlink.design.bounds;

import java.util.Arrays;
import java.util.List;
import org.splitlink.channel.Gains;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;

/**
 * Every reception's SE if its user knows its gains in each block and cancels exactly: the mean of
 * log(1 + |g_s|² / (1 + Σ |g_t|²)) over the blocks that are added, where t runs over the streams not yet cancelled.
 */
public final class ErgodicBound {
    private final StreamLayout layout;
    private final double[] means;
    private final double[] squaredDeviations;
    private long blocks;

    public ErgodicBound(StreamLayout layout) {
        this.layout = layout;
        means = new double[layout.receptions().size()];
        squaredDeviations = new double[means.length];
    }

    /** Counts the first {@code count} blocks of some gains. */
    public void add(Gains gains, int count) {
        for (int user = 0; user < layout.users(); user++) {
            double[] disturbance = neverCancelled(gains, user, count);
            List<Reception> receptions = layout.receptionsAt(user);
            // From the last stream back, so that powers are only added and no small one is lost in a difference.
            for (int i = receptions.size() - 1; i >= 0; i--) {
                Reception reception = receptions.get(i);
                if (gains.streams().contains(reception.stream())) {
                    addReception(reception.index(), gains.at(user, reception.stream()), disturbance);
                }
            }
        }
        blocks += count;
    }

    /** By block, the noise, the hardware's distortion and the streams that a user does not decode. */
    private double[] neverCancelled(Gains gains, int user, int count) {
        double[] total = new double[count];
        BlockArray distortion = gains.distortion(user);
        Arrays.setAll(total, block -> 1.0 + distortion.real(0, block));
        for (int stream : gains.streams().toArray()) {
            if (!layout.decodingOrder(user).contains(stream)) {
                BlockArray gain = gains.at(user, stream);
                for (int block = 0; block < count; block++) {
                    total[block] += power(gain, block);
                }
            }
        }
        return total;
    }

    /** Welford's update. The stream then joins the disturbance. */
    private void addReception(int index, BlockArray gain, double[] disturbance) {
        for (int block = 0; block < disturbance.length; block++) {
            double signal = power(gain, block);
            double nats = StrictMath.log1p(signal / disturbance[block]);
            disturbance[block] += signal;
            double deviation = nats - means[index];
            means[index] += deviation / (double) (blocks + block + 1);
            squaredDeviations[index] += deviation * (nats - means[index]);
        }
    }

    private static double power(BlockArray gain, int block) {
        double real = gain.real(0, block);
        double imaginary = gain.imaginary(0, block);
        return real * real + imaginary * imaginary;
    }

    /** By reception, the SINR that gives its SE. */
    public double[] sinrs() {
        double[] sinrs = new double[means.length];
        Arrays.setAll(sinrs, r -> StrictMath.expm1(means[r]));
        return sinrs;
    }

    /** The variances that sampling gives those. */
    public double[] sinrVariances() {
        double[] variances = new double[means.length];
        Arrays.setAll(variances, r -> StrictMath.exp(2 * means[r]) * squaredDeviations[r] / (blocks * (blocks - 1.0)));
        return variances;
    }
}
