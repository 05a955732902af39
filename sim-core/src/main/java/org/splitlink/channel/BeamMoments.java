package org.splitlink.channel;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.RealArrays;

/** What one precoder w does on average: its power, and the mean and variance of each user's gain h_kᴴw. Immutable. */
public final class BeamMoments {
    private final double power;
    private final double[] meanReal;
    private final double[] meanImaginary;
    private final double[] variance;

    private final double @Nullable [] distortion;

    /** Takes over the arrays, which are by user. */
    public BeamMoments(double power, double[] meanReal, double[] meanImaginary, double[] variance) {
        this(power, meanReal, meanImaginary, variance, null);
    }

    /** With the means of {@link DownlinkDistortion#ofBeams}, if the transmitters are flawed. */
    public BeamMoments(
            double power,
            double[] meanReal,
            double[] meanImaginary,
            double[] variance,
            double @Nullable [] distortion) {
        this.distortion = distortion;
        this.power = power;
        this.meanReal = meanReal;
        this.meanImaginary = meanImaginary;
        this.variance = variance;
    }

    /** Of w = 0. */
    public static BeamMoments silent(int users) {
        return new BeamMoments(0, new double[users], new double[users], new double[users]);
    }

    /** E‖w‖². */
    public double power() {
        return power;
    }

    public double meanReal(int user) {
        return meanReal[user];
    }

    public double meanImaginary(int user) {
        return meanImaginary[user];
    }

    public double variance(int user) {
        return variance[user];
    }

    /** The mean power at a user of the antennas' distortion of w. */
    public double distortion(int user) {
        return distortion == null ? 0 : distortion[user];
    }

    /** |E{h_kᴴw}|². */
    public double signal(int user) {
        return meanReal[user] * meanReal[user] + meanImaginary[user] * meanImaginary[user];
    }

    /** E|h_kᴴw|². */
    public double secondMoment(int user) {
        return signal(user) + variance[user];
    }

    /** The factor that gives w unit power, or 0 for w = 0. */
    public double unitScale() {
        return power >= Double.MIN_NORMAL ? 1 / Math.sqrt(power) : 0;
    }

    /** Of factor·w. */
    public BeamMoments scaled(double factor) {
        return new BeamMoments(
                factor * factor * power,
                RealArrays.scaled(factor, meanReal),
                RealArrays.scaled(factor, meanImaginary),
                RealArrays.scaled(factor * factor, variance),
                distortion == null ? null : RealArrays.scaled(factor * factor, distortion));
    }

    /** The closed form of the sum of two independent precoders, of which at most one has a mean. */
    public BeamMoments plus(BeamMoments other) {
        BeamMoments sum =
                new BeamMoments(power + other.power, meanReal.clone(), meanImaginary.clone(), variance.clone());
        RealArrays.add(sum.meanReal, 1, other.meanReal);
        RealArrays.add(sum.meanImaginary, 1, other.meanImaginary);
        RealArrays.add(sum.variance, 1, other.variance);
        return sum;
    }
}
