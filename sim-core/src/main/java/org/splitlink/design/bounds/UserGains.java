package org.splitlink.design.bounds;

/** The mean and the variance of every stream's gain at one user, over the noise, with powers applied. Immutable. */
public record UserGains(double[] meanReal, double[] meanImaginary, double[] variance) {
    public int streams() {
        return variance.length;
    }

    /** |E g|². */
    public double meanPower(int stream) {
        return meanReal[stream] * meanReal[stream] + meanImaginary[stream] * meanImaginary[stream];
    }

    /** E|g|². */
    public double power(int stream) {
        return meanPower(stream) + variance[stream];
    }
}
