package org.splitlink.channel;

import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Fading;

/** The statistics and the samples of a recorded link, over the noise. Each block takes one realisation at random. */
final class Realisations {
    private final Fading.Recorded link;
    private final double scale;

    Realisations(Fading.Recorded link, double noiseDbm) {
        this.link = link;
        scale = Math.sqrt(Decibels.toLinear(-noiseDbm));
    }

    ComplexVector mean() {
        double[] real = new double[link.antennas()];
        double[] imaginary = new double[real.length];
        for (int at = 0; at < link.samples().length; at += 2) {
            real[at / 2 % real.length] += link.samples()[at];
            imaginary[at / 2 % real.length] += link.samples()[at + 1];
        }
        double factor = scale / link.realisations();
        return new ComplexVector(RealArrays.scaled(factor, real), RealArrays.scaled(factor, imaginary));
    }

    /** That of the draws, so it is divided by N and not N − 1. */
    Matrix covariance() {
        int size = link.antennas();
        ComplexVector mean = mean();
        double[][] real = new double[size][size];
        double[][] imaginary = new double[size][size];
        double[] x = new double[size];
        double[] y = new double[size];
        for (int first = 0; first < link.samples().length; first += 2 * size) {
            for (int m = 0; m < size; m++) {
                x[m] = scale * link.samples()[first + 2 * m] - mean.real(m);
                y[m] = scale * link.samples()[first + 2 * m + 1] - mean.imaginary(m);
                addRow(x, y, m, real[m], imaginary[m]);
            }
        }
        Matrix covariance = new Matrix(size, size, true);
        for (int m = 0; m < size; m++) {
            for (int n = 0; n <= m; n++) {
                covariance.set(n, m, real[m][n] / link.realisations(), -imaginary[m][n] / link.realisations());
                covariance.set(m, n, real[m][n] / link.realisations(), imaginary[m][n] / link.realisations());
            }
        }
        return covariance;
    }

    /** Adds h_m·conj(h_n) up to the diagonal. */
    private static void addRow(double[] x, double[] y, int m, double[] real, double[] imaginary) {
        double xm = x[m];
        double ym = y[m];
        for (int n = 0; n <= m; n++) {
            real[n] += xm * x[n] + ym * y[n];
            imaginary[n] += ym * x[n] - xm * y[n];
        }
    }

    /** All links that share {@code choices} take the same realisation in a block. */
    void draw(RandomSource choices, long firstBlock, BlockArray channel) {
        for (int block = 0; block < channel.blocks(); block++) {
            int first = 2
                    * link.antennas()
                    * Math.floorMod(choices.child(firstBlock + block).key(), link.realisations());
            for (int m = 0; m < link.antennas(); m++) {
                channel.set(m, block, (float) (scale * link.samples()[first + 2 * m]), (float)
                        (scale * link.samples()[first + 2 * m + 1]));
            }
        }
    }
}
