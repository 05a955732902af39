package org.splitlink.mac;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.phy.modulation.Grant;

/**
 * A transmission whose acknowledgements are on their way, or which waits to be repeated.
 *
 * @param feedbackBlock when the acknowledgements arrive
 * @param failedUsers those that need the block, for its bits or to cancel it, and do not hold it
 * @param steers whether its outcome has yet to move the outer loop
 */
public record HarqProcess(Dispatch dispatch, long feedbackBlock, List<String> failedUsers, boolean steers) {
    String stream() {
        return dispatch.id().stream();
    }

    boolean heardBy(long block) {
        return feedbackBlock <= block;
    }

    /** Only a user with bits in the block gains from a repeat: the samples to cancel it from are gone. */
    boolean owed() {
        return !dispatch.last() && dispatch.parts().stream().anyMatch(part -> failedUsers.contains(part.user()));
    }

    HarqProcess withoutSteering() {
        return new HarqProcess(dispatch, feedbackBlock, failedUsers, false);
    }

    HarqProcess without(List<Part> abandoned) {
        List<Part> kept = new ArrayList<>(dispatch.parts());
        kept.removeAll(abandoned);
        Dispatch rest = new Dispatch(dispatch.id(), dispatch.grant(), dispatch.payload(), kept, dispatch.last());
        return new HarqProcess(rest, feedbackBlock, failedUsers, steers);
    }

    /** The next redundancy version of the same block. */
    Dispatch repeat(int scramblingId, int maxTransmissions) {
        int attempt = dispatch.grant().attempt() + 1;
        Grant grant = new Grant(dispatch.grant().mcs(), attempt, scramblingId);
        return new Dispatch(
                dispatch.id(), grant, dispatch.payload(), dispatch.parts(), attempt + 1 >= maxTransmissions);
    }
}
