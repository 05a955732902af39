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

/** The rate of each stream, and how its owners share it. Immutable. */
public final class StreamRates {
    /** Streams whose owners are nested settle in one sweep. Those that cross take more. */
    private static final int MOST_SWEEPS = 10_000;

    private static final double SETTLED = 1e-13;

    private final StreamLayout layout;
    private final double[] rates;
    private final Lazy<double[][]> portions = new Lazy<>() {
        @Override
        protected double[][] compute() {
            return fairPortions();
        }
    };

    public StreamRates(StreamLayout layout, double[] rates) {
        this.layout = layout;
        this.rates = rates.clone();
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

    /** Pours each stream in turn over its owners, those with the fewest owners first, until none changes. */
    private double[][] fairPortions() {
        double[][] shared = new double[rates.length][];
        List<Integer> order = new ArrayList<>();
        for (int stream = 0; stream < rates.length; stream++) {
            shared[stream] = new double[layout.stream(stream).owners().size()];
            order.add(stream);
        }
        order.sort(Comparator.comparingInt(stream -> shared[stream].length));
        double[] totals = new double[layout.users()];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            for (int stream : order) {
                Ids owners = layout.stream(stream).owners();
                add(-1, shared[stream], owners, totals);
                double[] levels = new double[owners.size()];
                Arrays.setAll(levels, i -> totals[owners.get(i)]);
                double[] poured = waterFill(levels, rates[stream]);
                for (int i = 0; i < poured.length; i++) {
                    change = Math.max(change, Math.abs(poured[i] - shared[stream][i]));
                }
                shared[stream] = poured;
                add(1, poured, owners, totals);
            }
            if (!(change > SETTLED * sum())) {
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

    /** The parts of {@code amount} that raise the lowest levels to one height. */
    private static double[] waterFill(double[] levels, double amount) {
        double[] sorted = levels.clone();
        Arrays.sort(sorted);
        // Heights are measured from the highest level that is raised, so a tiny amount is not lost in rounding.
        int raised = 1;
        double left = amount;
        while (raised < sorted.length && left > raised * (sorted[raised] - sorted[raised - 1])) {
            left -= raised * (sorted[raised] - sorted[raised - 1]);
            raised++;
        }
        double top = sorted[raised - 1];
        double[] parts = new double[levels.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = levels[i] <= top ? (top - levels[i]) + left / raised : 0;
        }
        return parts;
    }
}
