package org.splitlink.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitlink.channel.Gains;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Fading;
import org.splitlink.network.settings.Setup;

/**
 * The moments of every stream's gain, sampled at all sites together. A user's transmitter sends one distortion to all
 * sites, and recorded links may fade together. The variances of a stream's beams then do not add up to that of its gain.
 */
final class CoupledGains {
    /** Block b belongs to batch b mod this. */
    private static final int BATCHES = 64;

    /** Of a gain: the real part, the imaginary part and the power. */
    private static final int PARTS = 3;

    private final int streams;
    private final int width;

    /** By batch and user: the sums of each stream's parts, then of the distortion and of the blocks. */
    private final double[][][] batches;

    private final double[][] totals;

    CoupledGains(Design design, long seed) {
        int blocks = design.setup().scheme().momentBlocks();
        int users = design.layout().users();
        streams = design.layout().size();
        width = PARTS * streams + 2;
        batches = new double[Math.min(BATCHES, blocks)][users][width];
        GainSampler.forEachBatch(design, RandomSource.of(seed).child("monte-carlo-moments"), blocks, (gains, first) -> {
            for (int user = 0; user < users; user++) {
                for (int block = 0; block < Math.min(GainSampler.BATCH, blocks - first); block++) {
                    add(gains, user, block, batches[(first + block) % batches.length][user]);
                }
            }
        });
        totals = new double[users][width];
        for (double[][] batch : batches) {
            for (int user = 0; user < users; user++) {
                RealArrays.add(totals[user], 1, batch[user]);
            }
        }
    }

    /** Whether the sum of the beams' variances would be wrong for some stream that has power. */
    static boolean areNeeded(Setup setup, SinrModel model, Ids powered) {
        boolean recorded = setup.users().stream().anyMatch(user -> user.fading() instanceof Fading.Recorded);
        return (recorded || (setup.hardware().ueTx() < 1 && setup.usesPilots()))
                && powered.stream().anyMatch(model::isJoint);
    }

    private void add(Gains gains, int user, int block, double[] sums) {
        BlockArray own = gains.ofUser(user);
        for (int row = 0; row < own.rows(); row++) {
            double real = own.real(row, block);
            double imaginary = own.imaginary(row, block);
            int at = PARTS * gains.streams().get(row);
            sums[at] += real;
            sums[at + 1] += imaginary;
            sums[at + 2] += real * real + imaginary * imaginary;
        }
        sums[width - 2] += gains.distortion(user).real(0, block);
        sums[width - 1]++;
    }

    /** By user, from all blocks. */
    List<UserGains> all() {
        return Arrays.stream(totals).map(this::moments).toList();
    }

    int batches() {
        return batches.length;
    }

    /** By user, from all blocks but those of one batch. */
    List<UserGains> without(int batch) {
        List<UserGains> gains = new ArrayList<>();
        for (int user = 0; user < totals.length; user++) {
            double[] rest = totals[user].clone();
            RealArrays.add(rest, -1, batches[batch][user]);
            gains.add(moments(rest));
        }
        return gains;
    }

    private UserGains moments(double[] sums) {
        double[] means = RealArrays.scaled(1 / sums[width - 1], sums);
        UserGains gains =
                new UserGains(new double[streams], new double[streams], new double[streams], means[width - 2]);
        for (int stream = 0; stream < streams; stream++) {
            gains.meanReal()[stream] = means[PARTS * stream];
            gains.meanImaginary()[stream] = means[PARTS * stream + 1];
            gains.variance()[stream] = Math.max(0, means[PARTS * stream + 2] - gains.meanPower(stream));
        }
        return gains;
    }
}
