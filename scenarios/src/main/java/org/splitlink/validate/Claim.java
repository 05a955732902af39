package org.splitlink.validate;

/**
 * A user's own figure for one reception, as a linear SINR.
 *
 * @param stream {@code private}, {@code common} or a stream's name
 */
public record Claim(String user, String stream, double sinr) {}
