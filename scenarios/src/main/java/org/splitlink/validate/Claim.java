package org.splitlink.validate;

/** A user's own figure for one stream, as a linear SINR. */
public record Claim(String user, StreamKind stream, double sinr) {}
