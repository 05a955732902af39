package org.splitlink.actors.radio;

import java.util.List;
import java.util.Optional;
import org.splitlink.channel.DownlinkChannel;
import org.splitlink.mac.Control;
import org.splitlink.mac.FramePlan;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.mac.Scheduler;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.math.signal.BlockArray;

/** What an actor tells the simulator's meter. No actor of the link ever receives one. */
public sealed interface Reading {
    /** From the central unit, once all feedback on the frame is in. Gaussian symbols have no plan. */
    record Sent(StreamSymbols symbols, Optional<FramePlan> plan) implements Reading {}

    /** From a site: ĥ, with M rows for each user. */
    record Estimates(int site, BlockArray estimates) implements Reading {}

    /** From the channel: h at each site as the pilots and as the data saw it, and what reached the users. */
    record Truth(List<BlockArray> channels, List<BlockArray> dataChannels, DownlinkChannel.Downlink downlink)
            implements Reading {}

    /** From a user. Gaussian symbols are not decoded. */
    record Report(int user, BlockArray samples, Optional<Decoding> decoding) implements Reading {}

    record Decoding(Control control, MessageCombiner.Outcome outcome) {}

    /** The answer to {@link CentralUnit.Recall}. */
    record SchedulerState(Scheduler.State state) implements Reading {}

    /** The answer to {@link UserEquipment.Recall}. */
    record UserState(int user, MessageCombiner.State state) implements Reading {}
}
