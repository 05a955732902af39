package org.splitlink.network;

import org.splitlink.math.algebra.Ids;

/**
 * A sequence of symbols with a precoder and a codeword of its own.
 *
 * @param name as users see it
 * @param key its identity from epoch to epoch, in stored state, and as the address of its random streams
 * @param layer common streams are decoded layer by layer from 0. Private streams have the number of layers
 * @param sites those that send it
 * @param decoders the users that decode and cancel it
 * @param owners the users whose bits it carries
 */
public record Stream(String name, String key, int layer, Ids sites, Ids decoders, Ids owners) {}
