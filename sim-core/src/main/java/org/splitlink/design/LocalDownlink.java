package org.splitlink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.power.Budgets;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.precoding.Beams;
import org.splitlink.design.precoding.LocalPrecoding;
import org.splitlink.design.precoding.Precoding;
import org.splitlink.math.Workers;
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
    private final CommonWeighting weighting;
    private final CommonBeams silent;
    private final double[] siteShares;
    private final Budgets budgets;

    private final Workers workers;

    LocalDownlink(Setup setup, List<SiteDesign> sites, Canceller canceller, Workers workers) {
        this.workers = workers;
        this.setup = setup;
        this.layout = setup.layout();
        this.sites = sites;
        weighting = new CommonWeighting(
                setup, sites.stream().map(SiteDesign::estimation).toList());
        double[] none = new double[layout.users()];
        Precoding precoding = precoding((stream, site) -> none, Scheme.Normalisation.AVERAGE);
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
        return weighting.canRefine();
    }

    @Override
    public CommonBeams commonBeams(double[] shares) {
        CommonWeighting.Choice choice = weighting.at(privateModel(), shares);
        Precoding precoding = precoding(choice::weights, setup.scheme().normalisation());
        return new CommonBeams(choice.shared(), precoding, privateModel().withMoments(precoding.moments()));
    }

    private Precoding precoding(BiFunction<Stream, Integer, double[]> weights, Scheme.Normalisation normalisation) {
        // The weights are chosen on one thread, since their choice keeps notes.
        List<List<Supplier<Beams>>> bySite = new ArrayList<>();
        for (int l = 0; l < sites.size(); l++) {
            SiteDesign site = sites.get(l);
            List<Supplier<Beams>> groups = new ArrayList<>();
            groups.add(site::privates);
            for (int index : layout.sentBy(l).toArray()) {
                if (!layout.isPrivate(index)) {
                    Stream stream = layout.stream(index);
                    double[] chosen = weights.apply(stream, l);
                    groups.add(() -> site.commonPrecoder(stream, chosen, normalisation));
                }
            }
            bySite.add(groups);
        }
        return new LocalPrecoding(
                layout,
                workers.map(
                        sites.size(),
                        l -> bySite.get(l).stream().map(Supplier::get).toList()));
    }
}
