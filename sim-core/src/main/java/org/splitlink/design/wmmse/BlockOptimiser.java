package org.splitlink.design.wmmse;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RowBasis;

/**
 * Solves one block after another. It searches in the span of the estimates, which holds the optimum if the errors are
 * white. If they are not, the best precoders found there then climb on in all M dimensions. One for each thread.
 */
final class BlockOptimiser {
    /** The share of the goal that the last climb may leave. */
    private static final double FINE = 1e-5;

    /** Of a unit estimate's power: what single precision leaves of one that depends on the others. */
    private static final double NEGLIGIBLE = 1e-12;

    /** A block's precoders without and with splitting, which are the same where splitting gains nothing. */
    record Solution(Candidate unsplit, Candidate split) {}

    private final Forms forms;
    private final BlockSearch search;
    private final Climber climber;
    private final int streams;

    BlockOptimiser(RateGoal goal, Forms forms) {
        this.forms = forms;
        search = new BlockSearch(goal);
        climber = new Climber(goal);
        streams = goal.layout().size();
    }

    /** Row k of {@code estimates} is ĥ_k. All streams are off if none can have a rate. */
    Solution solve(Matrix estimates, boolean splitting) {
        Matrix basis = RowBasis.of(unitRows(estimates), NEGLIGIBLE);
        if (basis.rows() == 0) {
            Candidate silent = new Candidate(streams, estimates.columns());
            return new Solution(silent, silent);
        }
        BlockChannel span = new BlockChannel(estimates.times(basis.adjoint()), forms.within(basis));
        boolean complete = forms instanceof WhiteForms || basis.rows() == basis.columns();
        BlockChannel whole = complete ? null : new BlockChannel(estimates, forms);
        double[][] vectors = BlockChannel.columns(basis);
        Candidate rough = search.withoutSplitting(span);
        Candidate roughSplit = splitting ? search.withSplitting(span, rough) : rough;
        Candidate unsplit = finished(rough, span, vectors, whole);
        return new Solution(
                unsplit,
                roughSplit == rough
                        ? unsplit
                        : BlockSearch.better(unsplit, finished(roughSplit, span, vectors, whole)));
    }

    private Candidate finished(Candidate rough, BlockChannel span, double[][] basis, @Nullable BlockChannel whole) {
        return whole == null ? refined(span, rough).expanded(basis) : refined(whole, rough.expanded(basis));
    }

    private Candidate refined(BlockChannel channel, Candidate rough) {
        Candidate fine = rough.copy();
        climber.climb(channel, fine, FINE, 0);
        return fine.value() > rough.value() ? fine : rough;
    }

    private static Matrix unitRows(Matrix rows) {
        Matrix unit = rows.scaled(1);
        for (int k = 0; k < rows.rows(); k++) {
            double power = rows.rowPower(k);
            unit.scaleRow(k, power > 0 ? 1 / Math.sqrt(power) : 0);
        }
        return unit;
    }
}
