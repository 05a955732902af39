package org.splitlink.actors;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.splitlink.channel.Gains;
import org.splitlink.design.Design;
import org.splitlink.mac.Delivery;
import org.splitlink.mac.Dispatch;
import org.splitlink.mac.FramePlan;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.measure.tally.Fingerprint;
import org.splitlink.measure.tally.FrameRecord;
import org.splitlink.measure.tally.SampleMeter;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.receiver.Decoded;

/** All messages of one frame. Their samples lie in the lane's buffers, which the next frame overwrites. */
record Exchange(Frame frame, Design design, Meter.Truth truth, Meter.Sent sent, List<Meter.Report> reports) {

    StreamSymbols symbols() {
        return sent.transmission().symbols();
    }

    BlockArray channel(int user) {
        return truth.channels().part(user, design.cell().antennas());
    }

    BlockArray estimate(int user) {
        return sent.estimates().part(user, design.cell().antennas());
    }

    FrameRecord record(SampleMeter meter, boolean detailed) {
        List<BlockArray> samples = reports.stream().map(Meter.Report::samples).toList();
        FrameMeasurement measurement =
                meter.measure(frame, design, samples, symbols(), detailed ? detail(meter) : null);
        long[] hashes = Fingerprint.ofBlocks(design.layout(), measurement);
        FramePlan plan = sent.plan();
        return new FrameRecord(frame, measurement, hashes, plan == null ? null : checkDecodes(plan, hashes));
    }

    private FrameMeasurement.Detail detail(SampleMeter meter) {
        Gains gains = new Gains(frame.users(), design.powered(), frame.blocks());
        for (int k = 0; k < frame.users(); k++) {
            for (int stream : design.powered().toArray()) {
                gains.at(k, stream)
                        .copyFrom(truth.gains().slice(k * design.layout().size() + stream, 1));
            }
        }
        List<float[]> errors = new ArrayList<>();
        List<float[]> powers = new ArrayList<>();
        for (int k = 0; k < frame.users(); k++) {
            errors.add(meter.estimationError(channel(k), estimate(k)).received());
            powers.add(meter.energy(channel(k)));
        }
        return new FrameMeasurement.Detail(gains, errors, powers, truth.noiseEnergies());
    }

    /** One user's attempt at one transport block. */
    record Attempt(int stream, Dispatch dispatch, Decoded decoded) {
        boolean intact() {
            return decoded.passedCrc() && decoded.payload().equals(dispatch.payload());
        }
    }

    /** In the order of decoding. */
    List<Attempt> attempts(int user) {
        FramePlan plan = sent.plan();
        MessageCombiner.Outcome outcome = reports.get(user).outcome();
        List<Attempt> attempts = new ArrayList<>();
        if (plan != null && outcome != null) {
            outcome.reception()
                    .decoded()
                    .forEach((stream, decoded) -> attempts.add(new Attempt(
                            stream, Objects.requireNonNull(plan.dispatches().get(stream)), decoded)));
        }
        return attempts;
    }

    private FrameRecord.Coded checkDecodes(FramePlan plan, long[] hashes) {
        List<Delivery> deliveries = new ArrayList<>();
        List<FrameRecord.Decode> decodes = new ArrayList<>();
        for (Meter.Report report : reports) {
            deliveries.add(Objects.requireNonNull(report.outcome()).delivery());

            for (Attempt attempt : attempts(report.user())) {
                Fingerprint.absorb(hashes, attempt.decoded());
                decodes.add(new FrameRecord.Decode(
                        design.layout().reception(report.user(), attempt.stream()),
                        attempt.dispatch().grant(),
                        attempt.intact()));
            }
        }
        return new FrameRecord.Coded(plan, deliveries, decodes);
    }
}
