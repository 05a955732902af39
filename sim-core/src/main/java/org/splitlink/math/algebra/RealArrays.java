package org.splitlink.math.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Arithmetic on real vectors, with every sum in index order. */
public final class RealArrays {
    private RealArrays() {}

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    public static double[] of(List<Double> list) {
        double[] values = new double[list.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = list.get(i);
        }
        return values;
    }

    public static List<Double> toList(double[] values) {
        List<Double> list = new ArrayList<>(values.length);
        for (double value : values) {
            list.add(value);
        }
        return List.copyOf(list);
    }

    public static double[] scaled(double factor, double[] values) {
        double[] result = new double[values.length];
        add(result, factor, values);
        return result;
    }

    /** target += factor · values, over the length of {@code values}. */
    public static void add(double[] target, double factor, double[] values) {
        RowSums.addOne(target, factor, values, 0, values.length);
    }

    /** Over the length of {@code left}. */
    public static double dot(double[] left, double[] right) {
        return RowSums.dot(left, right);
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** At most {@code count} indices, of the largest value first. */
    public static int[] indicesOfLargest(double[] values, int count) {
        double[] left = values.clone();
        int[] indices = new int[Math.min(count, values.length)];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = indexOfMax(left);
            left[indices[i]] = Double.NEGATIVE_INFINITY;
        }
        return indices;
    }

    public static double min(double[] values) {
        return values[indexOfMin(values)];
    }

    /** The first among equals. */
    public static int indexOfMin(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] < values[best]) {
                best = i;
            }
        }
        return best;
    }

    /** The first among equals. */
    public static int indexOfMax(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }
}
