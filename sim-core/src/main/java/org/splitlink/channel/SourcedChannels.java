package org.splitlink.channel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Fading;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.UnsupportedSetupException;

/** The channels of a {@link ChannelSource}. Their statistics are those of {@code scheme.moment_blocks} further blocks. */
public final class SourcedChannels implements ChannelModel {
    /** Batches start at multiples of this, so a block's channel is the same whoever asks for it, and among whichever. */
    private static final int BATCH = 32;

    /** All that a site's draws and sample statistics depend on, apart from the source and the seed. */
    private record Links(Site site, List<String> users, List<LinkStatistics.Key> links, int blocks) {}

    private final ChannelSource source;
    private final long seed;
    private final ChannelModel described;
    private final Map<Links, SampleStatistics> samples = new HashMap<>();
    private final List<Supplier<ChannelSource.Drawer>> drawers = new ArrayList<>();
    private final List<SiteStatistics> sites = new ArrayList<>();

    /** Keeps what still holds of {@code last}, which had the same source. */
    public static ChannelModel of(Setup setup, ChannelSource source, long seed, @Nullable ChannelModel last) {
        return last instanceof SourcedChannels sourced && sourced.seed == seed
                ? sourced.with(setup)
                : new SourcedChannels(setup, source, seed, ChannelModel.of(setup), Map.of());
    }

    private SourcedChannels(
            Setup setup, ChannelSource source, long seed, ChannelModel described, Map<Links, SampleStatistics> known) {
        if (setup.hasMovingUser()) {
            throw new UnsupportedSetupException(
                    "channel is your own, whose statistics cannot follow a moving user; remove the velocities");
        }
        this.source = source;
        this.seed = seed;
        this.described = described;
        List<SampleStatistics> bySite = new ArrayList<>();
        for (int site = 0; site < setup.sites().size(); site++) {
            SiteStatistics.Key key = described.site(site).key();
            drawers.add(source.at(described.site(site), seed));
            Links links = new Links(
                    key.site(), key.users(), key.links(), setup.scheme().momentBlocks());
            SampleStatistics sample = known.containsKey(links) ? known.get(links) : sample(site, links.blocks());
            samples.put(links, sample);
            bySite.add(sample);
        }
        double noiseMw = Decibels.toLinear(setup.power().noiseDbm());
        List<User> users = new ArrayList<>();
        for (User user : setup.users()) {
            int k = users.size();
            users.add(user.withLinks(bySite.stream()
                    .<Fading>map(sample -> sample.secondMoment(k, noiseMw))
                    .toList()));
        }
        for (int site = 0; site < bySite.size(); site++) {
            sites.add(bySite.get(site).statistics(SiteStatistics.Key.of(setup.withUsers(users), site)));
        }
    }

    private SampleStatistics sample(int site, int blocks) {
        SiteStatistics links = described.site(site);
        SampleStatistics sample = new SampleStatistics(links.users(), links.antennas());
        Batch batch = new Batch(site, RandomSource.of(seed).child("channel-statistics"));
        for (long first = 0; first < blocks; first += BATCH) {
            sample.add(batch.holding(first));
        }
        return sample;
    }

    @Override
    public ChannelModel with(Setup next) {
        return new SourcedChannels(next, source, seed, described.with(next), samples);
    }

    @Override
    public SiteStatistics site(int site) {
        return sites.get(site);
    }

    @Override
    public Sampler newSampler(RandomSource random) {
        Map<Integer, Batch> batches = new HashMap<>();
        return (site, firstBlock, channels) -> {
            Batch batch = batches.computeIfAbsent(site, index -> new Batch(index, random));
            for (int block = 0; block < channels.blocks(); block++) {
                BlockArray drawn = batch.holding(firstBlock + block);
                int at = (int) ((firstBlock + block) % BATCH);
                for (int row = 0; row < channels.rows(); row++) {
                    channels.set(row, block, drawn.real(row, at), drawn.imaginary(row, at));
                }
            }
        };
    }

    /** One site's latest batch. */
    private final class Batch {
        private final ChannelSource.Drawer drawer;
        private final RandomSource random;
        private final BlockArray channels;
        private long index = -1;

        Batch(int site, RandomSource root) {
            SiteStatistics links = described.site(site);
            drawer = drawers.get(site).get();
            random = links.key().site().within(root.child("fading"));
            channels = new BlockArray(links.users() * links.antennas(), BATCH);
        }

        BlockArray holding(long block) {
            if (block / BATCH != index) {
                index = block / BATCH;
                drawer.draw(random.child(index), channels);
            }
            return channels;
        }
    }
}
