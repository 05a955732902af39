package org.splitlink.precoding;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.channel.BeamMoments;
import org.splitlink.estimation.Estimation;
import org.splitlink.signal.BlockArray;
import org.splitlink.signal.Kernels;

/** Each estimate, scaled to unit mean power. */
final class UnitEstimates implements Directions, Beamformer {
    private final int antennas;
    private final float[] scales;
    private final List<BeamMoments> moments = new ArrayList<>();

    UnitEstimates(Estimation estimation) {
        antennas = estimation.cell().antennas();
        scales = new float[estimation.cell().users()];
        for (int k = 0; k < scales.length; k++) {
            BeamMoments estimate = estimation.moments(k);
            scales[k] = Scales.single(estimate.unitScale());
            moments.add(estimate.scaled(estimate.unitScale()));
        }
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
            Kernels.scale(scales[k], estimates.part(k, antennas), beams.part(k, antennas));
        }
    }
}
