package org.splitlink.design;

import org.splitlink.channel.SitePrecoders;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Some blocks of a design's sample path, in the working basis. Row k·(K+1) + i of the gains is h_kᴴw_i. */
public record Samples(BlockArray channels, BlockArray estimates, BlockArray precoders, BlockArray gains) {
    public static Samples of(Design design, long firstBlock, int blocks) {
        var uplink = new EstimateSampler(design.channels(), 0, design.estimation(0), RandomSource.of(7), blocks);
        uplink.draw(firstBlock);
        SitePrecoders sent = design.newTransmitter(0).precode(uplink.observations(), uplink.estimates());
        BlockArray gains =
                new BlockArray(design.layout().users() * sent.streams().size(), blocks);
        Kernels.innerProducts(uplink.channels(), sent.precoders(), sent.antennas(), gains);
        return new Samples(uplink.channels(), uplink.estimates(), sent.precoders(), gains);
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
