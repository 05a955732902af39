package org.splitlink.network.settings;

/**
 * The pace of a cell with moving users. They move at the start of every frame.
 *
 * @param refreshBlocks how often the base station and the users learn the new statistics
 */
public record Mobility(double blockDurationMs, long refreshBlocks) {}
