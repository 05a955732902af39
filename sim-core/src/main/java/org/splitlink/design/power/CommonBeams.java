package org.splitlink.design.power;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.precoding.Precoding;

/**
 * Precoders for the common streams, and the bound that holds with them and the private ones.
 *
 * @param weights a by user, with the largest magnitude scaled to 1; null if streams or sites have different ones
 */
public record CommonBeams(@Nullable List<Double> weights, Precoding precoding, SinrModel model) {}
