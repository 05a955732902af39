package org.splitlink.design.power;

/** The logarithm of (mean of u^−β)^(−1/β), and its derivatives by each ln u, which sum to 1. */
final class PowerMean {
    private final double logarithm;
    private final double[] weights;

    /** Values of zero are left out. */
    PowerMean(double[] values, double exponent) {
        weights = new double[values.length];
        // Powers are taken of ratios to the value with the most weight, so none overflows.
        double anchor = 0;
        int count = 0;
        for (double value : values) {
            if (value > 0 && (count++ == 0 || (exponent < 0 ? value > anchor : value < anchor))) {
                anchor = value;
            }
        }
        double sum = 0;
        double logSum = 0;
        for (int k = 0; k < values.length; k++) {
            if (values[k] > 0) {
                double ratio = values[k] / anchor;
                if (exponent == -1 || ratio == 1) {
                    weights[k] = ratio;
                } else {
                    double logRatio = StrictMath.log(ratio);
                    logSum += logRatio;
                    weights[k] = exponent * logRatio < 200 ? StrictMath.exp(-exponent * logRatio) : 0;
                }
                sum += weights[k];
            }
        }
        for (int k = 0; k < values.length && count > 0; k++) {
            weights[k] /= sum;
        }
        double excess = exponent == 0 ? logSum / count : -StrictMath.log(sum / count) / exponent;
        logarithm = count == 0 ? Double.NEGATIVE_INFINITY : StrictMath.log(anchor) + excess;
    }

    double logarithm() {
        return logarithm;
    }

    double weight(int index) {
        return weights[index];
    }
}
