package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Some users' estimates, each scaled to unit mean power. */
final class UnitEstimates implements Directions, Beamformer {
    private final int antennas;
    private final Ids users;
    private final float[] scales;
    private final List<BeamMoments> moments = new ArrayList<>();

    UnitEstimates(Estimation estimation, Ids users) {
        this.users = users;
        antennas = estimation.site().antennas();
        scales = new float[users.size()];
        for (int k = 0; k < scales.length; k++) {
            BeamMoments estimate = estimation.moments(users.get(k));
            scales[k] = Scales.single(estimate.unitScale());
            moments.add(estimate.scaled(estimate.unitScale()));
        }
    }

    /** Each estimate's mean power before it is scaled, times a factor. */
    static double[] powers(Estimation estimation, Ids users, double factor) {
        double[] powers = new double[users.size()];
        Arrays.setAll(powers, k -> factor * estimation.moments(users.get(k)).power());
        return powers;
    }

    /** These columns after an inverse, of which each thread gets its own. */
    Directions inverted(Supplier<RegularisedInverse> inverses) {
        return () -> new Beamformer() {
            private final RegularisedInverse inverse = inverses.get();
            private @Nullable BlockArray columns;

            @Override
            public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {
                columns = BlockArray.reuse(columns, beams.rows(), estimates.blocks());
                UnitEstimates.this.form(observations, estimates, columns);
                inverse.apply(columns, beams);
            }
        };
    }

    @Override
    public Beamformer newBeamformer() {
        return this;
    }

    @Override
    public List<BeamMoments> closedForm() {
        return moments;
    }

    @Override
    public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {
        for (int k = 0; k < scales.length; k++) {
            Kernels.scale(scales[k], estimates.part(users.get(k), antennas), beams.part(k, antennas));
        }
    }
}
