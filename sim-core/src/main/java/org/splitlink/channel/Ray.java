package org.splitlink.channel;

import java.util.Arrays;
import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/**
 * The part ℓ of a link that does not fade, over the noise amplitude. Immutable.
 *
 * <p>With a fixed phase it is the channel's mean. With a random one the mean is 0, and the covariance gains ℓ·ℓᴴ.
 *
 * @param vector in the site's working basis
 * @param atAntennas the same in the antennas' basis
 * @param gains |ℓ_m|² by antenna
 */
public record Ray(ComplexVector vector, ComplexVector atAntennas, double[] gains, boolean randomPhase) {

    /** Of any vector, at a site whose working basis is the antennas'. */
    static Ray of(ComplexVector vector, boolean randomPhase) {
        double[] gains = new double[vector.size()];
        Arrays.setAll(gains, m -> vector.real(m) * vector.real(m) + vector.imaginary(m) * vector.imaginary(m));
        return new Ray(vector, vector, gains, randomPhase);
    }

    /** Of a plane wave, in the basis of {@link Toeplitz#realForm}. There ℓ·ℓᴴ is real too. */
    static Ray inRealForm(ComplexVector wave, boolean randomPhase) {
        int size = wave.size();
        double[] real = new double[size];
        double[] imaginary = new double[size];
        for (int m = 0; m < size; m++) {
            real[m] = Math.sqrt(0.5) * (wave.real(m) + wave.imaginary(size - 1 - m));
            imaginary[m] = Math.sqrt(0.5) * (wave.imaginary(m) - wave.real(size - 1 - m));
        }
        return new Ray(
                new ComplexVector(real, imaginary), wave, RealArrays.filled(size, wave.power() / size), randomPhase);
    }

    /** Adds factor · ℓ·e^{jψ} to some samples, with the phases of a link's random stream. */
    void addTo(BlockArray samples, double factor, RandomSource link, long firstBlock) {
        if (!randomPhase) {
            vector.addTo(samples, factor);
            return;
        }
        BlockArray phases = new BlockArray(1, samples.blocks());
        Kernels.gaussian(link, firstBlock, 1, phases);
        for (int block = 0; block < samples.blocks(); block++) {
            double x = phases.real(0, block);
            double y = phases.imaginary(0, block);
            double length = Math.sqrt(x * x + y * y);
            phases.set(0, block, length > 0 ? (float) (x / length) : 1, length > 0 ? (float) (y / length) : 0);
        }
        addTo(samples, factor, phases);
    }

    /** Adds factor · ℓ times one complex number for each block. */
    void addTo(BlockArray samples, double factor, BlockArray numbers) {
        BlockArray unturned = new BlockArray(samples.rows(), samples.blocks());
        vector.addTo(unturned, factor);
        Kernels.addProduct(samples, numbers, unturned, samples);
    }
}
