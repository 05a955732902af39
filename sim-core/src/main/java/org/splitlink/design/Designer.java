package org.splitlink.design;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.ChannelModel;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.estimation.Estimator;
import org.splitlink.design.power.Split;
import org.splitlink.design.precoding.Beams;
import org.splitlink.design.precoding.Directions;
import org.splitlink.design.precoding.MaximumRatioPrecoder;
import org.splitlink.design.precoding.Precoder;
import org.splitlink.design.precoding.Sampling;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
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

    private final Memo<EstimationKey, Estimation> estimations = new Memo<>();
    private final Memo<DirectionsKey, Directions> directions = new Memo<>();
    private final Memo<BeamsKey, Beams> beams = new Memo<>();
    private @Nullable ChannelModel lastChannels;

    /**
     * Designs the link for a setup.
     *
     * @param seed for Monte Carlo moments, whose stream is apart from every stream of a run with this seed
     * @throws UnsupportedSetupException if the settings make no sense together
     */
    public Design design(Setup setup, Rules rules, long seed) {
        Conflicts.refuse(setup, rules);
        ChannelModel channels = lastChannels == null ? ChannelModel.of(setup) : lastChannels.with(setup);
        lastChannels = channels;
        List<Memo<?, ?>> memos = List.of(estimations, directions, beams);
        memos.forEach(Memo::advance);
        List<SiteDesign> sites = new ArrayList<>();
        for (int site = 0; site < setup.sites().size(); site++) {
            sites.add(designSite(setup, rules, channels, site, seed));
        }
        memos.forEach(Memo::forgetUnused);

        LocalDownlink downlink = new LocalDownlink(setup, sites, rules.canceller());
        double[] unsplit = ShareCheck.checked(rules.allocation().withoutSplitting(downlink), downlink, false);
        Split split = setup.scheme().rateSplitting()
                ? rules.allocation().withSplitting(downlink, unsplit.clone())
                : new Split(unsplit, downlink.silentCommonBeams());
        ShareCheck.checked(split.shares(), downlink, true);
        return new Design(
                setup,
                channels,
                sites.stream().map(SiteDesign::estimation).toList(),
                split,
                downlink.privateModel().rates(unsplit).sum());
    }

    private SiteDesign designSite(Setup setup, Rules rules, ChannelModel channels, int site, long seed) {
        Scheme scheme = setup.scheme();
        Precoder precoder = rules.precoder();
        Ids served = setup.network().servedBy(site);
        Ids heard = setup.network().heardBy(site);
        Ids estimated = precoder.usesAllEstimates() && !served.isEmpty()
                ? Ids.where(setup.users().size(), user -> heard.contains(user) || served.contains(user))
                : served;
        EstimationKey estimationKey = new EstimationKey(channels.site(site).key(), rules.estimator(), estimated);
        Estimation estimation =
                estimations.get(estimationKey, () -> new Estimation(channels.site(site), rules.estimator(), estimated));

        double powerPerUser = setup.budgetMw(site) / Math.max(1, served.size());
        DirectionsKey directionsKey =
                new DirectionsKey(estimationKey, precoder, served, precoder.dependsOnPower() ? powerPerUser : 0);
        Directions raw = directions.get(
                directionsKey,
                () -> (served.isEmpty() ? new MaximumRatioPrecoder() : precoder)
                        .directions(estimation, served, powerPerUser));

        boolean sampled = Beams.needSampling(raw, scheme.normalisation());
        BeamsKey beamsKey = new BeamsKey(
                directionsKey, scheme.normalisation(), sampled ? seed : 0, sampled ? scheme.momentBlocks() : 0);
        Sampling sampling =
                new Sampling(channels, site, RandomSource.of(seed).child("monte-carlo-moments"), scheme.momentBlocks());
        Beams privates =
                beams.get(beamsKey, () -> new Beams(estimation, raw, served.size(), scheme.normalisation(), sampling));
        return new SiteDesign(estimation, served, privates, sampling);
    }
}
