package org.splitlink.design.precoding;

import org.jspecify.annotations.Nullable;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;

/** Regularised zero forcing: the columns of Ĥ·(ĤᴴĤ + I/p)⁻¹. */
public final class RzfPrecoder implements Precoder {
    @Override
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        SiteStatistics site = estimation.site();
        UnitEstimates unit = new UnitEstimates(estimation, served);
        double[] snrs = new double[served.size()];
        for (int k = 0; k < snrs.length; k++) {
            snrs[k] = powerPerUser * estimation.moments(served.get(k)).power();
        }
        return () -> new Beamformer() {
            private final RegularisedInverse inverse = new RegularisedInverse(site.antennas(), snrs);
            private @Nullable BlockArray columns;

            @Override
            public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {
                columns = BlockArray.reuse(columns, beams.rows(), estimates.blocks());
                unit.form(observations, estimates, columns);
                inverse.apply(columns, beams);
            }
        };
    }
}
