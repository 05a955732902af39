package org.splitlink.precoding;

import org.jspecify.annotations.Nullable;
import org.splitlink.estimation.Estimation;
import org.splitlink.signal.BlockArray;

/** What the base station computes in every block: estimates, then precoders. One for each thread. */
public final class Transmitter {
    private final Estimation estimation;
    private final Beamformer privates;
    private final Beamformer common;

    public Transmitter(Estimation estimation, Beams privates, Beams common) {
        this.estimation = estimation;
        this.privates = privates.newBeamformer();
        this.common = common.newBeamformer();
    }

    /**
     * Works in the cell's working basis.
     *
     * @param observations M rows for each pilot
     * @param channels needed by the {@code perfect} estimator alone
     * @param estimates filled with M rows for each user
     * @param precoders filled with M rows for each private stream and then the common one, with E‖w‖² = 1
     */
    public void precode(
            BlockArray observations, @Nullable BlockArray channels, BlockArray estimates, BlockArray precoders) {
        int users = estimation.cell().users();
        int antennas = estimation.cell().antennas();
        estimation.estimate(observations, channels, estimates);
        privates.form(observations, estimates, precoders.slice(0, users * antennas));
        common.form(observations, estimates, precoders.part(users, antennas));
    }
}
