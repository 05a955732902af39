package org.splitlink.precoding;

import org.jspecify.annotations.Nullable;
import org.splitlink.channel.Cell;
import org.splitlink.estimation.Estimation;
import org.splitlink.signal.BlockArray;

/** Regularised zero forcing: the columns of Ĥ·(ĤᴴĤ + I/p)⁻¹. */
public final class RzfPrecoder implements Precoder {
    @Override
    public Directions directions(Estimation estimation, double powerPerUser) {
        Cell cell = estimation.cell();
        UnitEstimates unit = new UnitEstimates(estimation);
        double[] snrs = new double[cell.users()];
        for (int k = 0; k < snrs.length; k++) {
            snrs[k] = powerPerUser * estimation.moments(k).power();
        }
        return () -> new Beamformer() {
            private final RegularisedInverse inverse = new RegularisedInverse(cell.antennas(), snrs);
            private @Nullable BlockArray columns;

            @Override
            public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {
                columns = BlockArray.reuse(columns, estimates.rows(), estimates.blocks());
                unit.form(observations, estimates, columns);
                inverse.apply(columns, beams);
            }
        };
    }
}
