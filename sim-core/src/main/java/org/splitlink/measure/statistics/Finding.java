package org.splitlink.measure.statistics;

import org.splitlink.measure.results.Verdict;

/**
 * The outcome for one claim.
 *
 * @param blocksNeeded about how many blocks in all would decide it; 0 if it is decided
 * @param momentBlocksNeeded about how many blocks the claim's Monte Carlo moments need; 0 if they have enough
 */
public record Finding(Comparison comparison, Verdict verdict, long blocksNeeded, long momentBlocksNeeded) {}
