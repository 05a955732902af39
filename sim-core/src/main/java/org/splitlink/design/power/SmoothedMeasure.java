package org.splitlink.design.power;

import java.util.Arrays;
import org.splitlink.design.bounds.Rates;
import org.splitlink.math.algebra.RealArrays;

/**
 * A {@link Fairness} measure at some shares x, with each minimum replaced by a power mean, and its derivatives by ln x.
 * In those variables every ln γ is concave, and shares that differ by many orders of magnitude are alike.
 */
final class SmoothedMeasure {
    private final SinrRatios ratios;
    private final double[] shares;
    private final int users;
    private final double exponent;
    private final double sharpness;
    private final double[] sinrs;
    private final double[] rates;
    private final PowerMean commonMean;
    private final double commonRate;
    private final double[] portions;
    private final double[] totals;
    private final PowerMean mean;

    SmoothedMeasure(SinrRatios ratios, Fairness fairness, double sharpness, double[] shares) {
        this.ratios = ratios;
        this.shares = shares;
        this.users = ratios.users();
        this.exponent = fairness.exponent(sharpness);
        this.sharpness = sharpness;
        sinrs = new double[2 * users];
        rates = new double[2 * users];
        for (int j = 0; j < 2 * users; j++) {
            sinrs[j] = ratios.sinr(j, shares);
            rates[j] = sinrs[j] > 0 ? StrictMath.log1p(sinrs[j]) : 0;
        }
        commonMean = new PowerMean(Arrays.copyOfRange(rates, users, 2 * users), sharpness);
        commonRate = StrictMath.exp(commonMean.logarithm());
        totals = Arrays.copyOf(rates, users);
        portions = commonRate > 0 ? new Rates(totals, commonRate).portions() : new double[users];
        RealArrays.add(totals, 1, portions);
        mean = new PowerMean(totals, exponent);
    }

    double[] shares() {
        return shares;
    }

    double value() {
        return mean.logarithm();
    }

    /** The chain rule through totals, portions and rates, down to the SINRs. */
    QuadraticModel model() {
        QuadraticModel model = new QuadraticModel(users + 1);
        double[] levelGradient = new double[users + 1];
        double[][] logTotalGradients = new double[users][];
        double raisedTotal = 0;
        double raisedWeight = 0;
        for (int k = 0; k < users; k++) {
            if (totals[k] > 0) {
                double[] gradient = addRate(model, k, mean.weight(k) / totals[k]);
                if (portions[k] > 0) {
                    RealArrays.add(levelGradient, 1, gradient);
                    raisedTotal += totals[k];
                    raisedWeight += mean.weight(k);
                } else {
                    logTotalGradients[k] = RealArrays.scaled(1 / totals[k], gradient);
                }
            }
        }
        if (raisedTotal > 0) {
            RealArrays.add(levelGradient, 1, addCommonRate(model, raisedWeight / raisedTotal));
            model.bendAround(
                    model.gradient(), (1 + exponent) * raisedWeight, RealArrays.scaled(1 / raisedTotal, levelGradient));
        }
        for (int k = 0; k < users; k++) {
            if (logTotalGradients[k] != null) {
                model.bendAround(model.gradient(), (1 + exponent) * mean.weight(k), logTotalGradients[k]);
            }
        }
        model.bend(1, model.gradient());
        return model;
    }

    /** Adds price × the smoothed least common rate to the model, and returns that rate's gradient. */
    private double[] addCommonRate(QuadraticModel model, double price) {
        double[] logGradient = new double[users + 1];
        double[][] logRateGradients = new double[users][];
        for (int k = 0; k < users; k++) {
            double weight = commonMean.weight(k);
            if (weight > 0) {
                double rate = rates[users + k];
                logRateGradients[k] =
                        RealArrays.scaled(1 / rate, addRate(model, users + k, price * commonRate * weight / rate));
                RealArrays.add(logGradient, weight, logRateGradients[k]);
            }
        }
        for (int k = 0; k < users; k++) {
            if (logRateGradients[k] != null) {
                model.bendAround(
                        logGradient, price * commonRate * (1 + sharpness) * commonMean.weight(k), logRateGradients[k]);
            }
        }
        return RealArrays.scaled(commonRate, logGradient);
    }

    /** Adds price × ln(1 + γ_j) to the model, and returns that rate's gradient. */
    private double[] addRate(QuadraticModel model, int j, double price) {
        double slope = sinrs[j] / (1 + sinrs[j]);
        double[] parts = ratios.interferenceParts(j, shares);
        double[] logSinrGradient = RealArrays.scaled(-1, parts);
        logSinrGradient[ratios.stream(j)] += 1;
        model.addLogSinr(price * slope, ratios.stream(j), parts);
        model.bend(-price * slope / (1 + sinrs[j]), logSinrGradient);
        return RealArrays.scaled(slope, logSinrGradient);
    }
}
