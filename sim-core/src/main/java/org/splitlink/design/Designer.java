package org.splitlink.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.ChannelModel;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.channel.SourcedChannels;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.estimation.Estimator;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.power.Split;
import org.splitlink.design.precoding.Beams;
import org.splitlink.design.precoding.BlindStacks;
import org.splitlink.design.precoding.CentralPrecoder;
import org.splitlink.design.precoding.Directions;
import org.splitlink.design.precoding.IsotropicDirection;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.design.precoding.MaximumRatioPrecoder;
import org.splitlink.design.precoding.Precoder;
import org.splitlink.design.precoding.Sampling;
import org.splitlink.design.precoding.StackedBeams;
import org.splitlink.design.precoding.StackedDirections;
import org.splitlink.math.Workers;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/**
 * Makes designs. It remembers its last channels, estimates and private precoders, so a change of power or allocation
 * does not redo them; a design never depends on what came before it. One thread at a time.
 */
public final class Designer {
    private record EstimationKey(SiteStatistics.Key site, Estimator estimator, Ids users) {}

    private record DirectionsKey(EstimationKey estimation, Precoder precoder, Ids served, double powerPerUser) {}

    /** The seed and the blocks are 0 where the moments have a closed form. */
    private record BeamsKey(DirectionsKey directions, Scheme.Normalisation normalisation, long seed, int blocks) {}

    /** Each site's key holds whom it serves and its p, which is all that the clusters follow from. */
    private record StackedKey(List<BeamsKey> sites, List<Integer> cells) {}

    private final Memo<StackedKey, StackedBeams> stacked = new Memo<>();
    private final Memo<EstimationKey, Estimation> estimations = new Memo<>();
    private final Memo<DirectionsKey, Directions> directions = new Memo<>();
    private final Memo<BeamsKey, Beams> beams = new Memo<>();
    private final OwnRules own;
    private @Nullable ChannelModel lastChannels;
    private Workers workers = Workers.ONE;

    public Designer() {
        this(OwnRules.NONE);
    }

    /** With a calling program's rules, which take the places that a scheme names. */
    public Designer(OwnRules own) {
        this.own = own;
    }

    public OwnRules own() {
        return own;
    }

    /**
     * Designs the link for a setup.
     *
     * @param seed for Monte Carlo moments, whose stream is apart from every stream of a run with this seed
     * @throws UnsupportedSetupException if the settings make no sense together
     */
    public Design design(Setup setup, Rules named, long seed) {
        return design(setup, named, seed, 1, false);
    }

    /**
     * The same design, with sites, users and Monte Carlo blocks shared among threads.
     *
     * @param simulate whether a run follows, whose roots and filters are then made ready as well
     */
    public Design design(Setup setup, Rules named, long seed, int threads, boolean simulate) {
        Rules rules = own.bind(setup, named);
        rules.refuseConflicts(setup);
        // A calling program's code need not be thread-safe.
        workers = threads == 1 || !own.equals(OwnRules.NONE)
                ? Workers.ONE
                : new Workers(DesignMemory.of(setup, rules, simulate)
                        .threadsThatFit(threads, Runtime.getRuntime().maxMemory()));
        Design design = unchecked(setup, rules, seed, simulate || DesignMemory.samples(setup, rules));
        DownlinkPilots.requireRoom(design);
        return design;
    }

    private ChannelModel channels(Setup setup, long seed) {
        if (own.channel() != null) {
            return SourcedChannels.of(setup, own.channel(), seed, lastChannels);
        }
        return lastChannels == null ? ChannelModel.of(setup, workers) : lastChannels.with(setup, workers);
    }

    private Design unchecked(Setup setup, Rules rules, long seed, boolean willSample) {
        ChannelModel channels = channels(setup, seed);
        lastChannels = channels;
        int sites = setup.sites().size();
        Workers rootWorkers = workers.forWork(
                sites * Math.pow(setup.array().antennas(), 3) * setup.users().size());
        for (int site = 0; site < sites && willSample && rootWorkers.threads() > 1; site++) {
            channels.site(site).prepareRoots(rootWorkers);
        }
        if (rules.precoder() instanceof JointPrecoder joint) {
            return JointDesigner.design(setup, rules, joint, channels, seed, workers);
        }
        List<Memo<?, ?>> memos = List.of(estimations, directions, beams, stacked);
        memos.forEach(Memo::advance);
        List<Estimation> estimated = workers.map(sites, site -> {
            SiteStatistics statistics = channels.site(site);
            EstimationKey key =
                    directionsKey(setup, rules, statistics.key(), site).estimation();
            return estimations.get(
                    key,
                    () -> new Estimation(
                            statistics, rules.estimator(), key.users(), willSample, workers.within(sites)));
        });
        PowerProblem downlink = setup.precodesCentrally()
                ? centralDownlink(setup, rules, channels, estimated, seed)
                : localDownlink(setup, rules, channels, estimated, seed);
        memos.forEach(Memo::forgetUnused);
        if (setup.scheme().ergodic()) {
            downlink = new ErgodicProblem(downlink, channels, estimated, seed);
        }
        double[] unsplit = ShareCheck.unsplit(rules.allocation().withoutSplitting(downlink), downlink);
        Split split = setup.scheme().rateSplitting()
                ? rules.allocation().withSplitting(downlink, unsplit.clone())
                : new Split(unsplit, downlink.silentCommonBeams());
        ShareCheck.check(split, downlink);
        return new Design(
                setup,
                channels,
                List.copyOf(estimated),
                split,
                Arrays.equals(split.shares(), unsplit) ? null : new Split(unsplit, downlink.silentCommonBeams()),
                seed,
                workers);
    }

    /**
     * The keys of what a designer remembers of a site, the costliest first. Setups that agree on the first few share
     * that much of the work, if they are designed one after another.
     */
    public static List<Object> cacheKeys(Setup setup, int site) {
        SiteStatistics.Key statistics = SiteStatistics.Key.of(setup, site);
        DirectionsKey key = directionsKey(setup, Rules.of(setup.scheme()), statistics, site);
        BeamsKey beams = new BeamsKey(
                key, setup.scheme().normalisation(), 0, setup.scheme().momentBlocks());
        return List.of(statistics.links(), key.estimation(), key, beams);
    }

    private static DirectionsKey directionsKey(Setup setup, Rules rules, SiteStatistics.Key statistics, int site) {
        Ids served = setup.network().servedBy(site);
        return new DirectionsKey(
                new EstimationKey(statistics, rules.estimator(), rules.estimatedAt(setup, site)),
                rules.precoder(),
                served,
                rules.precoder().dependsOnPower() ? setup.regularisationMw(site) : 0);
    }

    private Sampling sampling(Setup setup, ChannelModel channels, int site, long seed) {
        return new Sampling(
                channels,
                site,
                RandomSource.of(seed).child("monte-carlo-moments"),
                setup.scheme().momentBlocks(),
                setup.precodesCentrally()
                        ? workers
                        : workers.within(setup.sites().size()));
    }

    private PowerProblem centralDownlink(
            Setup setup, Rules rules, ChannelModel channels, List<Estimation> sites, long seed) {
        Scheme scheme = setup.scheme();
        List<BeamsKey> keys = new ArrayList<>();
        for (int site = 0; site < sites.size(); site++) {
            DirectionsKey key = directionsKey(setup, rules, channels.site(site).key(), site);
            keys.add(new BeamsKey(key, scheme.normalisation(), seed, scheme.momentBlocks()));
        }
        Sampling sampling = sampling(setup, channels, 0, seed);
        StackedBeams privates = stacked.get(
                new StackedKey(keys, setup.users().stream().map(User::cell).toList()), () -> {
                    StreamLayout layout = setup.layout();
                    Ids streams = Ids.upTo(layout.users());
                    StackedDirections raw = ((CentralPrecoder) rules.precoder()).stacked(setup, sites);
                    return new StackedBeams(
                            layout,
                            streams,
                            sites,
                            BlindStacks.replacedIn(raw, setup, streams, sites),
                            scheme.normalisation(),
                            sampling);
                });
        return new CentralDownlink(setup, sites, privates, sampling, rules.canceller());
    }

    private PowerProblem localDownlink(
            Setup setup, Rules rules, ChannelModel channels, List<Estimation> estimated, long seed) {
        List<SiteDesign> sites = workers.map(
                estimated.size(), site -> designSite(setup, rules, channels, estimated.get(site), site, seed));
        return new LocalDownlink(setup, sites, rules.canceller(), workers);
    }

    private SiteDesign designSite(
            Setup setup, Rules rules, ChannelModel channels, Estimation estimation, int site, long seed) {
        Scheme scheme = setup.scheme();
        Precoder precoder = rules.precoder();
        DirectionsKey directionsKey =
                directionsKey(setup, rules, channels.site(site).key(), site);
        Ids served = directionsKey.served();

        double powerPerUser = setup.regularisationMw(site);
        Directions raw = directions.get(
                directionsKey,
                () -> IsotropicDirection.whereBlind(
                        (served.isEmpty() ? new MaximumRatioPrecoder() : precoder)
                                .directions(estimation, served, powerPerUser),
                        estimation,
                        served));

        boolean sampled = Beams.needSampling(estimation.site(), raw, scheme.normalisation());
        BeamsKey beamsKey = new BeamsKey(
                directionsKey, scheme.normalisation(), sampled ? seed : 0, sampled ? scheme.momentBlocks() : 0);
        Sampling sampling = sampling(setup, channels, site, seed);
        Beams privates =
                beams.get(beamsKey, () -> new Beams(estimation, raw, served.size(), scheme.normalisation(), sampling));
        return new SiteDesign(estimation, served, privates, sampling);
    }
}
