package org.splitlink.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.precoding.MaxMinWeights;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Stream;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** The weights a of each common stream's sum Σ a_i·ĥ_i at each of its sites. */
final class CommonWeighting {
    private record Owners(int site, Ids users) {}

    private final Setup setup;
    private final List<Estimation> sites;
    private final Map<Owners, MaxMinWeights> maxMinWeights = new HashMap<>();

    CommonWeighting(Setup setup, List<Estimation> sites) {
        this.setup = setup;
        this.sites = sites;
    }

    /** Whether the weights follow the private shares, and their moments are cheap enough to find again and again. */
    boolean canRefine() {
        return setup.scheme().commonWeights() instanceof Scheme.MaxMinWeights
                && sites.get(0).site().hasClosedForms()
                && setup.scheme().normalisation() == Scheme.Normalisation.AVERAGE;
    }

    /** The weights when the private streams have these shares, in a model whose common streams are silent. */
    Choice at(SinrModel privateModel, double[] shares) {
        double[] interference = RealArrays.filled(setup.users().size(), 1);
        for (int k = 0;
                k < interference.length && setup.scheme().commonWeights() instanceof Scheme.MaxMinWeights;
                k++) {
            UserGains gains = privateModel.gains(k, shares);
            interference[k] += gains.distortion();
            for (int stream = 0; stream < gains.streams(); stream++) {
                interference[k] += gains.power(stream);
            }
        }
        return new Choice(interference);
    }

    /** Gives the weights, and remembers whether they were the same everywhere. */
    final class Choice {
        private final double[] interference;
        private final Set<List<Double>> used = new HashSet<>();

        private Choice(double[] interference) {
            this.interference = interference;
        }

        /** By user: 0 but for the stream's owners that the site serves. */
        double[] weights(Stream stream, int site) {
            Ids owners = stream.owners()
                    .filter(user -> setup.users().get(user).servingSites().contains(site));
            double[] all = withLargestOne(byRule(new Owners(site, owners)));
            used.add(RealArrays.toList(all));
            double[] own = new double[all.length];
            for (int user : owners.toArray()) {
                own[user] = all[user];
            }
            return own;
        }

        private double[] byRule(Owners owners) {
            Scheme.CommonWeights rule = setup.scheme().commonWeights();
            if (rule instanceof Scheme.ListedWeights listed) {
                return RealArrays.of(listed.weights());
            }
            if (rule instanceof Scheme.EqualWeights) {
                return RealArrays.filled(interference.length, 1);
            }
            return maxMinWeights
                    .computeIfAbsent(owners, next -> new MaxMinWeights(sites.get(next.site()), next.users()))
                    .weights(interference);
        }

        /** Null if streams or sites had different ones. */
        @Nullable
        List<Double> shared() {
            return used.size() == 1 ? used.iterator().next() : null;
        }
    }

    private static double[] withLargestOne(double[] weights) {
        double largest = Math.max(-RealArrays.min(weights), weights[RealArrays.indexOfMax(weights)]);
        for (int k = 0; k < weights.length && largest > 0; k++) {
            weights[k] /= largest;
        }
        return weights;
    }
}
