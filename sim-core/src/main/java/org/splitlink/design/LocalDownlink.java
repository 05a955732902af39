package org.splitlink.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.design.power.Budgets;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.precoding.Beams;
import org.splitlink.design.precoding.LocalPrecoding;
import org.splitlink.design.precoding.Precoding;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Stream;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.phy.sic.Canceller;

/** A setup whose sites have their private precoders in place, waiting for powers and common precoders. */
final class LocalDownlink implements PowerProblem {
    private final Setup setup;
    private final StreamLayout layout;
    private final List<SiteDesign> sites;
    private final CommonBeams silent;
    private final double[] siteShares;
    private final Budgets budgets;

    LocalDownlink(Setup setup, List<SiteDesign> sites, Canceller canceller) {
        this.setup = setup;
        this.layout = setup.layout();
        this.sites = sites;
        double[] none = new double[layout.users()];
        Precoding precoding = precoding((site, stream) -> none, Scheme.Normalisation.AVERAGE);
        SinrModel model = new SinrModel(
                layout,
                Beam.of(layout),
                precoding.moments(),
                setup.totalBudgetMw(),
                canceller,
                setup.coherence(),
                setup.hardware());
        silent = new CommonBeams(RealArrays.toList(none), precoding, model);
        siteShares = new double[sites.size()];
        for (int site = 0; site < siteShares.length; site++) {
            siteShares[site] = setup.budgetMw(site) / model.totalPower();
        }
        List<Budgets.Load> loads = new ArrayList<>();
        for (Beam beam : model.beams()) {
            loads.add(new Budgets.Load(loads.size(), beam.site(), 1 / siteShares[beam.site()]));
        }
        budgets = new Budgets(sites.size(), List.copyOf(loads));
    }

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public CommonBeams silentCommonBeams() {
        return silent;
    }

    @Override
    public Budgets budgets(CommonBeams common) {
        return budgets;
    }

    /** Each site divides its budget equally among the layer's streams that it sends. */
    @Override
    public double[] equalShares(int layer) {
        int[] sent = new int[sites.size()];
        for (Beam beam : beams()) {
            sent[beam.site()] += layout.stream(beam.stream()).layer() == layer ? 1 : 0;
        }
        double[] shares = new double[beams().size()];
        for (int b = 0; b < shares.length; b++) {
            Beam beam = beams().get(b);
            shares[b] = layout.stream(beam.stream()).layer() == layer ? siteShares[beam.site()] / sent[beam.site()] : 0;
        }
        return shares;
    }

    @Override
    public boolean canRefineCommonBeams() {
        return setup.scheme().commonWeights() instanceof Scheme.MaxMinWeights
                && sites.get(0).estimation().site().hasClosedForms()
                && setup.scheme().normalisation() == Scheme.Normalisation.AVERAGE;
    }

    @Override
    public CommonBeams commonBeams(double[] shares) {
        BiFunction<SiteDesign, Stream, double[]> rule = weightRule(shares);
        Set<List<Double>> used = new HashSet<>();
        Precoding precoding = precoding(
                (site, stream) -> {
                    double[] weights = withLargestOne(rule.apply(site, stream));
                    used.add(RealArrays.toList(weights));
                    return weights;
                },
                setup.scheme().normalisation());
        return new CommonBeams(
                used.size() == 1 ? used.iterator().next() : null,
                precoding,
                privateModel().withMoments(precoding.moments()));
    }

    private BiFunction<SiteDesign, Stream, double[]> weightRule(double[] shares) {
        Scheme.CommonWeights rule = setup.scheme().commonWeights();
        if (rule instanceof Scheme.ListedWeights listed) {
            return (site, stream) -> RealArrays.of(listed.weights());
        }
        if (rule instanceof Scheme.EqualWeights) {
            return (site, stream) -> RealArrays.filled(users(), 1);
        }
        // The private model's common streams are silent, so this is the noise and all sites' private streams.
        double[] interference = RealArrays.filled(users(), 1);
        for (int k = 0; k < interference.length; k++) {
            UserGains gains = privateModel().gains(k, shares);
            interference[k] += gains.distortion();
            for (int stream = 0; stream < gains.streams(); stream++) {
                interference[k] += gains.power(stream);
            }
        }
        return (site, stream) -> site.maxMinWeights(stream, interference);
    }

    private static double[] withLargestOne(double[] weights) {
        double largest = Math.max(-RealArrays.min(weights), weights[RealArrays.indexOfMax(weights)]);
        for (int k = 0; k < weights.length && largest > 0; k++) {
            weights[k] /= largest;
        }
        return weights;
    }

    private Precoding precoding(BiFunction<SiteDesign, Stream, double[]> weights, Scheme.Normalisation normalisation) {
        List<List<Beams>> bySite = new ArrayList<>();
        for (int l = 0; l < sites.size(); l++) {
            SiteDesign site = sites.get(l);
            List<Beams> groups = new ArrayList<>(List.of(site.privates()));
            for (int index : layout.sentBy(l).toArray()) {
                if (!layout.isPrivate(index)) {
                    Stream stream = layout.stream(index);
                    groups.add(site.commonPrecoder(stream, weights.apply(site, stream), normalisation));
                }
            }
            bySite.add(groups);
        }
        return new LocalPrecoding(layout, bySite);
    }
}
