package org.splitlink.design.wmmse;

import org.jspecify.annotations.Nullable;
import org.splitlink.design.precoding.BlockColumns;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.design.precoding.JointProblem;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Takes blocks to the optimiser one by one, and gives its precoders their phases and the budget. */
final class WmmseChooser implements JointPrecoder.Chooser {
    private final RateGoal goal;
    private final Coordinates coordinates;
    private final BlockOptimiser optimiser;
    private final int antennas;
    private final double budget;
    private final int blindUser;
    private @Nullable BlockArray entered;
    private @Nullable BlockArray left;
    private @Nullable BlockArray powers;

    WmmseChooser(JointProblem problem, RateGoal goal, Coordinates coordinates) {
        this.goal = goal;
        this.coordinates = coordinates;
        antennas = problem.antennas();
        budget = problem.budget();
        optimiser = new BlockOptimiser(goal, coordinates.newForms(goal.layout().size()));
        double[] blindRates = new double[goal.layout().users()];
        for (int k = 0; k < blindRates.length; k++) {
            double snr = budget * problem.estimation().site().channelPower(k) / antennas;
            boolean alone = goal.layout().stream(k).decoders().size() == 1;
            blindRates[k] = alone ? goal.weights()[k] * StrictMath.log1p(snr) : -1;
        }
        blindUser = RealArrays.indexOfMax(blindRates);
    }

    @Override
    public void choose(BlockArray estimates, boolean splitting, BlockArray precoders) {
        solve(estimates, splitting ? null : precoders, splitting ? precoders : null);
    }

    @Override
    public void chooseBoth(BlockArray estimates, BlockArray unsplit, BlockArray split) {
        solve(estimates, unsplit, split);
    }

    private void solve(BlockArray estimates, @Nullable BlockArray unsplit, @Nullable BlockArray split) {
        entered = BlockArray.reuse(entered, estimates.rows(), estimates.blocks());
        coordinates.enter(estimates, entered);
        for (int block = 0; block < estimates.blocks(); block++) {
            Matrix channel = BlockColumns.read(entered, antennas, block).scaled(Math.sqrt(budget));
            BlockOptimiser.Solution solution = optimiser.solve(channel, split != null);
            double[][] columns = BlockChannel.columns(channel);
            if (unsplit != null) {
                write(solution.unsplit(), columns, unsplit, block);
            }
            if (split != null) {
                write(solution.split(), columns, split, block);
            }
        }
        if (unsplit != null) {
            finish(unsplit);
        }
        if (split != null) {
            finish(split);
        }
    }

    /** At unit power. Where no estimate is of use, one user gets it all, in a fixed direction. */
    private void write(Candidate point, double[][] estimates, BlockArray precoders, int block) {
        double[] entries = point.entries();
        double size = Math.sqrt(RealArrays.dot(entries, entries));
        for (int s = 0; s < point.streams(); s++) {
            double[] turn = phaseTurn(point, s, estimates);
            double real = size > 0 ? turn[0] / size : 0;
            double imaginary = size > 0 ? turn[1] / size : 0;
            for (int m = 0, at = point.start(s); m < antennas; m++, at++) {
                double x = real * entries[at] - imaginary * entries[at + antennas];
                double y = real * entries[at + antennas] + imaginary * entries[at];
                precoders.set(s * antennas + m, block, (float) x, (float) y);
            }
        }
        if (size == 0) {
            precoders.set(blindUser * antennas, block, 1, 0);
        }
    }

    /**
     * No rate depends on a precoder's phase, but a receiver that starts from its mean gain does. This factor makes
     * Σ ĥ_kᴴw / ‖ĥ_k‖ over the stream's owners real and positive.
     */
    private double[] phaseTurn(Candidate point, int stream, double[][] estimates) {
        double real = 0;
        double imaginary = 0;
        for (int k : goal.layout().stream(stream).owners().toArray()) {
            double norm = Math.sqrt(Columns.power(estimates[k], 0, antennas));
            if (norm > 0) {
                real += Columns.innerReal(estimates[k], point.entries(), point.start(stream), antennas) / norm;
                imaginary +=
                        Columns.innerImaginary(estimates[k], point.entries(), point.start(stream), antennas) / norm;
            }
        }
        double size = Math.sqrt(real * real + imaginary * imaginary);
        return size > 0 ? new double[] {real / size, -imaginary / size} : new double[] {1, 0};
    }

    /** Every block uses the whole budget, since more power raises every SINR. */
    private void finish(BlockArray precoders) {
        left = BlockArray.reuse(left, precoders.rows(), precoders.blocks());
        powers = BlockArray.reuse(powers, 1, precoders.blocks());
        coordinates.leave(precoders, left);
        Kernels.innerProducts(left, left, left.rows(), powers);
        for (int block = 0; block < precoders.blocks(); block++) {
            powers.set(0, block, (float) Math.sqrt(budget / powers.real(0, block)), 0);
        }
        precoders.clear();
        Kernels.addProduct(precoders, powers, left, precoders);
    }
}
