package org.splitlink.measure.results;

/**
 * Why a span's verdict is inconclusive: the stream that is furthest from being decided.
 *
 * @param common whether that is the user's common stream, or else its private one
 * @param blocksNeeded about how many blocks in one epoch would decide every stream
 * @param momentBlocksNeeded about how many blocks Monte Carlo moments need; 0 if they have enough
 */
public record UndecidedStream(String user, boolean common, long blocksNeeded, long momentBlocksNeeded) {}
