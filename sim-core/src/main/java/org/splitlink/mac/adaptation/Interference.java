package org.splitlink.mac.adaptation;

import org.splitlink.math.signal.BlockArray;

/**
 * The streams that disturb a reception in each of some blocks, as the sums that tell how far from Gaussian they are.
 * The fourth cumulants of independent symbols add up, and these are their parts.
 *
 * @param power Σ|g|²
 * @param squaredPower Σ|g|⁴
 * @param fourthReal of Σg⁴, whose phase says how the constellations are turned
 */
record Interference(double[] power, double[] squaredPower, double[] fourthReal, double[] fourthImaginary) {
    Interference(int blocks) {
        this(new double[blocks], new double[blocks], new double[blocks], new double[blocks]);
    }

    Interference copy() {
        return new Interference(power.clone(), squaredPower.clone(), fourthReal.clone(), fourthImaginary.clone());
    }

    /** Adds Gaussian distortion, whose powers from block {@code first} on are the real parts of a row. */
    void addGaussian(int first, BlockArray powers) {
        for (int block = 0; block < powers.blocks(); block++) {
            power[first + block] += powers.real(0, block);
        }
    }

    /** Adds a stream that has this gain in a block. */
    void add(int block, double real, double imaginary) {
        double gainPower = real * real + imaginary * imaginary;
        double squareReal = real * real - imaginary * imaginary;
        double squareImaginary = 2 * real * imaginary;
        power[block] += gainPower;
        squaredPower[block] += gainPower * gainPower;
        fourthReal[block] += squareReal * squareReal - squareImaginary * squareImaginary;
        fourthImaginary[block] += 2 * squareReal * squareImaginary;
    }

    /**
     * The channel of a wanted stream with these gains, in this interference and unit noise. One QPSK stream with the
     * same fourth cumulant stands for the part that is not Gaussian.
     */
    BlockChannels around(double[] real, double[] imaginary) {
        int blocks = power.length;
        BlockChannels channel =
                new BlockChannels(real, imaginary, new double[blocks], new double[blocks], new double[blocks]);
        for (int block = 0; block < blocks; block++) {
            double magnitude = Math.sqrt(Math.sqrt(squaredPower[block]));
            double phase = StrictMath.atan2(fourthImaginary[block], fourthReal[block]) / 4;
            channel.noise()[block] = 1 + power[block];
            channel.interfererReal()[block] = magnitude * StrictMath.cos(phase);
            channel.interfererImaginary()[block] = magnitude * StrictMath.sin(phase);
        }
        return channel;
    }
}
