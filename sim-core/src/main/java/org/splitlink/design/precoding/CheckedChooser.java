package org.splitlink.design.precoding;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.UnsupportedSetupException;

/** Refuses what a joint precoder must not return, since it may be a user's own. */
final class CheckedChooser implements JointPrecoder.Chooser {
    /** Allows for the rounding of the precoders to single precision. */
    private static final double SLACK = 1e-4;

    private final JointProblem problem;
    private final JointPrecoder.Chooser chooser;
    private @Nullable BlockArray powers;

    CheckedChooser(JointProblem problem, JointPrecoder.Chooser chooser) {
        this.problem = problem;
        this.chooser = chooser;
    }

    @Override
    public void choose(BlockArray estimates, boolean splitting, BlockArray precoders) {
        chooser.choose(estimates, splitting, precoders);
        check(precoders, splitting);
    }

    @Override
    public void chooseBoth(BlockArray estimates, BlockArray unsplit, BlockArray split) {
        chooser.chooseBoth(estimates, unsplit, split);
        check(unsplit, false);
        check(split, true);
    }

    private void check(BlockArray precoders, boolean splitting) {
        StreamLayout layout = problem.layout();
        int antennas = problem.antennas();
        powers = BlockArray.reuse(powers, layout.size(), precoders.blocks());
        for (int s = 0; s < layout.size(); s++) {
            BlockArray precoder = precoders.part(s, antennas);
            Kernels.innerProducts(precoder, precoder, antennas, powers.slice(s, 1));
        }
        double budget = problem.budget();
        for (int block = 0; block < precoders.blocks(); block++) {
            double total = 0;
            for (int s = 0; s < layout.size(); s++) {
                total += powers.real(s, block);
                if (!splitting && !layout.isPrivate(s) && powers.real(s, block) > 0) {
                    throw new UnsupportedSetupException("the precoder gave the stream "
                            + layout.stream(s).name() + " power without rate splitting");
                }
            }
            if (Double.isNaN(total)) {
                throw new UnsupportedSetupException("the precoder returned an entry that is not a number");
            }
            if (total > budget * (1 + SLACK)) {
                throw new UnsupportedSetupException(String.format(
                        Locale.ROOT, "the precoders of a block use %.6g mW, but the budget is %.6g mW", total, budget));
            }
        }
    }
}
