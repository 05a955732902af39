package org.splitlink.validate;

import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.design.Moments;
import org.splitlink.measure.statistics.Term;

/** The terms of one user's SINRs as a design has them. */
record ClosedForms(Design design, int user) {
    int users() {
        return design.cell().users();
    }

    double bound(StreamKind kind) {
        return kind == StreamKind.COMMON ? design.commonSinr(user) : design.privateSinr(user);
    }

    double boundVariance(StreamKind kind) {
        return kind == StreamKind.COMMON ? design.commonSinrVariance(user) : design.privateSinrVariance(user);
    }

    double value(Term term, int stream) {
        Moments moments = design.moments();
        return switch (term) {
            case CHANNEL_POWER -> moments.channelPower(user);
            case ESTIMATION_ERROR -> moments.estimationError(user);
            case MEAN_GAIN -> Math.sqrt(squaredMean(stream));
            case GAIN_VARIANCE -> moments.variance(user, stream);
            case SIGNAL, COHERENT_INTERFERENCE -> design.power(stream) * squaredMean(stream);
            case SELF_INTERFERENCE, NONCOHERENT_INTERFERENCE -> design.power(stream) * moments.variance(user, stream);
            case SIC_RESIDUAL -> design.powerAfterCancelling(user) - privatesAndNoise();
            case NOISE -> 1;
        };
    }

    /** Var g / |E g|², or null where the mean gain is 0. */
    @Nullable
    Double hardening(int stream) {
        double ratio = design.moments().variance(user, stream) / squaredMean(stream);
        return Double.isFinite(ratio) ? ratio : null;
    }

    boolean cancels() {
        return design.power(users()) > 0;
    }

    /** κ. */
    double signalKept() {
        return cancels()
                ? design.canceller().signalKept(design.setup().coherence().dataSamples())
                : 1;
    }

    /** The power of the common stream that survives SIC. */
    double commonLeft() {
        return cancels() ? design.canceller().commonVarianceLeft() * value(Term.SELF_INTERFERENCE, users()) : 0;
    }

    /** A term summed over the private streams, all but one. */
    double sumOverPrivates(Term term, int except) {
        double sum = 0;
        for (int stream = 0; stream < users(); stream++) {
            sum += stream == except ? 0 : value(term, stream);
        }
        return sum;
    }

    /** D_k. */
    private double privatesAndNoise() {
        return sumOverPrivates(Term.COHERENT_INTERFERENCE, users())
                + sumOverPrivates(Term.NONCOHERENT_INTERFERENCE, users())
                + 1;
    }

    private double squaredMean(int stream) {
        double real = design.moments().meanReal(user, stream);
        double imaginary = design.moments().meanImaginary(user, stream);
        return real * real + imaginary * imaginary;
    }
}
