package org.splitlink.mac;

/**
 * Names a transport block.
 *
 * @param stream its stream's key, which outlasts the epoch
 * @param firstBlock where its first transmission began
 */
public record TransportBlockId(String stream, long firstBlock) {}
