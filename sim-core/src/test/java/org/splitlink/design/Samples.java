package org.splitlink.design;

import org.splitlink.channel.Cell;
import org.splitlink.channel.Propagation;
import org.splitlink.random.RandomSource;
import org.splitlink.signal.BlockArray;
import org.splitlink.signal.Kernels;

/** Some blocks of a design's sample path, in the working basis. Row k·(K+1) + i of the gains is h_kᴴw_i. */
public record Samples(BlockArray channels, BlockArray estimates, BlockArray precoders, BlockArray gains) {
    public static Samples of(Design design, long firstBlock, int blocks) {
        Cell cell = design.cell();
        int users = cell.users();
        int antennas = cell.antennas();
        Samples samples = new Samples(
                new BlockArray(users * antennas, blocks),
                new BlockArray(users * antennas, blocks),
                new BlockArray((users + 1) * antennas, blocks),
                new BlockArray(users * (users + 1), blocks));
        BlockArray observations = new BlockArray(cell.pilots() * antennas, blocks);
        Propagation propagation = new Propagation(cell, RandomSource.of(7));
        propagation.draw(firstBlock, samples.channels);
        propagation.observe(firstBlock, samples.channels, observations);
        design.newTransmitter()
                .precode(
                        observations,
                        design.needsChannels() ? samples.channels : null,
                        samples.estimates,
                        samples.precoders);
        Kernels.innerProducts(samples.channels, samples.precoders, antennas, samples.gains);
        return samples;
    }

    /** The squared length of one block's column. */
    public static double power(BlockArray column, int block) {
        double power = 0;
        for (int row = 0; row < column.rows(); row++) {
            double real = column.real(row, block);
            double imaginary = column.imaginary(row, block);
            power += real * real + imaginary * imaginary;
        }
        return power;
    }
}
