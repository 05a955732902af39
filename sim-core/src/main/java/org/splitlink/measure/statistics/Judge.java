package org.splitlink.measure.statistics;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.settings.Coherence;

/**
 * Tests claimed SINRs against measurements. A claim agrees once the truth is shown to lie within the tolerance of it,
 * and disagrees once the truth is shown to lie outside.
 */
public record Judge(Coherence coherence, Tolerance tolerance, ClaimKind kind) {
    /** Fewer blocks say too little about the tails of fading to support any verdict. */
    public static final int FEWEST_BLOCKS = 100;

    /** A plan leaves this many standard errors to spare, so that chance seldom spoils it. */
    private static final double SPARE_ERRORS = 2.5;

    private static final long MOST_BLOCKS = 1_000_000_000_000_000L;

    /** The judgement of {@code run} on one of {@code epochs} epochs, which share the risk. */
    public static Judgement ofRun(List<Comparison> comparisons, Coherence coherence, int epochs) {
        return new Judge(coherence, Tolerance.OF_RUN, ClaimKind.EXACT).judge(comparisons, Risk.PER_RUN.among(epochs));
    }

    public Judgement judge(List<Comparison> comparisons, Risk risk) {
        int sides = kind == ClaimKind.EXACT ? 2 : 1;
        Margins refuting = new Margins(risk.among(sides * comparisons.size()).wrongDisagreement());
        Margins confirming = new Margins(risk.wrongAgreement());
        List<Finding> findings = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            Verdict verdict = verdict(comparison, refuting, confirming);
            findings.add(
                    verdict == Verdict.INCONCLUSIVE
                            ? undecided(comparison, refuting, confirming)
                            : new Finding(comparison, verdict, 0, 0));
        }
        return new Judgement(List.copyOf(findings));
    }

    private Verdict verdict(Comparison comparison, Margins refuting, Margins confirming) {
        long blocks = comparison.measured().blocks();
        if (blocks < FEWEST_BLOCKS) {
            return Verdict.INCONCLUSIVE;
        }
        Interval accepted = accepted(comparison.claimedSinr());
        if (accepted.contains(comparison.measured().sinr())) {
            Interval limits = confirming.limits(comparison);
            boolean within = accepted.contains(limits.low()) && accepted.contains(limits.high());
            return within ? Verdict.AGREES : Verdict.INCONCLUSIVE;
        }
        Interval limits = refuting.limits(comparison);
        long claimBlocks = comparison.claimVariance() > 0 ? comparison.momentBlocks() : Long.MAX_VALUE;
        boolean tooHigh = limits.high() < refuting.withUnseenFades(comparison.statistic(), accepted.low(), claimBlocks);
        boolean tooLow = refuting.withUnseenFades(comparison.statistic(), limits.low(), blocks) > accepted.high();
        return tooHigh || tooLow ? Verdict.DISAGREES : Verdict.INCONCLUSIVE;
    }

    /** The true SINRs for which a claim is right. */
    public Interval accepted(double claimedSinr) {
        Interval around = tolerance.truthsAround(claimedSinr, coherence);
        return kind == ClaimKind.EXACT ? around : new Interval(around.low(), Double.POSITIVE_INFINITY);
    }

    /**
     * About how many blocks the moments behind a right claim need, so that their error takes no more than half of the
     * variance that still lets the claim be confirmed.
     */
    public long momentBlocksFor(double claimedSinr, double claimVariance, long momentBlocks, Risk risk) {
        double allowed = allowedError(
                distanceToEdge(claimedSinr, claimedSinr), new Margins(risk.wrongAgreement()), momentBlocks);
        return scaled(momentBlocks, Margins.levelError(claimedSinr, claimVariance), allowed / Math.sqrt(2));
    }

    /** Plans for a right claim. If that has had its blocks, the truth is near an edge: plans for the estimate. */
    private Finding undecided(Comparison comparison, Margins refuting, Margins confirming) {
        double claimed = comparison.claimedSinr();
        double measured = comparison.measured().sinr();
        long blocks = comparison.measured().blocks();
        double hopedFor = kind == ClaimKind.EXACT ? claimed : Math.max(claimed, measured);
        Finding plan = plan(comparison, distanceToEdge(claimed, hopedFor), confirming);
        if (plan.blocksNeeded() <= blocks && plan.momentBlocksNeeded() == 0) {
            Margins margins = accepted(claimed).contains(measured) ? confirming : refuting;
            plan = plan(comparison, distanceToEdge(claimed, measured), margins);
        }
        long atLeast = plan.momentBlocksNeeded() > 0 ? blocks : 2 * blocks;
        long needed = plan.blocksNeeded() > blocks ? plan.blocksNeeded() : atLeast;
        return new Finding(comparison, Verdict.INCONCLUSIVE, needed, plan.momentBlocksNeeded());
    }

    private static Finding plan(Comparison comparison, double distance, Margins margins) {
        long blocks = comparison.measured().blocks();
        double error = comparison.measured().level().standardError();
        if (Double.isInfinite(error)) {
            return new Finding(comparison, Verdict.INCONCLUSIVE, FEWEST_BLOCKS, 0);
        }
        double claimError = Margins.levelError(comparison.claimedSinr(), comparison.claimVariance());
        // The margin depends a little on the blocks, so a rough count comes first.
        long roughBlocks = scaled(blocks, error, allowedError(distance, margins, MOST_BLOCKS));
        double allowed = allowedError(distance, margins, Math.max(FEWEST_BLOCKS, roughBlocks));
        double claimShare = Math.min(claimError, allowed / Math.sqrt(2));
        long needed = scaled(blocks, error, Math.sqrt(allowed * allowed - claimShare * claimShare));
        return new Finding(
                comparison,
                Verdict.INCONCLUSIVE,
                Math.max(FEWEST_BLOCKS, needed),
                claimError > claimShare ? scaled(comparison.momentBlocks(), claimError, claimShare) : 0);
    }

    /** From a true SINR to the nearest one at which the claim turns from right to wrong, as a level. */
    private double distanceToEdge(double claimedSinr, double truth) {
        Interval accepted = accepted(claimedSinr);
        double level = SinrEstimate.level(truth);
        double distance = Double.POSITIVE_INFINITY;
        for (double edge : new double[] {accepted.low(), accepted.high()}) {
            if (edge > 0 && Double.isFinite(edge)) {
                distance = Math.min(distance, Math.abs(SinrEstimate.level(edge) - level));
            }
        }
        return Math.min(distance, SinrEstimate.level(SinrEstimate.LARGEST_SINR));
    }

    private static double allowedError(double distance, Margins margins, long blocks) {
        return distance / (margins.critical(blocks) + SPARE_ERRORS);
    }

    /** The blocks at which an error shrinks to its target. */
    private static long scaled(long blocks, double error, double target) {
        double ratio = error == 0 ? 0 : error / target;
        return Math.min(MOST_BLOCKS, (long) Math.ceil(blocks * ratio * ratio));
    }
}
