package org.splitlink.actors.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.splitlink.actors.radio.Reading;
import org.splitlink.channel.Gains;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.Design;
import org.splitlink.mac.Control;
import org.splitlink.mac.Delivery;
import org.splitlink.mac.Dispatch;
import org.splitlink.mac.FramePlan;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.mac.TransportBlockId;
import org.splitlink.mac.adaptation.RateSelector;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.measure.failure.FailedDecode;
import org.splitlink.measure.failure.Postmortem;
import org.splitlink.measure.failure.WhatIf;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.measure.tally.Fingerprint;
import org.splitlink.measure.tally.FrameRecord;
import org.splitlink.measure.tally.SampleMeter;
import org.splitlink.network.Reception;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.receiver.Decoded;

/**
 * The one place where what was really sent meets what was received. Its samples lie in the lane's buffers, which the
 * next frame overwrites, so only the sums in its {@link #record} go on to the statistics.
 */
final class MeteredFrame {
    /** One user's attempt at one transport block. */
    record Attempt(Reception reception, Control.Notice notice, Decoded decoded) {}

    private final Frame frame;
    private final Design design;
    private final Optional<RateSelector> rates;
    private final SampleMeter meter;
    private final List<Reading.Estimates> estimates;
    private final Reading.Truth truth;
    private final List<Reading.Report> reports;
    private final Reading.Sent sent;
    private final FrameMeasurement measurement;

    MeteredFrame(Lane.Carry carry, Readings readings, SampleMeter meter, boolean detailed) {
        frame = carry.frame();
        design = carry.design();
        rates = carry.rates();
        this.meter = meter;
        estimates = readings.each(
                Reading.Estimates.class,
                Reading.Estimates::site,
                frame.setup().sites().size());
        truth = readings.only(Reading.Truth.class);
        reports = readings.each(Reading.Report.class, Reading.Report::user, frame.users());
        sent = readings.only(Reading.Sent.class);
        List<BlockArray> samples = new ArrayList<>();
        for (Reading.Report report : reports) {
            samples.add(report.samples());
        }
        measurement = meter.measure(frame, design, samples, sent.symbols(), gains(), detailed ? detail() : null);
    }

    Frame frame() {
        return frame;
    }

    Design design() {
        return design;
    }

    SampleMeter meter() {
        return meter;
    }

    FrameMeasurement measurement() {
        return measurement;
    }

    StreamSymbols symbols() {
        return sent.symbols();
    }

    /** The true ones, for streams of unit power. */
    Gains gains() {
        return truth.downlink().gains();
    }

    int antennas() {
        return frame.setup().array().antennas();
    }

    BlockArray channel(int site, int user) {
        return truth.channels().get(site).part(user, antennas());
    }

    /** Of each user's link to its cell. */
    private FrameMeasurement.Detail detail() {
        List<float[]> errors = new ArrayList<>();
        List<float[]> powers = new ArrayList<>();
        Map<Integer, float[]> alongRay = new HashMap<>();
        List<float[]> aging = new ArrayList<>();
        for (int user = 0; user < frame.users(); user++) {
            int cell = frame.setup().users().get(user).cell();
            errors.add(meter.estimationError(
                            channel(cell, user), estimates.get(cell).estimates().part(user, antennas()))
                    .received());
            powers.add(meter.energy(channel(cell, user)));
            SiteStatistics site = design.channels().site(cell);
            if (site.rays().has(user)) {
                alongRay.put(user, meter.energyAlong(site.rays().get(user).vector(), channel(cell, user)));
            }
            if (site.ages()) {
                BlockArray later = truth.dataChannels().get(cell).part(user, antennas());
                aging.add(
                        meter.change(channel(cell, user), later, site.hardware().downlinkAmplitude()));
            }
        }
        return new FrameMeasurement.Detail(
                truth.downlink().gains().copy(),
                errors,
                powers,
                truth.downlink().noiseEnergies(),
                truth.downlink().distortionEnergies(),
                alongRay,
                aging);
    }

    FrameRecord record() {
        long[] hashes = Fingerprint.ofBlocks(design.layout(), measurement);
        return new FrameRecord(
                frame,
                measurement,
                hashes,
                sent.plan().isPresent() ? checkDecodes(sent.plan().get(), hashes) : null);
    }

    private FrameRecord.Coded checkDecodes(FramePlan plan, long[] hashes) {
        List<Delivery> deliveries = new ArrayList<>();
        List<FrameRecord.Decode> decodes = new ArrayList<>();
        for (Reading.Report report : reports) {
            deliveries.add(report.decoding().orElseThrow().outcome().delivery());
            for (Attempt attempt : attempts(report)) {
                Decoded decoded = attempt.decoded();
                Dispatch dispatch = Objects.requireNonNull(plan.dispatches().get(attempt.notice().stream()));
                Fingerprint.absorb(hashes, decoded);
                decodes.add(new FrameRecord.Decode(
                        attempt.reception(),
                        dispatch.grant(),
                        decoded.passedCrc() && decoded.payload().equals(dispatch.payload())));
            }
        }
        return new FrameRecord.Coded(plan, deliveries, decodes);
    }

    /** In the user's decoding order. */
    List<Attempt> attempts(Reading.Report report) {
        List<Attempt> attempts = new ArrayList<>();
        if (report.decoding().isPresent()) {
            Reading.Decoding decoding = report.decoding().get();
            for (Control.Notice notice : decoding.control().notices()) {
                attempts.add(new Attempt(
                        design.layout().reception(report.user(), notice.stream()),
                        notice,
                        decoding.outcome().reception().of(notice.stream())));
            }
        }
        return attempts;
    }

    /** Of an attempt that failed. */
    Postmortem diagnose(Reading.Report report, Attempt attempt) {
        Reception reception = attempt.reception();
        Dispatch dispatch =
                Objects.requireNonNull(sent.plan().orElseThrow().dispatches().get(reception.stream()));
        WhatIf arrived = new WhatIf(
                report.samples(),
                symbols(),
                truth.downlink().weights().part(report.user(), gains().streams().size()),
                gains().distortion(report.user()));
        return new FailedDecode(
                        design,
                        reception,
                        dispatch,
                        report.decoding().orElseThrow().outcome().reception())
                .diagnose(arrived, rates.orElseThrow().typicalGainPowers(reception, frame.blocks()));
    }

    Reception reception(int user, TransportBlockId block) {
        for (Reception reception : design.layout().receptionsAt(user)) {
            if (design.layout().stream(reception.stream()).key().equals(block.stream())) {
                return reception;
            }
        }
        throw new IllegalStateException(frame.userName(user) + " does not decode the stream of " + block);
    }
}
