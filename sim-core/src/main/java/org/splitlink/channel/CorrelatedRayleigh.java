package org.splitlink.channel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.Workers;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.math.signal.LinearMap;
import org.splitlink.network.Fading;
import org.splitlink.network.settings.Rule;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;

/** Each link is CN(0, R) plus its ray, independent of the others, or else recorded. Blocks are independent. */
final class CorrelatedRayleigh implements ChannelModel {
    static final class Needs implements Rule {
        /** An import is held as its file and as it was read, and then every link has a matrix. Clusters give only M lags. */
        @Override
        public long bytes(SiteSize site) {
            return site.matrices(site.imported() > 0 ? 2L * site.imported() + site.heard() : 0)
                    + site.sampleMaps(site.heard());
        }
    }

    private final Map<LinkStatistics.Key, LinkStatistics> links = new HashMap<>();
    private final List<SiteStatistics> sites = new ArrayList<>();

    CorrelatedRayleigh(Setup setup, Map<LinkStatistics.Key, LinkStatistics> known, Workers workers) {
        List<SiteStatistics.Key> keys = new ArrayList<>();
        Set<LinkStatistics.Key> missing = new LinkedHashSet<>();
        for (int site = 0; site < setup.sites().size(); site++) {
            keys.add(SiteStatistics.Key.of(setup, site));
            for (LinkStatistics.Key link : keys.get(site).links()) {
                LinkStatistics statistics = known.get(link);
                if (statistics == null) {
                    missing.add(link);
                } else {
                    links.put(link, statistics);
                }
            }
        }
        List<LinkStatistics.Key> wanted = List.copyOf(missing);
        // Integrals and the check of an import take about as long as a product.
        List<LinkStatistics> made = workers.forWork(
                        wanted.size() * Math.pow(setup.array().antennas(), 3))
                .map(wanted.size(), i -> LinkStatistics.of(wanted.get(i)));
        for (int i = 0; i < wanted.size(); i++) {
            links.put(wanted.get(i), made.get(i));
        }
        for (SiteStatistics.Key key : keys) {
            List<LinkStatistics> own = new ArrayList<>();
            for (LinkStatistics.Key link : key.links()) {
                own.add(Objects.requireNonNull(links.get(link)));
            }
            sites.add(new SiteStatistics(key, own, Rays.of(key)));
        }
    }

    @Override
    public ChannelModel with(Setup next) {
        return with(next, Workers.ONE);
    }

    @Override
    public ChannelModel with(Setup next, Workers workers) {
        return new CorrelatedRayleigh(next, links, workers);
    }

    @Override
    public SiteStatistics site(int site) {
        return sites.get(site);
    }

    @Override
    public Sampler newSampler(RandomSource source) {
        return new Drawing(source);
    }

    private record Scattered(RandomSource source, LinearMap root, boolean hasRay) {}

    /** A link's random stream goes by its user's and site's names, so it does not depend on who else is there. */
    private final class Drawing implements Sampler {
        private final RandomSource source;
        private final Scattered[][] scattered = new Scattered[sites.size()][];
        private @Nullable BlockArray white;

        Drawing(RandomSource source) {
            this.source = source;
        }

        /** By user, and null for a recorded link. With few antennas, finding these would cost as much as drawing. */
        private @Nullable Scattered[] scatteredAt(int site) {
            if (scattered[site] == null) {
                SiteStatistics statistics = sites.get(site);
                RandomSource fading = source.child("fading");
                scattered[site] = new Scattered[statistics.users()];
                for (int k = 0; k < statistics.users(); k++) {
                    if (!(statistics.key().links().get(k).fading() instanceof Fading.Recorded)) {
                        scattered[site][k] = new Scattered(
                                statistics.ofLink(fading, k),
                                statistics.link(k).root(),
                                statistics.rays().has(k));
                    }
                }
            }
            return scattered[site];
        }

        @Override
        public void draw(int site, long firstBlock, BlockArray channels) {
            SiteStatistics statistics = sites.get(site);
            int antennas = statistics.antennas();
            white = BlockArray.reuse(white, antennas, channels.blocks());
            @Nullable Scattered[] known = scatteredAt(site);
            for (int k = 0; k < known.length; k++) {
                Scattered link = known[k];
                BlockArray channel = channels.part(k, antennas);
                if (link == null) {
                    LinkStatistics.Key key = statistics.key().links().get(k);
                    new Realisations((Fading.Recorded) key.fading(), key.noiseDbm())
                            .draw(source.child("realisation"), firstBlock, channel);
                    continue;
                }
                if (link.root().columns() == 0) {
                    channel.clear();
                } else {
                    BlockArray modes = white.slice(0, link.root().columns());
                    Kernels.gaussian(link.source(), firstBlock, 1, modes);
                    Kernels.multiply(link.root(), modes, channel);
                }
                if (link.hasRay()) {
                    Rays.add(statistics, k, source, firstBlock, 1, channel);
                }
            }
        }
    }
}
