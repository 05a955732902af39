package org.splitlink.design.precoding;

import org.splitlink.channel.ChannelModel;
import org.splitlink.math.Workers;
import org.splitlink.math.random.RandomSource;

/** Where one site's Monte Carlo moments come from: the first blocks of a random stream that no run uses. */
public record Sampling(ChannelModel channels, int site, RandomSource source, int blocks, Workers workers) {}
