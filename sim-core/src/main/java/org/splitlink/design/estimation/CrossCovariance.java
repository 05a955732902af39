package org.splitlink.design.estimation;

import org.splitlink.channel.Toeplitz;
import org.splitlink.math.algebra.Matrix;

/** The covariance C of a channel with an observation, and the MMSE estimate that follows, in the working basis. */
sealed interface CrossCovariance {
    /** C·Q⁻¹. */
    Matrix filter();

    /** C·Q⁻¹·C, given the filter. */
    Matrix estimateCovariance(Matrix filter);

    record Dense(Observation observation, Matrix cross) implements CrossCovariance {
        @Override
        public Matrix filter() {
            return observation.solve(cross).adjoint();
        }

        @Override
        public Matrix estimateCovariance(Matrix filter) {
            return filter.timesHermitian(cross);
        }
    }

    record OfLags(ToeplitzMmse mmse, Toeplitz cross) implements CrossCovariance {
        @Override
        public Matrix filter() {
            return mmse.filter(cross);
        }

        @Override
        public Matrix estimateCovariance(Matrix filter) {
            return mmse.estimateCovariance(cross);
        }
    }
}
