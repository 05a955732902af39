package org.splitlink.design.bounds;

import org.splitlink.network.settings.Hardware;

/**
 * The mean and the variance of every stream's gain at one user, over the noise, with powers applied. Immutable.
 *
 * @param distortion the mean power that flawed hardware adds there
 */
public record UserGains(double[] meanReal, double[] meanImaginary, double[] variance, double distortion) {

    /** With ideal hardware. */
    public UserGains(double[] meanReal, double[] meanImaginary, double[] variance) {
        this(meanReal, meanImaginary, variance, 0);
    }

    /** With what the antennas' distortion adds, and the receiver's distortion of these gains. */
    public UserGains distorted(double ofAntennas, Hardware hardware) {
        double total = ofAntennas;
        for (int stream = 0; stream < streams(); stream++) {
            total += hardware.perStreamPower() * power(stream);
        }
        return new UserGains(meanReal, meanImaginary, variance, total);
    }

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
