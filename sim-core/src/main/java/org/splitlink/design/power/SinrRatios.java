package org.splitlink.design.power;

import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.math.algebra.RealArrays;

/**
 * The bound's 2K SINRs, each as signal_j·x_stream / (interference_j · x): first the private ones, then the common ones.
 *
 * <p>More power raises every SINR, so an optimum spends all of it. The noise can then be written as Σx, which makes
 * each SINR a ratio of linear functions that does not depend on the scale of x.
 */
final class SinrRatios {
    private final int users;
    private final double[] signal;
    private final double[][] interference;

    SinrRatios(HardeningBound bound) {
        users = bound.users();
        signal = new double[2 * users];
        interference = new double[2 * users][users + 1];
        for (int k = 0; k < users; k++) {
            double[] own = interference[k];
            double[] common = interference[users + k];
            for (int i = 0; i < users; i++) {
                own[i] = 1 + bound.leakage(k, i);
                common[i] = own[i];
            }
            signal[k] = bound.signalKept() * bound.signal(k);
            own[k] += (1 - bound.signalKept()) * bound.signal(k);
            own[users] = 1 + bound.commonVarianceLeft() * bound.commonVariance(k);
            signal[users + k] = bound.commonSignal(k);
            common[k] += bound.signal(k);
            common[users] = 1 + bound.commonVariance(k);
        }
    }

    int users() {
        return users;
    }

    /** The stream whose power is the signal of SINR j. */
    int stream(int j) {
        return Math.min(j, users);
    }

    double sinr(int j, double[] shares) {
        double wanted = signal[j] * shares[stream(j)];
        return wanted > 0 ? wanted / RealArrays.dot(interference[j], shares) : 0;
    }

    /** The part of SINR j's denominator that each stream makes up. */
    double[] interferenceParts(int j, double[] shares) {
        double[] parts = new double[users + 1];
        double reciprocal = 1 / RealArrays.dot(interference[j], shares);
        for (int i = 0; i <= users; i++) {
            parts[i] = interference[j][i] * shares[i] * reciprocal;
        }
        return parts;
    }
}
