package org.splitlink.channel;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** g_ks = Σ_l √ρ_sl·h_klᴴw_sl in a run of blocks, for every user and every stream with power. */
public final class Gains {
    /** With so few antennas, storing each product and fetching it again would cost more than the product. */
    private static final int SMALL_SITE = 4;

    private final int users;
    private final Ids streams;
    private final BlockArray values;
    private final BlockArray distortion;
    private @Nullable BlockArray products;

    /** All zero, until the sites are added. */
    public Gains(int users, Ids streams, int blocks) {
        this.users = users;
        this.streams = streams;
        values = new BlockArray(users * streams.size(), blocks);
        distortion = new BlockArray(users, blocks);
    }

    /** Returns {@code old}, set to zero, if it has this shape, and new gains if not. */
    public static Gains reuse(@Nullable Gains old, int users, Ids streams, int blocks) {
        if (old == null || old.users != users || !old.streams.equals(streams) || old.blocks() != blocks) {
            return new Gains(users, streams, blocks);
        }
        old.values.clear();
        old.distortion.clear();
        return old;
    }

    /** Adds what one site contributes, through its channels of M rows for each user. Add the sites in their order. */
    public void add(BlockArray channels, SitePrecoders site) {
        int sent = site.streams().size();
        if (sent == 0) {
            return;
        }
        if (site.antennas() <= SMALL_SITE) {
            addBeamByBeam(channels, site);
            return;
        }
        if (products == null || products.rows() < users * sent) {
            products = new BlockArray(users * sent, blocks());
        }
        BlockArray unit = products.slice(0, users * sent);
        Kernels.innerProducts(channels, site.precoders(), site.antennas(), unit);
        for (int i = 0; i < sent; i++) {
            if (site.powers()[i] > 0) {
                float amplitude = (float) Math.sqrt(site.powers()[i]);
                int column = streams.indexOf(site.streams().get(i));
                for (int k = 0; k < users; k++) {
                    Kernels.addScaled(
                            amplitude, unit.slice(k * sent + i, 1), values.slice(k * streams.size() + column, 1));
                }
            }
        }
    }

    private void addBeamByBeam(BlockArray channels, SitePrecoders site) {
        for (int i = 0; i < site.streams().size(); i++) {
            if (site.powers()[i] > 0) {
                Kernels.addInnerProducts(
                        (float) Math.sqrt(site.powers()[i]),
                        channels,
                        site.precoders().part(i, site.antennas()),
                        values,
                        streams.indexOf(site.streams().get(i)));
            }
        }
    }

    public int users() {
        return users;
    }

    /** The streams that have power. */
    public Ids streams() {
        return streams;
    }

    public int blocks() {
        return values.blocks();
    }

    /** One row, for a stream that has power. */
    public BlockArray at(int user, int stream) {
        return ofUser(user).slice(streams.indexOf(stream), 1);
    }

    /** A row for each of {@link #streams}. */
    public BlockArray ofUser(int user) {
        return values.part(user, streams.size());
    }

    /** The users' rows, stacked. */
    public BlockArray stacked() {
        return values;
    }

    /** One row, whose real part is the power of the hardware's distortion at a user: see {@link DownlinkDistortion}. */
    public BlockArray distortion(int user) {
        return distortion.slice(user, 1);
    }

    public Gains copy() {
        Gains copy = new Gains(users, streams, blocks());
        copy.values.copyFrom(values);
        copy.distortion.copyFrom(distortion);
        return copy;
    }
}
