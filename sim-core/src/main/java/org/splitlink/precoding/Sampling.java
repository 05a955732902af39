package org.splitlink.precoding;

import org.splitlink.random.RandomSource;

/** Where Monte Carlo moments come from: the first blocks of a random stream that no run uses. */
public record Sampling(RandomSource source, int blocks) {}
