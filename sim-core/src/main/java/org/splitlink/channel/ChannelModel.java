package org.splitlink.channel;

import java.util.Map;
import org.splitlink.math.Workers;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Rule;
import org.splitlink.network.settings.Setup;

/** The channels between every site and every user: their statistics, and a way to draw them. Immutable. */
public interface ChannelModel {
    /** Draws channels. One for each thread. */
    interface Sampler {
        /** Fills M rows for each user, in the site's working basis. An entry depends on its block alone. */
        void draw(int site, long firstBlock, BlockArray channels);
    }

    static ChannelModel of(Setup setup) {
        return of(setup, Workers.ONE);
    }

    static ChannelModel of(Setup setup, Workers workers) {
        return new CorrelatedRayleigh(setup, Map.of(), workers);
    }

    /** The limits of the model that {@link #of} would make. */
    static Rule ruleOf(Setup setup) {
        return new CorrelatedRayleigh.Needs();
    }

    /** The model of another setup. It shares the covariances and roots of the links that have not changed. */
    ChannelModel with(Setup next);

    default ChannelModel with(Setup next, Workers workers) {
        return with(next);
    }

    SiteStatistics site(int site);

    Sampler newSampler(RandomSource source);
}
