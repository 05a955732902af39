package org.splitlink.design.precoding;

import java.util.Optional;
import java.util.function.Supplier;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;

/**
 * A rule that chooses every stream's precoder and power anew in each block, at one site. It takes the place of the
 * private precoder, the common weights, the normalisation and the allocation. Stateless.
 */
public interface JointPrecoder extends Precoder {

    /** Prepares the rule for a site. The result is thread-safe, and gives each thread a chooser of its own. */
    Supplier<Chooser> prepare(JointProblem problem);

    /** Works in the site's working basis. A block's result must not depend on any other block. */
    interface Chooser {
        /**
         * Fills M rows of {@code precoders} for each stream of the layout. ‖w_s‖² is the stream's power in mW, and a
         * block's powers may add up to the budget.
         *
         * @param estimates M rows for each user
         * @param splitting if not, the common streams' rows must be zero
         */
        void choose(BlockArray estimates, boolean splitting, BlockArray precoders);

        /** Both choices for the same blocks, which a rule may find for less than twice the work. */
        default void chooseBoth(BlockArray estimates, BlockArray unsplit, BlockArray split) {
            choose(estimates, false, unsplit);
            choose(estimates, true, split);
        }
    }

    @Override
    default Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        throw new UnsupportedOperationException("a joint precoder has no directions apart from its powers");
    }

    @Override
    default Optional<String> conflict(Setup setup) {
        return setup.sites().size() == 1
                ? Optional.empty()
                : Optional.of("scheme.precoder is " + setup.scheme().precoder() + ", which chooses all precoders"
                        + " within one site's budget, but there are "
                        + setup.sites().size() + " sites");
    }

    /** Each user's error covariance. */
    @Override
    default long bytes(SiteSize site) {
        return site.matrices(site.served());
    }
}
