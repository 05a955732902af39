package org.splitlink.design.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Lazy;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Setup;

/** The rate of each stream, and how its owners share it. Immutable. */
public final class StreamRates {
    /** Streams whose owners are nested settle in one sweep. Those that cross take more. */
    private static final int MOST_SWEEPS = 10_000;

    private static final double SETTLED = 1e-13;

    private final StreamLayout layout;
    private final double[] rates;
    private final double[] weights;
    private final double[] proportions;
    private final Lazy<double[][]> portions = new Lazy<>() {
        @Override
        protected double[][] compute() {
            return fairPortions();
        }
    };

    public StreamRates(StreamLayout layout, double[] rates) {
        this(layout, rates.clone(), RealArrays.filled(layout.users(), 1), RealArrays.filled(layout.users(), 1));
    }

    private StreamRates(StreamLayout layout, double[] rates, double[] weights, double[] proportions) {
        this.layout = layout;
        this.rates = rates;
        this.weights = weights;
        this.proportions = proportions;
    }

    /** With portions that maximise a weighted sum of the totals: only a stream's owners of the highest weight get any. */
    public StreamRates weighted(double[] userWeights) {
        return new StreamRates(layout, rates, userWeights.clone(), proportions);
    }

    /** With portions that are max-min fair in each user's total over a positive number of its own. */
    public StreamRates inProportions(double[] byUser) {
        return new StreamRates(layout, rates, weights, byUser.clone());
    }

    /** The rates that the receptions' SINRs give, with the portions that a setup's scheme asks for. */
    public static StreamRates of(Setup setup, Coherence coherence, StreamLayout layout, double[] sinrs) {
        return ofSinrs(layout, sinrs, coherence).weighted(setup.scheme().weights(layout.users()));
    }

    /** A stream carries the least of its receptions' SEs. */
    public static StreamRates ofSinrs(StreamLayout layout, double[] sinrs, Coherence coherence) {
        double[] least = RealArrays.filled(layout.size(), Double.POSITIVE_INFINITY);
        for (Reception reception : layout.receptions()) {
            least[reception.stream()] = Math.min(least[reception.stream()], sinrs[reception.index()]);
        }
        Arrays.setAll(least, stream -> coherence.spectralEfficiency(least[stream]));
        return new StreamRates(layout, least);
    }

    public double of(int stream) {
        return rates[stream];
    }

    public double sum() {
        return RealArrays.sum(rates);
    }

    /** The portions of a stream's owners, in their order. They make the users' totals max-min fair. */
    public double[] portions(int stream) {
        return portions.get()[stream].clone();
    }

    /** Each user's portions of all streams together. */
    public double[] totals() {
        double[] totals = new double[layout.users()];
        for (int stream = 0; stream < rates.length; stream++) {
            add(1, portions.get()[stream], layout.stream(stream).owners(), totals);
        }
        return totals;
    }

    /**
     * Pours each stream in turn over its owners, those with the fewest owners first, until none changes. The linear
     * programmes give the same (PortionsTest), but take up to two for each user, and a search asks thousands of times.
     */
    private double[][] fairPortions() {
        double[][] shared = new double[rates.length][];
        double[] totals = new double[layout.users()];
        List<Integer> order = new ArrayList<>();
        for (int stream = 0; stream < rates.length; stream++) {
            Ids owners = layout.stream(stream).owners();
            shared[stream] = new double[owners.size()];
            if (owners.size() == 1) {
                shared[stream][0] = rates[stream];
                totals[owners.get(0)] += rates[stream];
            } else if (rates[stream] > 0) {
                order.add(stream);
            }
        }
        order.sort(Comparator.comparingInt(stream -> shared[stream].length));
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            for (int stream : order) {
                Ids owners = layout.stream(stream).owners();
                add(-1, shared[stream], owners, totals);
                double[] poured = waterFill(owners, totals, rates[stream]);
                for (int i = 0; i < poured.length; i++) {
                    change = Math.max(change, Math.abs(poured[i] - shared[stream][i]));
                }
                shared[stream] = poured;
                add(1, poured, owners, totals);
            }
            if (order.size() == 1 || !(change > SETTLED * sum())) {
                break;
            }
        }
        return shared;
    }

    private static void add(double sign, double[] portions, Ids owners, double[] totals) {
        for (int i = 0; i < portions.length; i++) {
            totals[owners.get(i)] += sign * portions[i];
        }
    }

    /** The parts of a positive {@code amount} that raise the lowest of the owners' levels to one height. */
    private double[] waterFill(Ids owners, double[] totals, double amount) {
        double heaviest = 0;
        for (int i = 0; i < owners.size(); i++) {
            heaviest = Math.max(heaviest, weights[owners.get(i)]);
        }
        double[] levels = new double[owners.size()];
        for (int i = 0; i < levels.length; i++) {
            int user = owners.get(i);
            levels[i] = weights[user] < heaviest ? Double.POSITIVE_INFINITY : totals[user] / proportions[user];
        }
        double[] sorted = levels.clone();
        Arrays.sort(sorted);
        double[] widths = new double[levels.length];
        for (int i = 0; i < levels.length; i++) {
            widths[Arrays.binarySearch(sorted, levels[i])] += proportions[owners.get(i)];
        }
        // Heights are measured from the highest level that is raised, so a tiny amount is not lost in rounding.
        int top = 0;
        double width = widths[0];
        double left = amount;
        while (top + 1 < sorted.length && left > width * (sorted[top + 1] - sorted[top])) {
            left -= width * (sorted[top + 1] - sorted[top]);
            width += widths[++top];
        }
        double[] parts = new double[levels.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = levels[i] <= sorted[top]
                    ? proportions[owners.get(i)] * ((sorted[top] - levels[i]) + left / width)
                    : 0;
        }
        return parts;
    }
}
