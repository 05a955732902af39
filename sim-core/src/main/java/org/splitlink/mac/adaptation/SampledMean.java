package org.splitlink.mac.adaptation;

import java.util.ArrayList;
import java.util.List;

/**
 * The mean of a sample, corrected by control variates: quantities of the same draws whose true mean is zero.
 *
 * @param residual the variance of one draw that the controls do not explain
 * @param explained the variance that they do
 */
record SampledMean(double mean, double residual, double explained) {
    /** A control with less than this share of its power left is constant, or repeats the earlier ones. */
    private static final double REDUNDANT = 1e-6;

    private record Control(double[] centred, double mean) {
        /** Takes this control's part out of centred {@code values}, and returns what that takes from their mean. */
        double removeFrom(double[] values) {
            double slope = product(values, centred) / product(centred, centred);
            for (int i = 0; i < values.length; i++) {
                values[i] -= slope * centred[i];
            }
            return slope * mean;
        }
    }

    /** Regresses by Gram–Schmidt, which can drop the redundant controls that a hardened or real gain gives. */
    static SampledMean of(double[] values, List<double[]> controls) {
        List<Control> basis = new ArrayList<>();
        for (double[] control : controls) {
            double[] rest = centred(control);
            double mean = average(control) - remove(basis, rest);
            if (product(rest, rest) > REDUNDANT * product(control, control) + 100 * mean * mean) {
                basis.add(new Control(rest, mean));
            }
        }
        double[] rest = centred(values);
        double total = product(rest, rest);
        double mean = average(values) - remove(basis, rest);
        double residual = product(rest, rest);
        return new SampledMean(mean, residual / (values.length - basis.size() - 1), (total - residual) / values.length);
    }

    /** {@code values} less the multiple of {@code control} that leaves them the least variance. */
    static double[] without(double[] values, double[] control) {
        double[] centred = centred(control);
        double power = product(centred, centred);
        double slope = power > 0 ? product(values, centred) / power : 0;
        double[] rest = values.clone();
        for (int i = 0; i < rest.length; i++) {
            rest[i] -= slope * control[i];
        }
        return rest;
    }

    static double average(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    private static double remove(List<Control> basis, double[] values) {
        double removed = 0;
        for (Control control : basis) {
            removed += control.removeFrom(values);
        }
        return removed;
    }

    private static double[] centred(double[] values) {
        double mean = average(values);
        double[] centred = values.clone();
        for (int i = 0; i < centred.length; i++) {
            centred[i] -= mean;
        }
        return centred;
    }

    private static double product(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
