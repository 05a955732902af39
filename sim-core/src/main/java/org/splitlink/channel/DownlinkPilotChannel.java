package org.splitlink.channel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;

/** Carries the downlink's pilots: the symbol 1 of each stream, alone in a sample of its own. One for each thread. */
public final class DownlinkPilotChannel {
    private final RandomSource source;

    /** By stream, since each sample has noise of its own. */
    private final Map<Integer, DownlinkChannel> samples = new HashMap<>();

    public DownlinkPilotChannel(RandomSource source) {
        this.source = source.child("downlink-pilots");
    }

    /**
     * For each user in turn, a row for each of the streams.
     *
     * @param sites with the powers of the pilots
     * @see DownlinkChannel#carry
     */
    public BlockArray carry(
            long firstBlock, ChannelModel model, List<BlockArray> channels, List<SitePrecoders> sites, Ids streams) {
        int users = model.site(0).users();
        int blocks = channels.get(0).blocks();
        BlockArray pilot = new BlockArray(1, blocks);
        for (int block = 0; block < blocks; block++) {
            pilot.set(0, block, 1, 0);
        }
        BlockArray heard = new BlockArray(users * streams.size(), blocks);
        for (int row = 0; row < streams.size(); row++) {
            int stream = streams.get(row);
            List<SitePrecoders> alone =
                    sites.stream().map(site -> site.only(stream)).toList();
            BlockArray arrived = samples.computeIfAbsent(stream, key -> new DownlinkChannel(source.child(key), false))
                    .carry(firstBlock, model, channels, alone, Ids.of(stream), pilot)
                    .samples();
            for (int user = 0; user < users; user++) {
                heard.slice(user * streams.size() + row, 1).copyFrom(arrived.slice(user, 1));
            }
        }
        return heard;
    }
}
