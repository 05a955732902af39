package org.splitlink.design.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.bounds.RateModel;
import org.splitlink.design.bounds.StreamRates;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;

/**
 * A {@link Goal} as a smooth function of the logarithms of the shares, with no constraints. The shares are scaled to the
 * budgets, and a {@link SoftMinimum} replaces each minimum: over the sites' headroom, over each stream's receptions and
 * its cap, and over the users.
 */
final class SmoothedGoal {
    private final Landscape landscape;
    private final Goal goal;
    private final double sharpness;
    private final SoftMinimum overSites;
    private final SoftMinimum overUsers;
    private final List<SoftMinimum> overReceptions = new ArrayList<>();

    /** The best portions raise the users' totals in these proportions. */
    private final double[] proportions;

    /** Takes its multipliers from the maximum of an earlier smoothing, if there is one. */
    SmoothedGoal(Landscape landscape, double sharpness, @Nullable Point earlier) {
        this.landscape = landscape;
        this.goal = landscape.goal();
        this.sharpness = sharpness;
        StreamLayout layout = goal.layout();
        overSites = minimum(landscape.budgets().sites(), earlier == null ? null : earlier.headroom);
        overUsers = minimum(layout.users(), earlier == null ? null : earlier.leastTotal);
        int caps = Double.isFinite(goal.maxStreamSe()) ? 1 : 0;
        for (int s = 0; s < layout.size(); s++) {
            overReceptions.add(
                    minimum(layout.receptionsOf(s).size() + caps, earlier == null ? null : earlier.carried.get(s)));
        }
        proportions = new double[layout.users()];
        Arrays.setAll(proportions, k -> StrictMath.pow(overUsers.multipliers()[k], 1 / (1 + sharpness)));
    }

    private SoftMinimum minimum(int size, SoftMinimum.@Nullable Mean earlier) {
        return earlier == null ? SoftMinimum.even(sharpness, size) : SoftMinimum.after(earlier, sharpness);
    }

    double sharpness() {
        return sharpness;
    }

    /** For shares at any scale. */
    Point at(double[] shares) {
        return new Point(shares);
    }

    /**
     * Derivatives by the logarithms of the shares.
     *
     * @param influence the sizes of the terms of each, added up: an estimate of the curvature
     */
    record Gradient(double[] slopes, double[] influence) {}

    final class Point {
        final double[] shares;
        final double value;
        private final double[] room;
        private final SoftMinimum.Mean headroom;
        private final RateModel.Point rates;
        private final double[] receptionRates;
        private final List<SoftMinimum.Mean> carried = new ArrayList<>();
        private SoftMinimum.@Nullable Mean leastTotal;

        /** The derivatives of the value by the users' totals. */
        private final double[] userPrices = new double[goal.layout().users()];

        private Point(double[] unscaled) {
            room = landscape.budgets().used(unscaled);
            Arrays.setAll(room, site -> 1 / room[site]);
            headroom = overSites.of(room);
            shares = RealArrays.scaled(headroom.value(), unscaled);
            rates = landscape.rates().at(shares);
            receptionRates = rates.rates();
            double[] streamRates = new double[overReceptions.size()];
            for (int s = 0; s < streamRates.length; s++) {
                List<Reception> receptions = goal.layout().receptionsOf(s);
                double[] limits = RealArrays.filled(overReceptions.get(s).multipliers().length, goal.maxStreamSe());
                for (int i = 0; i < receptions.size(); i++) {
                    limits[i] = receptionRates[receptions.get(i).index()];
                }
                carried.add(overReceptions.get(s).of(limits));
                streamRates[s] = carried.get(s).value();
            }
            value = goal.fairness() == Fairness.SUM ? weightedSum(streamRates) : fairMeasure(streamRates);
        }

        private double weightedSum(double[] streamRates) {
            double sum = RealArrays.dot(goal.streamPrices(goal.userWeights()), streamRates);
            RealArrays.add(userPrices, 1 / sum, goal.userWeights());
            return StrictMath.log(sum);
        }

        private double fairMeasure(double[] streamRates) {
            double[] totals = new StreamRates(goal.layout(), streamRates)
                    .inProportions(proportions)
                    .totals();
            int unserved = 0;
            for (int k = 0; k < totals.length; k++) {
                if (!(totals[k] > 0)) {
                    totals[k] = Double.POSITIVE_INFINITY;
                    unserved++;
                }
            }
            double measure = 0;
            if (goal.fairness() == Fairness.MAX_MIN) {
                SoftMinimum.Mean least = overUsers.of(totals);
                Arrays.setAll(userPrices, k -> least.weights()[k] / totals[k]);
                measure = StrictMath.log(least.value());
                leastTotal = least;
            } else {
                int served = totals.length - unserved;
                for (int k = 0; k < totals.length; k++) {
                    userPrices[k] = 1 / (served * totals[k]);
                    measure += Double.isFinite(totals[k]) ? StrictMath.log(totals[k]) / served : 0;
                }
            }
            return unserved == totals.length ? Double.NEGATIVE_INFINITY : measure - Goal.UNSERVED * unserved;
        }

        /** The chain rule. The portions are the best ones, so their own change adds nothing. */
        Gradient gradient() {
            double[] streamPrices = goal.streamPrices(userPrices);
            double[] prices = new double[receptionRates.length];
            for (int s = 0; s < streamPrices.length; s++) {
                SoftMinimum.Mean rate = carried.get(s);
                List<Reception> receptions = goal.layout().receptionsOf(s);
                for (int i = 0; i < receptions.size() && rate.value() > 0; i++) {
                    int r = receptions.get(i).index();
                    prices[r] = streamPrices[s] * rate.weights()[i] * (rate.value() / receptionRates[r]);
                }
            }
            RateModel.Slopes parts = rates.slopes(prices);
            double byScale = RealArrays.sum(parts.benefit()) - RealArrays.sum(parts.harm());
            double[] sitePrices = new double[room.length];
            for (int site = 0; site < room.length; site++) {
                double weight = headroom.weights()[site];
                sitePrices[site] = weight > 0 ? byScale * weight * room[site] / headroom.value() : 0;
            }
            double[] costs = landscape.budgets().costs(sitePrices, shares.length);
            Gradient gradient = new Gradient(new double[shares.length], new double[shares.length]);
            for (int b = 0; b < shares.length; b++) {
                double cost = costs[b] * shares[b];
                gradient.slopes()[b] = parts.benefit()[b] - parts.harm()[b] - cost;
                gradient.influence()[b] =
                        Math.abs(parts.benefit()[b]) + Math.abs(parts.harm()[b]) + Math.abs(cost) + 1e-15;
            }
            return gradient;
        }
    }
}
