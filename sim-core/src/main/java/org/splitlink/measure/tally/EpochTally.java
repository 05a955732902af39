package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.splitlink.measure.results.DesignFigures;
import org.splitlink.measure.results.EpochBounds;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UndecidedReception;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Comparison;
import org.splitlink.measure.statistics.Judge;
import org.splitlink.measure.statistics.Judgement;
import org.splitlink.measure.statistics.SinrEstimate;
import org.splitlink.measure.statistics.SinrStatistic;
import org.splitlink.network.Reception;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Epoch;
import org.splitlink.network.timeline.Timeline;

/**
 * What was counted in one epoch. The epoch's setup gives the numbers their names.
 *
 * @param blocks those counted so far
 * @param receptions those whose streams have power, in the layout's order
 * @param deliveredBits intact ones, by user
 */
public record EpochTally(
        long firstBlock, long blocks, DesignFigures design, List<ReceptionTally> receptions, long[] deliveredBits) {
    EpochBounds bounds(Timeline timeline) {
        Epoch epoch = timeline.epochAt(firstBlock);
        return new EpochBounds(epoch, epoch.setup().layout(), design);
    }

    /** The measured SINR and the bound of each reception that has power. */
    public List<Comparison> comparisons(EpochBounds bounds) {
        Setup setup = bounds.setup();
        List<Comparison> comparisons = new ArrayList<>();
        for (int i = 0; i < receptions.size(); i++) {
            comparisons.add(new Comparison(
                    SinrStatistic.of(setup),
                    receptions.get(i).estimate(SinrStatistic.of(setup)),
                    design.sinrs()[i],
                    design.sinrVariances()[i],
                    setup.scheme().momentBlocks()));
        }
        return comparisons;
    }

    /** Sets the measurements beside the bounds. {@code epochs} verdicts share the risk of a false alarm. */
    SpanResult result(EpochBounds bounds, int epochs) {
        Setup setup = bounds.setup();
        boolean coded = setup.link().symbols() == Link.Symbols.CODED;
        List<ReceptionResult> results = new ArrayList<>();
        for (Reception reception : bounds.layout().receptions()) {
            results.add(bounds.result(reception, ReceptionResult.Measured.ZERO, null));
        }
        List<Comparison> comparisons = comparisons(bounds);
        for (int i = 0; i < receptions.size(); i++) {
            Reception reception = bounds.powered().get(i);
            SinrEstimate estimate = comparisons.get(i).measured();
            DecodeCount decodes = Objects.requireNonNullElse(receptions.get(i).decodes(), DecodeCount.NONE);
            results.set(
                    reception.index(),
                    bounds.result(reception, estimate.measured(bounds.coherence()), coded ? decodes.result() : null));
        }
        double[] deliveredSe = new double[deliveredBits.length];
        for (int user = 0; user < deliveredSe.length; user++) {
            deliveredSe[user] =
                    deliveredBits[user] / ((double) blocks * bounds.coherence().samples());
        }
        Judgement judgement = Judge.ofRun(comparisons, bounds.coherence(), epochs);
        UndecidedReception undecided = judgement.verdict() != Verdict.INCONCLUSIVE || comparisons.isEmpty()
                ? null
                : bounds.undecided(
                        bounds.powered().get(judgement.hardest()),
                        judgement.blocksNeeded(),
                        judgement.momentBlocksNeeded());
        return bounds.result(blocks, results, coded ? deliveredSe : null).with(judgement.verdict(), undecided);
    }
}
