package org.splitlink.actors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.splitlink.mac.Dispatch;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.mac.Part;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.measure.statistics.BlockSums;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.measure.tally.FrameRecord;
import org.splitlink.measure.tally.SampleMeter;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.receiver.Decoded;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.MessageSeries;

/** Describes the messages of a frame for the trace, in causal order. */
final class FrameLog {
    static final String BASE_STATION = "bs";
    static final String CHANNEL = "channel";
    static final String STATISTICS = "statistics";
    static final String CLOCK = "clock";

    private final Recording recording;
    private final Exchange exchange;
    private final FrameMeasurement measurement;
    private final SampleMeter meter;
    private final Frame frame;
    private final Coherence coherence;
    private final int antennas;
    private final List<MessageSeries> messages = new ArrayList<>();

    FrameLog(Recording recording, Exchange exchange, FrameRecord record, SampleMeter meter) {
        this.recording = recording;
        this.exchange = exchange;
        this.measurement = record.measurement();
        this.meter = meter;
        this.frame = exchange.frame();
        this.coherence = frame.setup().coherence();
        this.antennas = frame.setup().array().antennas();
    }

    List<MessageSeries> messages() {
        BlockRange all = new BlockRange(frame.firstBlock(), frame.endBlock());
        BlockRange first = new BlockRange(all.from(), all.from() + 1);
        BlockRange last = new BlockRange(all.to() - 1, all.to());
        int pilotsEnd = coherence.pilotSamples();
        int blockEnd = coherence.samples() - 1;
        if (frame.firstBlock() == frame.epoch().firstBlock()
                && frame.epoch().index() + frame.epoch().events().size() > 0) {
            List<String> events = frame.epoch().events();
            log(
                    CLOCK,
                    BASE_STATION,
                    "event",
                    first,
                    0,
                    series -> series.label(
                            "event", events.isEmpty() ? "statistics refreshed" : String.join("; ", events)));
        }
        for (Channel.Pilot pilot : exchange.truth().pilots()) {
            log(
                    frame.userName(pilot.user()),
                    CHANNEL,
                    "pilot",
                    all,
                    0,
                    series -> series.constant("power_mw", StrictMath.pow(10, pilot.powerDbm() / 10))
                            .constant("pilot", pilot.sequence()));
        }
        log(CHANNEL, BASE_STATION, "pilot-observation", all, pilotsEnd - 1, this::observation);
        forEachUser((k, name) -> {
            if (recording.wants(BASE_STATION, STATISTICS) || recording.wants(name, name)) {
                add(BASE_STATION, STATISTICS, "estimate", all, pilotsEnd, series -> estimate(series, k));
            }
        });
        forEachAttempt((name, attempt) ->
                log(BASE_STATION, name, "grant", first, pilotsEnd, series -> grant(series, name, attempt)));
        log(BASE_STATION, CHANNEL, "transmission", all, pilotsEnd, this::transmission);
        forEachUser((k, name) -> log(CHANNEL, name, "downlink-symbols", all, blockEnd, series -> downlink(series, k)));
        forEachUser((k, name) -> log(name, STATISTICS, "report", all, blockEnd, series -> report(series, k)));
        forEachAttempt(
                (name, attempt) -> log(name, STATISTICS, "decode", last, blockEnd, series -> decode(series, attempt)));
        forEachAttempt((name, attempt) -> log(
                name,
                BASE_STATION,
                "acknowledgement",
                last,
                blockEnd,
                series -> series.label("stream", stream(attempt))
                        .constant("ok", attempt.decoded().passedCrc() ? 1 : 0)
                        .constant(
                                "delay_blocks", frame.setup().link().feedback().delayBlocks())));
        return messages;
    }

    private void forEachUser(BiConsumer<Integer, String> action) {
        for (int k = 0; k < frame.users(); k++) {
            action.accept(k, frame.userName(k));
        }
    }

    private void forEachAttempt(BiConsumer<String, Exchange.Attempt> action) {
        forEachUser((k, name) -> exchange.attempts(k).forEach(attempt -> action.accept(name, attempt)));
    }

    private void log(
            String from, String to, String type, BlockRange blocks, int sample, Consumer<SeriesBuilder> content) {
        if (recording.wants(from, to)) {
            add(from, to, type, blocks, sample, content);
        }
    }

    private void add(
            String from, String to, String type, BlockRange blocks, int sample, Consumer<SeriesBuilder> content) {
        BlockRange kept = blocks.intersect(recording.blocks());
        if (!kept.isEmpty()) {
            SeriesBuilder series =
                    new SeriesBuilder(frame, (int) (kept.from() - frame.firstBlock()), (int) kept.length());
            content.accept(series);
            messages.add(series.build(from, to, type, sample));
        }
    }

    private void observation(SeriesBuilder series) {
        BlockArray observations = exchange.sent().observations();
        series.figure("power", meter.energy(observations), 1);
        if (recording.full()) {
            series.payload("observation", atAntennas(observations), antennas);
        }
    }

    private void estimate(SeriesBuilder series, int user) {
        BlockSums sums = meter.estimationError(exchange.channel(user), exchange.estimate(user));
        series.label("user", frame.userName(user))
                .figure("estimate_power", sums.sent(), 1)
                .figure("error_power", sums.received(), 1);
        if (recording.full()) {
            series.payload("estimate", atAntennas(exchange.estimate(user)), antennas);
        }
    }

    private void grant(SeriesBuilder series, String user, Exchange.Attempt attempt) {
        Dispatch dispatch = attempt.dispatch();
        Mcs mcs = dispatch.grant().mcs();
        series.label("stream", stream(attempt))
                .label("modulation", mcs.modulation().label())
                .constant("payload_bits", mcs.payloadBits())
                .constant(
                        "user_bits",
                        dispatch.parts().stream()
                                .filter(part -> part.user().equals(user))
                                .mapToInt(Part::bits)
                                .sum())
                .constant("attempt", dispatch.grant().attempt());
    }

    private void transmission(SeriesBuilder series) {
        Channel.Transmission transmission = exchange.sent().transmission();
        double[] powers = transmission.powers();
        series.constant("common_power_mw", powers[frame.users()])
                .constant(
                        "private_power_mw",
                        Arrays.stream(powers, 0, frame.users()).reduce(0, Double::sum));
        if (recording.full()) {
            int samples = coherence.dataSamples();
            BlockArray symbols = new BlockArray(powers.length * samples, frame.blocks());
            for (int stream : transmission.symbols().streams()) {
                symbols.part(stream, samples)
                        .copyFrom(Objects.requireNonNull(transmission.symbols().of(stream)));
            }
            series.payload("precoders", atAntennas(transmission.precoders()), antennas)
                    .payload("symbols", symbols, samples);
        }
    }

    private void downlink(SeriesBuilder series, int user) {
        BlockArray samples = exchange.reports().get(user).samples();
        boolean summed = exchange.symbols().of(frame.users()) != null;
        series.figure(
                "received_power",
                summed
                        ? measurement
                                .of(exchange.design().layout().firstCommonReception(user))
                                .received()
                        : meter.energy(samples),
                1f / samples.rows());
        if (recording.full()) {
            series.payload("samples", samples, samples.rows());
        }
    }

    private void report(SeriesBuilder series, int user) {
        series.sinr("common_sinr", measurement.of(exchange.design().layout().firstCommonReception(user)))
                .sinr("private_sinr", measurement.of(exchange.design().layout().privateReception(user)));
        if (!recording.full()) {
            return;
        }
        Meter.Report report = exchange.reports().get(user);
        series.payload(
                "cancelled",
                meter.cancel(
                        exchange.design(),
                        exchange.design().layout().privateReception(user),
                        report.samples(),
                        exchange.symbols()),
                coherence.dataSamples());
        MessageCombiner.Outcome outcome = report.outcome();
        if (outcome != null) {
            series.payload("decoder_input", outcome.reception().afterCancelling(), coherence.dataSamples());
        }
        BlockArray gains = new BlockArray(2, frame.blocks());
        for (int row = 0; row < 2; row++) {
            float[] gain = SampleMeter.meanGain(exchange.design(), user, row == 0 ? frame.users() : user);
            for (int block = 0; block < frame.blocks(); block++) {
                gains.set(row, block, gain[0], gain[1]);
            }
        }
        series.payload("gains", gains, 2);
    }

    private void decode(SeriesBuilder series, Exchange.Attempt attempt) {
        Decoded decoded = attempt.decoded();
        series.label("stream", stream(attempt))
                .constant("crc_ok", decoded.passedCrc() ? 1 : 0)
                .constant("iterations", decoded.iterations())
                .constant("code_blocks", decoded.codeBlocks())
                .constant("failed_code_blocks", decoded.failedCodeBlocks())
                .constant("attempt", attempt.dispatch().grant().attempt());
    }

    private String stream(Exchange.Attempt attempt) {
        return exchange.design().layout().isPrivate(attempt.stream()) ? "private" : "common";
    }

    /** The actors compute in the basis that makes covariances real; a trace shows what the antennas would. */
    private BlockArray atAntennas(BlockArray stacked) {
        BlockArray copy = new BlockArray(stacked.rows(), stacked.blocks());
        copy.copyFrom(stacked);
        exchange.design().cell().toAntennaBasis(copy);
        return copy;
    }
}
