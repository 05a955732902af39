package org.splitlink.api;

import java.util.function.Supplier;
import org.splitlink.channel.ChannelSource;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;

/** A caller's {@link ChannelRule} as a source of the engine's. */
record OwnChannel(ChannelRule rule) implements ChannelSource {

    @Override
    public Supplier<Drawer> at(SiteStatistics described, long seed) {
        SiteLinks links = new SiteLinks(described, seed);
        Ids users = Ids.upTo(described.users());
        double[] overNoise = RealArrays.filled(users.size(), 1 / Math.sqrt(links.noiseMw()));
        return () -> {
            BatchBuffer answer = new BatchBuffer(described, users.size());
            return (random, channels) -> {
                rule.draw(links, random.key(), answer.array(channels.blocks()));
                answer.stack(
                        channels,
                        users,
                        overNoise,
                        user -> "the channel of " + links.users().get(user) + " at " + links.site());
            };
        };
    }
}
