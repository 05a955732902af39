package org.splitlink.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.mac.FramePlan;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.mac.Scheduler;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.measure.tally.FrameRecord;
import org.splitlink.measure.tally.SampleMeter;
import org.splitlink.network.timeline.Frame;
import org.splitlink.traces.format.MessageSeries;

/**
 * The statistics' front end on one lane. What was really sent meets the users' reports here and nowhere else, and
 * only sums go on to {@link Statistics}.
 */
final class Meter extends Participant<Meter.Message> {
    sealed interface Message {}

    record Open(Frame frame, Design design) implements Message {}

    /** What the base station observed, estimated and sent. The plan is null with Gaussian symbols. */
    record Sent(
            BlockArray observations,
            BlockArray estimates,
            Channel.Transmission transmission,
            @Nullable FramePlan plan) {}

    /** From the base station, with the state of its link layer after the frame. */
    record Estimate(Sent sent, Scheduler.@Nullable State state) implements Message {}

    /** From the channel. */
    record Truth(List<Channel.Pilot> pilots, BlockArray channels, BlockArray gains, List<float[]> noiseEnergies)
            implements Message {}

    /** From a user: its samples, what it decoded, and the state of its link layer after the frame. */
    record Report(
            int user,
            BlockArray samples,
            MessageCombiner.@Nullable Outcome outcome,
            MessageCombiner.@Nullable State state)
            implements Message {}

    private final ActorRef<Lane.Message> lane;
    private final ActorRef<Statistics.Message> statistics;
    private final SampleMeter meter = new SampleMeter();
    private List<Report> reports = new ArrayList<>();
    private @Nullable Open open;
    private @Nullable Estimate estimate;
    private @Nullable Truth truth;

    static Behavior<Message> create(Run run, ActorRef<Lane.Message> lane, ActorRef<Statistics.Message> statistics) {
        return behavior(run, context -> new Meter(run, lane, statistics));
    }

    private Meter(Run run, ActorRef<Lane.Message> lane, ActorRef<Statistics.Message> statistics) {
        super(run);
        this.lane = lane;
        this.statistics = statistics;
    }

    @Override
    void receive(Message message) {
        if (message instanceof Open opened) {
            open = opened;
        } else if (message instanceof Estimate estimated) {
            estimate = estimated;
        } else if (message instanceof Truth told) {
            truth = told;
        } else if (message instanceof Report report) {
            reports.add(report);
        }
        if (open == null
                || estimate == null
                || truth == null
                || reports.size() < open.frame().users()) {
            return;
        }
        reports.sort(Comparator.comparingInt(Report::user));
        measure(new Exchange(open.frame(), open.design(), truth, estimate.sent(), reports), estimate.state());
        reports = new ArrayList<>();
        open = null;
        estimate = null;
        truth = null;
    }

    private void measure(Exchange exchange, Scheduler.@Nullable State baseStationState) {
        FrameRecord record = exchange.record(meter, run.detail());
        Recording recording = run.recording();
        List<MessageSeries> messages = recording != null && recording.covers(exchange.frame())
                ? new FrameLog(recording, exchange, record, meter).messages()
                : List.of();
        Map<String, MessageCombiner.State> userStates = new LinkedHashMap<>();
        for (Report report : reports) {
            if (report.state() != null) {
                userStates.put(exchange.frame().userName(report.user()), report.state());
            }
        }
        lane.tell(new Lane.Finished());
        statistics.tell(new Statistics.Measured(
                lane, record, exchange.design(), messages, new Snapshot.LinkState(baseStationState, userStates)));
    }
}
