package org.splitlink.network;

import org.splitlink.math.algebra.Ids;

/**
 * One user decoding one stream.
 *
 * @param index in its layout's list of receptions
 * @param earlier the streams that the user decodes first, in that order. It cancels those that have power
 */
public record Reception(int index, int user, int stream, Ids earlier) {}
