package org.splitlink.design.wmmse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.precoding.JointProblem;
import org.splitlink.math.algebra.Cholesky;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.math.signal.LinearMap;

/**
 * The coordinates in which a site's blocks are solved, and its {@link Forms} there. With coloured errors they are v =
 * Lᴴ·w, where L·Lᴴ is the users' mean error and noise: no direction is then much stiffer than another, and the span of
 * the estimates comes close to the optimum. Immutable.
 */
final class Coordinates {
    /** A part of a form this far below its mean is lost in single precision. */
    private static final double ROUNDING = 1e-6;

    private final int antennas;
    private final double[] scales;
    private final @Nullable Coloured coloured;

    private record Coloured(LinearMap whiten, LinearMap restore, LinearMap forms) {}

    Coordinates(JointProblem problem) {
        int users = problem.layout().users();
        antennas = problem.antennas();
        scales = RealArrays.filled(users + 1, 1);
        List<Matrix> forms = new ArrayList<>();
        boolean white = true;
        for (int k = 0; k < users; k++) {
            Matrix error = problem.errorCovariance(k).scaled(problem.budget());
            scales[k] = Math.max(0, error.trace() / antennas);
            white &= isWhite(error, scales[k]);
            forms.add(error);
        }
        forms.add(Matrix.identity(antennas));
        coloured = white ? null : whitened(forms);
    }

    private static boolean isWhite(Matrix error, double level) {
        Matrix rest = error.scaled(1);
        rest.addToDiagonal(-level);
        return Math.sqrt(rest.innerReal(rest)) <= ROUNDING * (1 + level);
    }

    /** Sets the scales to the means of the whitened forms. */
    private Coloured whitened(List<Matrix> forms) {
        int users = forms.size() - 1;
        boolean complex = forms.stream().anyMatch(Matrix::isComplex);
        Matrix mean = new Matrix(antennas, antennas, complex);
        for (int k = 0; k < users; k++) {
            double weight = 1 / (users * (1 + scales[k]));
            mean.add(scales[k] > 0 ? weight : 0, forms.get(k));
            mean.addToDiagonal(Math.max(weight, ROUNDING / users));
        }
        Matrix whiten = Cholesky.of(mean).whiten(Matrix.identity(antennas));
        Matrix restore = whiten.adjoint();
        Matrix stacked = new Matrix(forms.size() * antennas, antennas, complex);
        for (int j = 0; j < forms.size(); j++) {
            Matrix form = whiten.times(forms.get(j)).timesHermitian(restore);
            scales[j] = Math.max(0, form.trace() / antennas);
            for (int row = 0; row < antennas && scales[j] > 0; row++) {
                for (int m = 0; m < antennas; m++) {
                    double real = form.real(row, m) / scales[j] + (row == m ? ROUNDING : 0);
                    stacked.set(j * antennas + row, m, real, form.imaginary(row, m) / scales[j]);
                }
            }
        }
        return new Coloured(whiten.toLinearMap(), restore.toLinearMap(), stacked.toLinearMap());
    }

    Forms newForms(int streams) {
        return coloured == null ? new WhiteForms(scales) : new DenseForms(coloured.forms(), scales, scales, streams);
    }

    /** Takes stacked estimates from the working basis. */
    void enter(BlockArray estimates, BlockArray out) {
        apply(coloured == null ? null : coloured.whiten(), estimates, out);
    }

    /** Returns stacked precoders to the working basis. */
    void leave(BlockArray precoders, BlockArray out) {
        apply(coloured == null ? null : coloured.restore(), precoders, out);
    }

    private void apply(@Nullable LinearMap map, BlockArray in, BlockArray out) {
        if (map == null) {
            out.copyFrom(in);
            return;
        }
        for (int i = 0; i < in.rows() / antennas; i++) {
            Kernels.multiply(map, in.part(i, antennas), out.part(i, antennas));
        }
    }
}
