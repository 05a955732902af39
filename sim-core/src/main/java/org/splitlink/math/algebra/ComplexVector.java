package org.splitlink.math.algebra;

import org.apache.commons.math3.complex.Complex;
import org.splitlink.math.signal.BlockArray;

/** A column of complex numbers. Only {@link #add} and {@link #push} change it, and never once it has been handed on. */
public final class ComplexVector {
    private final double[] real;
    private final double[] imaginary;

    /** Zeros. */
    public ComplexVector(int size) {
        this(new double[size], new double[size]);
    }

    /** Takes over the arrays. */
    public ComplexVector(double[] real, double[] imaginary) {
        this.real = real;
        this.imaginary = imaginary;
    }

    public int size() {
        return real.length;
    }

    public double real(int row) {
        return real[row];
    }

    public double imaginary(int row) {
        return imaginary[row];
    }

    /** this += factor · other. */
    public void add(double factor, ComplexVector other) {
        RealArrays.add(real, factor, other.real);
        RealArrays.add(imaginary, factor, other.imaginary);
    }

    public ComplexVector minus(ComplexVector other) {
        ComplexVector difference = new ComplexVector(real.clone(), imaginary.clone());
        difference.add(-1, other);
        return difference;
    }

    /** this[n] += (factorReal + j·factorImaginary) · other[n]. */
    public void add(double factorReal, double factorImaginary, ComplexVector other) {
        add(factorReal, other);
        RealArrays.add(real, -factorImaginary, other.imaginary);
        RealArrays.add(imaginary, factorImaginary, other.real);
    }

    /** Moves every entry down by one row, drops the last, and puts a new one first. */
    public void push(double realPart, double imaginaryPart) {
        System.arraycopy(real, 0, real, 1, size() - 1);
        System.arraycopy(imaginary, 0, imaginary, 1, size() - 1);
        real[0] = realPart;
        imaginary[0] = imaginaryPart;
    }

    public ComplexVector conjugate() {
        return new ComplexVector(real.clone(), RealArrays.scaled(-1, imaginary));
    }

    /** J · this: the entries in the opposite order. */
    public ComplexVector reversed() {
        ComplexVector result = new ComplexVector(size());
        for (int m = 0; m < size(); m++) {
            result.real[m] = real[size() - 1 - m];
            result.imaginary[m] = imaginary[size() - 1 - m];
        }
        return result;
    }

    /** (L·Lᴴ)⁻¹ · this, for real factors. */
    public ComplexVector solvedBy(Cholesky factors) {
        return new ComplexVector(factors.solve(real), factors.solve(imaginary));
    }

    /** The squared length. */
    public double power() {
        return RealArrays.dot(real, real) + RealArrays.dot(imaginary, imaginary);
    }

    /** thisᴴ · other. */
    public Complex dot(ComplexVector other) {
        return new Complex(
                RealArrays.dot(real, other.real) + RealArrays.dot(imaginary, other.imaginary),
                RealArrays.dot(real, other.imaginary) - RealArrays.dot(imaginary, other.real));
    }

    /** matrix · this. */
    public ComplexVector after(Matrix matrix) {
        ComplexVector result = new ComplexVector(matrix.rows());
        if (matrix.isScalar()) {
            result.add(matrix.real(0, 0), this);
            return result;
        }
        for (int m = 0; m < matrix.rows(); m++) {
            result.real[m] = RowSums.dot(matrix.realRow(m), real);
            result.imaginary[m] = RowSums.dot(matrix.realRow(m), imaginary);
            for (int n = 0; n < size() && matrix.isComplex(); n++) {
                result.real[m] -= matrix.imaginary(m, n) * imaginary[n];
                result.imaginary[m] += matrix.imaginary(m, n) * real[n];
            }
        }
        return result;
    }

    /** matrix += factor · this · thisᴴ. A real matrix takes the real part. */
    public void addOuterTo(Matrix matrix, double factor) {
        for (int m = 0; m < size() && factor != 0; m++) {
            for (int n = 0; n < size(); n++) {
                double turned = matrix.isComplex() ? imaginary[m] * real[n] - real[m] * imaginary[n] : 0;
                matrix.set(
                        m,
                        n,
                        matrix.real(m, n) + factor * (real[m] * real[n] + imaginary[m] * imaginary[n]),
                        matrix.imaginary(m, n) + factor * turned);
            }
        }
    }

    /** Adds factor · this to every block of some samples. */
    public void addTo(BlockArray samples, double factor) {
        samples.requireShape(size(), samples.blocks());
        float[] values = samples.values();
        for (int tile = 0; tile < samples.tiles(); tile++) {
            for (int m = 0; m < size(); m++) {
                float x = (float) (factor * real[m]);
                float y = (float) (factor * imaginary[m]);
                int first = samples.offset(tile, m);
                for (int at = first; at < first + BlockArray.LANES; at++) {
                    values[at] += x;
                    values[at + BlockArray.LANES] += y;
                }
            }
        }
    }
}
