package org.splitlink.design.bounds;

import java.util.Arrays;
import org.splitlink.math.algebra.RealArrays;

/** The rates of the K private streams and of the common stream, in any one unit. */
public final class Rates {
    private final double[] privates;
    private final double common;

    public Rates(double[] privates, double common) {
        this.privates = privates.clone();
        this.common = common;
    }

    public double sum() {
        return RealArrays.sum(privates) + common;
    }

    /** The users' portions of the common rate, which raise the weakest users' totals to one level. */
    public double[] portions() {
        double[] sorted = privates.clone();
        Arrays.sort(sorted);
        // Heights are measured from the strongest user who is raised, so a tiny common rate is not lost in rounding.
        int raised = 1;
        double left = common;
        while (raised < sorted.length && left > raised * (sorted[raised] - sorted[raised - 1])) {
            left -= raised * (sorted[raised] - sorted[raised - 1]);
            raised++;
        }
        double top = sorted[raised - 1];
        double[] portions = new double[privates.length];
        for (int k = 0; k < portions.length; k++) {
            portions[k] = privates[k] <= top ? (top - privates[k]) + left / raised : 0;
        }
        return portions;
    }

    /** Each user's private rate plus its portion. */
    public double[] totals() {
        double[] totals = portions();
        RealArrays.add(totals, 1, privates);
        return totals;
    }
}
