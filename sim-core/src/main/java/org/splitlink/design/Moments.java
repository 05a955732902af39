package org.splitlink.design;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.channel.BeamMoments;
import org.splitlink.estimation.Estimation;
import org.splitlink.precoding.Beams;

/** The moments of the gains h_kᴴw_i for unit-power precoders, and of the estimates. Stream K is the common one. */
public final class Moments {
    private final Estimation estimation;
    private final List<BeamMoments> streams = new ArrayList<>();
    private final boolean exact;

    Moments(Estimation estimation, Beams privates, Beams common) {
        this.estimation = estimation;
        streams.addAll(privates.moments());
        streams.addAll(common.moments());
        exact = privates.replicates() == 0 && common.replicates() == 0;
    }

    public double meanReal(int user, int stream) {
        return streams.get(stream).meanReal(user);
    }

    public double meanImaginary(int user, int stream) {
        return streams.get(stream).meanImaginary(user);
    }

    public double variance(int user, int stream) {
        return streams.get(stream).variance(user);
    }

    public double secondMoment(int user, int stream) {
        return streams.get(stream).secondMoment(user);
    }

    /** E‖h − ĥ‖². */
    public double estimationError(int user) {
        return estimation.errorPower(user);
    }

    /** E‖ĥ‖². */
    public double estimatePower(int user) {
        return estimation.moments(user).power();
    }

    /** E‖h‖². */
    public double channelPower(int user) {
        return estimation.cell().channelPower(user);
    }

    /** Whether all gains' moments are closed forms. Those of the estimates always are. */
    public boolean exact() {
        return exact;
    }
}
