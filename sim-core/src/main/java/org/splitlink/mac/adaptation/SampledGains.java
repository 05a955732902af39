package org.splitlink.mac.adaptation;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.design.Design;
import org.splitlink.design.GainSampler;
import org.splitlink.design.bounds.SinrRow;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.receiver.GainPrior;

/**
 * Blocks of gains that the base stations draw for themselves under a design, to learn how each reception varies. They
 * come from a random stream of their own, so they say nothing of the run's channels. Immutable.
 */
final class SampledGains {

    private final Design design;
    private final int blocks;

    /**
     * Only sums are kept of the streams that a user never decodes, so memory grows with the receptions.
     *
     * @param decoded the streams with power that it decodes, each with its row in {@code gains}
     */
    private record AtUser(Ids decoded, BlockArray gains, Interference others) {}

    private final List<AtUser> users = new ArrayList<>();

    /** By user, if the users hear of their gains. */
    private final List<SampledLearning> learning = new ArrayList<>();

    /** @param blocks a multiple of 32 */
    SampledGains(Design design, int blocks, RandomSource source) {
        this.design = design;
        this.blocks = blocks;
        for (int user = 0; user < design.layout().users(); user++) {
            Ids decoded = design.layout().decodingOrder(user).filter(design.powered()::contains);
            users.add(
                    new AtUser(decoded, new BlockArray(Math.max(1, decoded.size()), blocks), new Interference(blocks)));
            if (design.setup().link().receiver().learnsGains()) {
                learning.add(new SampledLearning(
                        design, user, blocks, source.child("learning").child(user)));
            }
        }
        GainSampler.forEachBatch(design, source, blocks, (gains, first) -> {
            for (int user = 0; user < users.size(); user++) {
                keep(gains.ofUser(user), first, users.get(user));
                users.get(user).others.addGaussian(first, gains.distortion(user));
                if (!learning.isEmpty()) {
                    learning.get(user).hear(gains.ofUser(user), gains.distortion(user), first);
                }
            }
        });
    }

    private void keep(BlockArray gains, int first, AtUser user) {
        for (int column = 0; column < gains.rows(); column++) {
            int row = user.decoded.indexOf(design.powered().get(column));
            for (int block = 0; block < gains.blocks(); block++) {
                if (row < 0) {
                    user.others.add(first + block, gains.real(column, block), gains.imaginary(column, block));
                } else {
                    user.gains.set(row, first + block, gains.real(column, block), gains.imaginary(column, block));
                }
            }
        }
    }

    /** What a user who hears of its gains believes of the row's stream. */
    GainPrior learntPrior(int user, SinrRow row) {
        return learning.get(user).prior(row.stream(), row.cancelled());
    }

    /** The channel at such a user, who cancels with the gains that it has learnt. */
    BlockChannels learntChannel(int user, SinrRow row) {
        AtUser at = users.get(user);
        Interference rest = at.others.copy();
        Ids before = Ids.NONE;
        for (int stream : row.cancelled().toArray()) {
            learning.get(user).addResidual(stream, before, at.gains.slice(at.decoded.indexOf(stream), 1), rest);
            before = before.plus(stream);
        }
        return channel(user, row, rest);
    }

    /** The channel of the row's stream at a user, with each other stream weighted as the row says. */
    BlockChannels channel(int user, SinrRow row) {
        return channel(user, row, users.get(user).others.copy());
    }

    private BlockChannels channel(int user, SinrRow row, Interference rest) {
        AtUser at = users.get(user);
        UserGains means = design.gains(user);
        double[] real = new double[blocks];
        double[] imaginary = new double[blocks];
        for (int i = 0; i < at.decoded.size(); i++) {
            int stream = at.decoded.get(i);
            double variation = Math.sqrt(row.varianceWeight(stream));
            double mean = Math.sqrt(row.meanWeight(stream)) - variation;
            for (int block = 0; block < blocks; block++) {
                if (stream == row.stream()) {
                    real[block] = at.gains.real(i, block);
                    imaginary[block] = at.gains.imaginary(i, block);
                } else {
                    rest.add(
                            block,
                            variation * at.gains.real(i, block) + mean * means.meanReal()[stream],
                            variation * at.gains.imaginary(i, block) + mean * means.meanImaginary()[stream]);
                }
            }
        }
        return rest.around(real, imaginary);
    }
}
