package org.splitlink.design;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.estimation.Estimation;

/** The moments of the gains h_kᴴw_i for unit-power precoders, and of the estimates. Stream K is the common one. */
public final class Moments {
    private final Estimation estimation;
    private final List<BeamMoments> streams = new ArrayList<>();
    private final boolean exact;

    Moments(Estimation estimation, List<BeamMoments> streams, boolean exact) {
        this.estimation = estimation;
        this.streams.addAll(streams);
        this.exact = exact;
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
        return estimation.site().channelPower(user);
    }

    /** Whether all gains' moments are closed forms. Those of the estimates always are. */
    public boolean exact() {
        return exact;
    }
}
