package org.splitlink.design.precoding;

import java.util.List;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** The common precoder Σ a_i·ĥ_i, scaled to unit mean power. */
public final class CommonDirection implements Directions, Beamformer {
    private final int antennas;
    private final float[] factors;
    private final BeamMoments moments;
    private final double unscaledPower;

    public CommonDirection(Estimation estimation, double[] weights) {
        antennas = estimation.site().antennas();
        BeamMoments sum = estimation.moments(weights);
        double separatePower = 0;
        for (int k = 0; k < weights.length; k++) {
            separatePower += weights[k] * weights[k] * estimation.moments(k).power();
        }
        // Weights of both signs can cancel, and what single precision leaves of such a sum is no direction.
        double scale = sum.power() > 1e-12 * separatePower ? sum.unitScale() : 0;
        moments = sum.scaled(scale);
        unscaledPower = scale > 0 ? sum.power() : 0;
        factors = new float[weights.length];
        for (int k = 0; k < weights.length; k++) {
            factors[k] = Scales.single(scale * weights[k]);
        }
    }

    /** E‖Σ a_i·ĥ_i‖², or 0 if the sum is no direction. */
    public double unscaledPower() {
        return unscaledPower;
    }

    @Override
    public Beamformer newBeamformer() {
        return this;
    }

    @Override
    public List<BeamMoments> closedForm() {
        return List.of(moments);
    }

    @Override
    public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {

        beams.clear();
        for (int k = 0; k < factors.length; k++) {
            if (factors[k] != 0) {
                Kernels.addScaled(factors[k], estimates.part(k, antennas), beams);
            }
        }
    }
}
