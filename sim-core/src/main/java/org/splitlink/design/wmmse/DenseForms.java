package org.splitlink.design.wmmse;

import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.math.signal.LinearMap;

/** Any Hermitian forms. They run on the sample path's kernels, with the streams where those have blocks. */
final class DenseForms implements Forms {
    private final LinearMap stacked;
    private final double[] scales;
    private final double[] means;
    private final int length;
    private final BlockArray precoders;
    private final BlockArray products;
    private final BlockArray scalars;
    private final BlockArray combined;

    /** {@code stacked} has the forms' matrices one below another, each over its scale so that floats can hold it. */
    DenseForms(LinearMap stacked, double[] scales, double[] means, int streams) {
        this.stacked = stacked;
        this.scales = scales;
        this.means = means;
        length = stacked.columns();
        precoders = new BlockArray(length, streams);
        products = new BlockArray(stacked.rows(), streams);
        scalars = new BlockArray(means.length, streams);
        combined = new BlockArray(length, streams);
    }

    @Override
    public void evaluate(Candidate point, double[] values) {
        int streams = point.streams();
        double[] entries = point.entries();
        for (int s = 0; s < streams; s++) {
            for (int i = 0, at = point.start(s); i < length; i++, at++) {
                precoders.set(i, s, (float) entries[at], (float) entries[at + length]);
            }
        }
        Kernels.multiply(stacked, precoders, products);
        Kernels.innerProducts(products, precoders, length, scalars);
        for (int j = 0; j < means.length; j++) {
            for (int s = 0; s < streams; s++) {
                values[j * streams + s] = scales[j] * Math.max(0, scalars.real(j, s));
            }
        }
    }

    @Override
    public void addProducts(Candidate point, double[] factors, double[] sum) {
        int streams = point.streams();
        for (int j = 0; j < means.length; j++) {
            for (int s = 0; s < streams; s++) {
                scalars.set(j, s, (float) (scales[j] * factors[j * streams + s]), 0);
            }
        }
        combined.clear();
        Kernels.addCombinations(scalars, products, length, combined);
        for (int s = 0; s < streams; s++) {
            for (int i = 0, at = point.start(s); i < length; i++, at++) {
                sum[at] += combined.real(i, s);
                sum[at + length] += combined.imaginary(i, s);
            }
        }
    }

    @Override
    public double mean(int form) {
        return means[form];
    }

    /** The basis has no more vectors than there are streams. */
    @Override
    public Forms within(Matrix basis) {
        int size = basis.rows();
        int streams = precoders.blocks();
        precoders.clear();
        BlockArray repeated = new BlockArray(size * length, streams);
        for (int i = 0; i < size; i++) {
            for (int m = 0; m < length; m++) {
                float real = (float) basis.real(i, m);
                float imaginary = (float) basis.imaginary(i, m);
                precoders.set(m, i, real, imaginary);
                for (int column = 0; column < size; column++) {
                    repeated.set(i * length + m, column, real, imaginary);
                }
            }
        }
        Kernels.multiply(stacked, precoders, products);
        BlockArray projected = new BlockArray(size * means.length, streams);
        Kernels.innerProducts(repeated, products, length, projected);
        double[] real = new double[means.length * size * size];
        double[] imaginary = new double[real.length];
        double[] smallMeans = new double[means.length];
        for (int j = 0; j < means.length; j++) {
            for (int i = 0; i < size; i++) {
                for (int column = 0; column < size; column++) {
                    real[(j * size + i) * size + column] = projected.real(i * means.length + j, column);
                    imaginary[(j * size + i) * size + column] = projected.imaginary(i * means.length + j, column);
                }
                smallMeans[j] += scales[j] * Math.max(0, projected.real(i * means.length + j, i)) / size;
            }
        }
        return new DenseForms(new LinearMap(means.length * size, size, real, imaginary), scales, smallMeans, streams);
    }
}
