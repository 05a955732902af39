package org.splitlink.api;

import java.util.Arrays;
import java.util.List;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.algebra.Lazy;

/** What the scenario says of the links between one site and all users. Immutable. */
public final class SiteLinks {
    private final SiteStatistics described;
    private final long seed;

    private final Lazy<NumberArray> covariances = new Lazy<>() {
        @Override
        protected NumberArray compute() {
            int antennas = described.antennas();
            NumberArray all = new NumberArray(true, described.users(), antennas, antennas);
            for (int k = 0; k < described.users(); k++) {
                all.setPage(k, described.covariances().atAntennas(k).scaled(noiseMw()));
            }
            return all;
        }
    };

    SiteLinks(SiteStatistics described, long seed) {
        this.described = described;
        this.seed = seed;
    }

    public String site() {
        return described.key().site().name();
    }

    public List<String> users() {
        return List.copyOf(described.key().users());
    }

    /** The scenario's seed, or in a sweep the drop's: for whatever must stay the same from batch to batch. */
    public long seed() {
        return seed;
    }

    /** By user, the mean power gain of one antenna. Linear. */
    public double[] gains() {
        double[] gains = new double[described.users()];
        Arrays.setAll(gains, k -> noiseMw() * described.channelPower(k) / described.antennas());
        return gains;
    }

    /** (users, antennas, antennas), with the path gain. Made when first asked for; do not change it. */
    public NumberArray covariances() {
        return covariances.get();
    }

    double noiseMw() {
        return Decibels.toLinear(described.key().links().get(0).noiseDbm());
    }
}
