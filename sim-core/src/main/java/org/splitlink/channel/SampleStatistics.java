package org.splitlink.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Fading;

/**
 * The sample mean and second moments of one site's channels, over the noise and in the antennas' basis. Unlike a
 * recording it keeps no samples, which would take 8·K·M bytes for each block and site.
 */
final class SampleStatistics {
    private final int antennas;
    private final List<Matrix> sums = new ArrayList<>();
    private final double[] real;
    private final double[] imaginary;
    private long blocks;

    SampleStatistics(int users, int antennas) {
        this.antennas = antennas;
        real = new double[users * antennas];
        imaginary = new double[real.length];
        for (int k = 0; k < users; k++) {
            sums.add(new Matrix(antennas, antennas, true));
        }
    }

    void add(BlockArray channels) {
        for (int k = 0; k < sums.size(); k++) {
            Matrix columns = new Matrix(antennas, channels.blocks(), true);
            for (int m = 0, row = k * antennas; m < antennas; m++, row++) {
                for (int block = 0; block < channels.blocks(); block++) {
                    columns.set(m, block, channels.real(row, block), channels.imaginary(row, block));
                    real[row] += channels.real(row, block);
                    imaginary[row] += channels.imaginary(row, block);
                }
            }
            sums.get(k).add(1, columns.timesHermitian(columns.adjoint()));
        }
        blocks += channels.blocks();
    }

    /** E{h·hᴴ} with the path gain, which stands for the link in the keys of caches. */
    Fading.Imported secondMoment(int user, double noiseMw) {
        return imported(sums.get(user).scaled(noiseMw / blocks));
    }

    /** The statistics that estimators use. They have no closed forms, since the channels need not be Gaussian. */
    SiteStatistics statistics(SiteStatistics.Key key) {
        List<LinkStatistics> links = new ArrayList<>();
        Map<Integer, Ray> means = new HashMap<>();
        for (int k = 0; k < sums.size(); k++) {
            ComplexVector mean = new ComplexVector(mean(real, k), mean(imaginary, k));
            Matrix covariance = sums.get(k).scaled(1.0 / blocks);
            mean.addOuterTo(covariance, -1);
            LinkStatistics.Key link = key.links().get(k);
            links.add(LinkStatistics.of(
                    new LinkStatistics.Key(imported(covariance), link.array(), link.scattering(), 0, false)));
            if (mean.power() > 0) {
                means.put(k, Ray.of(mean, false));
            }
        }
        return new SiteStatistics(key, links, new Rays(sums.size(), means), false);
    }

    private double[] mean(double[] sum, int user) {
        return RealArrays.scaled(1.0 / blocks, Arrays.copyOfRange(sum, user * antennas, (user + 1) * antennas));
    }

    private Fading.Imported imported(Matrix matrix) {
        Fading.Imported flat = new Fading.Imported(new double[antennas * antennas], new double[antennas * antennas]);
        for (int m = 0; m < antennas; m++) {
            for (int n = 0; n < antennas; n++) {
                flat.real()[m * antennas + n] = matrix.real(m, n);
                flat.imaginary()[m * antennas + n] = matrix.imaginary(m, n);
            }
        }
        return flat;
    }
}
