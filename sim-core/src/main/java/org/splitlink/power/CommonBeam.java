package org.splitlink.power;

import java.util.List;
import org.splitlink.bounds.HardeningBound;
import org.splitlink.precoding.Beams;

/**
 * A common precoder, and the bound that holds with it.
 *
 * @param weights a, with the largest magnitude scaled to 1
 */
public record CommonBeam(List<Double> weights, Beams beam, HardeningBound bound) {}
