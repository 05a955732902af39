package org.splitlink.measure.results;

/**
 * Why a span's verdict is inconclusive: the reception that is furthest from being decided.
 *
 * @param stream "private" for the user's own, "common" for its first common one, or else the stream's name
 * @param blocksNeeded about how many blocks in one epoch would decide every reception
 * @param momentBlocksNeeded about how many blocks Monte Carlo moments need; 0 if they have enough
 */
public record UndecidedReception(String user, String stream, long blocksNeeded, long momentBlocksNeeded) {}
