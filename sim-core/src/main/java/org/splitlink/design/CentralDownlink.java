package org.splitlink.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.power.Budgets;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.precoding.BlindStacks;
import org.splitlink.design.precoding.CentralPrecoding;
import org.splitlink.design.precoding.CommonDirection;
import org.splitlink.design.precoding.Precoding;
import org.splitlink.design.precoding.Sampling;
import org.splitlink.design.precoding.StackedBeams;
import org.splitlink.design.precoding.StackedDirections;
import org.splitlink.design.precoding.StackedSums;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Stream;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.phy.sic.Canceller;

/** A setup whose private precoders have been found centrally, waiting for each stream's power and common precoders. */
final class CentralDownlink implements PowerProblem {
    private final Setup setup;
    private final StreamLayout layout;
    private final List<Estimation> sites;
    private final StackedBeams privates;
    private final Sampling sampling;
    private final CommonWeighting weighting;
    private final CommonBeams silent;

    CentralDownlink(
            Setup setup, List<Estimation> sites, StackedBeams privates, Sampling sampling, Canceller canceller) {
        this.setup = setup;
        this.layout = setup.layout();
        this.sites = sites;
        this.privates = privates;
        this.sampling = sampling;
        weighting = new CommonWeighting(setup, sites);
        double[] none = new double[layout.users()];
        Precoding precoding = precoding((stream, site) -> none, Scheme.Normalisation.AVERAGE);
        SinrModel model = new SinrModel(
                layout,
                Beam.stacked(layout),
                precoding.moments(),
                setup.totalBudgetMw(),
                canceller,
                setup.coherence(),
                setup.hardware());
        silent = new CommonBeams(RealArrays.toList(none), precoding, model);
    }

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public CommonBeams silentCommonBeams() {
        return silent;
    }

    /** A site's load is Σ ρ_s·E‖w_sl‖². */
    @Override
    public Budgets budgets(CommonBeams common) {
        CentralPrecoding precoding = (CentralPrecoding) common.precoding();
        double total = setup.totalBudgetMw();
        List<Budgets.Load> loads = new ArrayList<>();
        for (int stream = 0; stream < layout.size(); stream++) {
            for (int site : layout.stream(stream).sites().toArray()) {
                loads.add(new Budgets.Load(stream, site, precoding.load(stream, site) * total / setup.budgetMw(site)));
            }
        }
        return new Budgets(sites.size(), List.copyOf(loads));
    }

    /** Scaled until the busiest site meets its budget. For a common layer, whose loads are not known yet, roughly so. */
    @Override
    public double[] equalShares(int layer) {
        double[] shares = new double[layout.size()];
        Arrays.setAll(shares, stream -> layout.stream(stream).layer() == layer ? 1 : 0);
        return budgets(silent).filled(shares);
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

    /** Each site's max-min weights have a scale of their own, so its sum then counts in proportion to its budget. */
    private Precoding precoding(BiFunction<Stream, Integer, double[]> weights, Scheme.Normalisation normalisation) {
        boolean byBudget = setup.scheme().commonWeights() instanceof Scheme.MaxMinWeights;
        Ids streams = Ids.where(layout.size(), stream -> !layout.isPrivate(stream));
        StackedSums sums = new StackedSums(layout, streams, sites.size(), (stream, site) -> {
            CommonDirection sum = new CommonDirection(sites.get(site), weights.apply(layout.stream(stream), site));
            return new StackedSums.Part(
                    sum, byBudget && sum.unscaledPower() > 0 ? setup.budgetMw(site) : sum.unscaledPower());
        });
        StackedDirections raw = BlindStacks.replacedIn(sums, setup, streams, sites);
        return new CentralPrecoding(
                layout, privates, new StackedBeams(layout, streams, sites, raw, normalisation, sampling));
    }
}
