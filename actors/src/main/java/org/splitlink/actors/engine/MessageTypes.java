package org.splitlink.actors.engine;

import java.util.List;
import java.util.stream.Collectors;
import org.splitlink.actors.engine.MessageType.Blocks;
import org.splitlink.actors.engine.MessageType.Lines;
import org.splitlink.actors.engine.MessageType.Sample;
import org.splitlink.actors.radio.BaseStation;
import org.splitlink.actors.radio.CentralProcessor;
import org.splitlink.actors.radio.Channel;
import org.splitlink.actors.radio.Reading;
import org.splitlink.actors.radio.UserEquipment;
import org.splitlink.mac.Acknowledgement;
import org.splitlink.mac.Control;
import org.splitlink.mac.Part;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.measure.statistics.BlockSums;
import org.splitlink.measure.tally.SampleMeter;
import org.splitlink.network.Reception;
import org.splitlink.network.Stream;
import org.splitlink.network.StreamLayout;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.receiver.Decoded;

/** The messages that a trace shows. A new type takes a row here and a method below, and a row in docs/traces.md. */
final class MessageTypes {
    /** In causal order. */
    static final List<MessageType<?>> ALL = List.of(
            new MessageType<>(
                    "event", BaseStation.Configure.class, Blocks.FIRST, Sample.FIRST_PILOT, MessageTypes::event),
            new MessageType<>("pilot", Channel.UplinkPilot.class, Blocks.EACH, Sample.FIRST_PILOT, MessageTypes::pilot),
            new MessageType<>(
                    "pilot-observation",
                    BaseStation.PilotObservation.class,
                    Blocks.EACH,
                    Sample.LAST_PILOT,
                    MessageTypes::observation),
            new MessageType<>(
                    "estimate", Reading.Estimates.class, Blocks.EACH, Sample.FIRST_DOWNLINK, MessageTypes::estimates),
            new MessageType<>(
                    "fronthaul-up",
                    CentralProcessor.SiteEstimates.class,
                    Blocks.EACH,
                    Sample.FIRST_DOWNLINK,
                    MessageTypes::siteEstimates),
            new MessageType<>(
                    "fronthaul-down",
                    BaseStation.Precoders.class,
                    Blocks.EACH,
                    Sample.FIRST_DOWNLINK,
                    MessageTypes::centralPrecoders),
            new MessageType<>(
                    "grant", UserEquipment.Grants.class, Blocks.FIRST, Sample.FIRST_DOWNLINK, MessageTypes::grants),
            new MessageType<>(
                    "downlink-pilot",
                    Channel.DownlinkPilot.class,
                    Blocks.EACH,
                    Sample.FIRST_DOWNLINK,
                    AidMessages::pilot),
            new MessageType<>(
                    "pilot-samples",
                    UserEquipment.PilotSamples.class,
                    Blocks.EACH,
                    Sample.LAST_DOWNLINK_PILOT,
                    AidMessages::pilotSamples),
            new MessageType<>(
                    "known-gains",
                    UserEquipment.KnownGains.class,
                    Blocks.EACH,
                    Sample.FIRST_DATA,
                    AidMessages::knownGains),
            new MessageType<>(
                    "transmission",
                    Channel.Transmission.class,
                    Blocks.EACH,
                    Sample.FIRST_DATA,
                    MessageTypes::transmission),
            new MessageType<>(
                    "downlink-symbols",
                    UserEquipment.DownlinkSymbols.class,
                    Blocks.EACH,
                    Sample.LAST_DATA,
                    MessageTypes::downlink),
            new MessageType<>("report", Reading.Report.class, Blocks.EACH, Sample.LAST_DATA, MessageTypes::report),
            new MessageType<>("decode", Reading.Report.class, Blocks.LAST, Sample.LAST_DATA, MessageTypes::decodes),
            new MessageType<>("diagnosis", Reading.Report.class, Blocks.LAST, Sample.LAST_DATA, DiagnosisMessages::of),
            new MessageType<>(
                    "acknowledgement",
                    BaseStation.Acknowledgements.class,
                    Blocks.LAST,
                    Sample.LAST_DATA,
                    MessageTypes::acknowledgements));

    private MessageTypes() {}

    private static void event(BaseStation.Configure sent, MeteredFrame frame, Lines lines) {
        if (!sent.events().isEmpty()) {
            lines.add(line -> line.label("event", String.join("; ", sent.events())));
        }
    }

    private static void pilot(Channel.UplinkPilot sent, MeteredFrame frame, Lines lines) {
        if (frame.frame().setup().coherence().pilotSamples() == 0) {
            return;
        }
        lines.add(line -> line.constant(
                        "power_mw", StrictMath.pow(10, sent.pilot().powerDbm() / 10))
                .constant("pilot", sent.pilot().number()));
    }

    private static void observation(BaseStation.PilotObservation sent, MeteredFrame frame, Lines lines) {
        lines.add(line -> line.figure("power", frame.meter().energy(sent.observations()), 1)
                .payload("observation", frame.antennas(), () -> atAntennas(frame, sent.site(), sent.observations())));
    }

    private static void estimates(Reading.Estimates sent, MeteredFrame frame, Lines lines) {
        for (int user : frame.frame().setup().network().servedBy(sent.site()).toArray()) {
            String name = frame.frame().userName(user);
            BlockArray estimate = sent.estimates().part(user, frame.antennas());
            lines.about(name, line -> {
                BlockSums sums = frame.meter().estimationError(frame.channel(sent.site(), user), estimate);
                line.label("user", name)
                        .figure("estimate_power", sums.sent(), 1)
                        .figure("error_power", sums.received(), 1)
                        .payload("estimate", frame.antennas(), () -> atAntennas(frame, sent.site(), estimate));
            });
        }
    }

    private static void siteEstimates(CentralProcessor.SiteEstimates sent, MeteredFrame frame, Lines lines) {
        int users = frame.design().estimation(sent.site()).users().size();
        lines.add(line -> line.constant("coefficients", (double) users * frame.antennas())
                .figure("estimate_power", frame.meter().energy(sent.estimates()), 1)
                .payload("estimates", frame.antennas(), () -> atAntennas(frame, sent.site(), sent.estimates())));
    }

    private static void centralPrecoders(BaseStation.Precoders sent, MeteredFrame frame, Lines lines) {
        if (sent.precoders().rows() > 0) {
            lines.add(line -> line.constant("coefficients", sent.precoders().rows())
                    .payload("precoders", frame.antennas(), () -> atAntennas(frame, sent.site(), sent.precoders())));
        }
    }

    private static void grants(UserEquipment.Grants sent, MeteredFrame frame, Lines lines) {
        for (Control.Notice notice : sent.control().notices()) {
            Mcs mcs = notice.grant().mcs();
            Part own = notice.part();
            lines.add(line -> line.label("stream", streamName(frame, frame.reception(sent.user(), notice.id())))
                    .label("modulation", mcs.modulation().label())
                    .constant("payload_bits", mcs.payloadBits())
                    .constant("user_bits", own == null ? 0 : own.bits())
                    .constant("attempt", notice.grant().attempt()));
        }
    }

    private static void transmission(Channel.Transmission sent, MeteredFrame frame, Lines lines) {
        StreamLayout layout = frame.design().layout();
        Ids streams = sent.precoders().streams();
        lines.add(line -> {
            double common = 0;
            double privates = 0;
            for (int i = 0; i < streams.size(); i++) {
                if (layout.isPrivate(streams.get(i))) {
                    privates += sent.precoders().powers()[i];
                } else {
                    common += sent.precoders().powers()[i];
                }
            }
            line.constant("common_power_mw", common).constant("private_power_mw", privates);
            if (streams.isEmpty()) {
                return;
            }
            if (layout.size() != layout.users() + 1 || streams.size() != layout.size()) {
                line.label(
                        "streams",
                        streams.stream()
                                .mapToObj(layout::stream)
                                .map(Stream::name)
                                .collect(Collectors.joining(", ")));
            }
            line.payload(
                            "precoders",
                            frame.antennas(),
                            () -> atAntennas(
                                    frame, sent.site(), sent.precoders().precoders()))
                    .payload("symbols", sent.symbols().samples(), () -> stacked(sent.symbols(), streams));
        });
    }

    /** With zeros for a stream that has no power. */
    private static BlockArray stacked(StreamSymbols symbols, Ids streams) {
        BlockArray stacked = new BlockArray(
                streams.size() * symbols.samples(), symbols.stacked().blocks());
        for (int i = 0; i < streams.size(); i++) {
            BlockArray own = symbols.of(streams.get(i));
            if (own != null) {
                stacked.part(i, symbols.samples()).copyFrom(own);
            }
        }
        return stacked;
    }

    private static void downlink(UserEquipment.DownlinkSymbols sent, MeteredFrame frame, Lines lines) {
        BlockArray samples = sent.samples();
        lines.add(line -> line.figure("received_power", frame.meter().energy(samples), 1f / samples.rows())
                .payload("samples", samples.rows(), () -> samples));
    }

    private static void report(Reading.Report sent, MeteredFrame frame, Lines lines) {
        StreamLayout layout = frame.design().layout();
        int length = sent.samples().rows();
        lines.add(line -> {
            for (Reception reception : layout.receptionsAt(sent.user())) {
                line.sinr(
                        streamName(frame, reception) + "_sinr",
                        frame.measurement().of(reception));
            }
            line.payload(
                    "cancelled",
                    length,
                    () -> frame.meter()
                            .cancel(
                                    frame.design(),
                                    layout.privateReception(sent.user()),
                                    sent.samples(),
                                    frame.symbols(),
                                    frame.gains()));
            sent.decoding()
                    .ifPresent(decoding -> line.payload(
                            "decoder_input", length, decoding.outcome().reception()::afterCancelling));
            line.payload("gains", layout.decodingOrder(sent.user()).size(), () -> meanGains(frame, sent.user()));
        });
    }

    private static BlockArray meanGains(MeteredFrame frame, int user) {
        Ids streams = frame.design().layout().decodingOrder(user);
        BlockArray gains = new BlockArray(streams.size(), frame.frame().blocks());
        for (int row = 0; row < streams.size(); row++) {
            float[] gain = SampleMeter.meanGain(frame.design(), user, streams.get(row));
            for (int block = 0; block < gains.blocks(); block++) {
                gains.set(row, block, gain[0], gain[1]);
            }
        }
        return gains;
    }

    private static void decodes(Reading.Report sent, MeteredFrame frame, Lines lines) {
        for (MeteredFrame.Attempt attempt : frame.attempts(sent)) {
            Decoded decoded = attempt.decoded();
            lines.add(line -> line.label("stream", streamName(frame, attempt.reception()))
                    .constant("crc_ok", decoded.passedCrc() ? 1 : 0)
                    .constant("iterations", decoded.iterations())
                    .constant("code_blocks", decoded.codeBlocks())
                    .constant("failed_code_blocks", decoded.failedCodeBlocks())
                    .constant("attempt", attempt.notice().grant().attempt()));
        }
    }

    private static void acknowledgements(BaseStation.Acknowledgements sent, MeteredFrame frame, Lines lines) {
        for (Acknowledgement word : sent.words()) {
            lines.add(line -> line.label("stream", streamName(frame, frame.reception(sent.user(), word.block())))
                    .constant("ok", word.ok() ? 1 : 0)
                    .constant(
                            "delay_blocks",
                            frame.frame().setup().link().feedback().delayBlocks()));
        }
    }

    /** As its user sees it: the user's own stream is "private", and the first common one that it decodes "common". */
    static String streamName(MeteredFrame frame, Reception reception) {
        StreamLayout layout = frame.design().layout();
        if (reception.equals(layout.privateReception(reception.user()))) {
            return "private";
        }
        return reception.equals(layout.firstCommonReception(reception.user()))
                ? "common"
                : layout.stream(reception.stream()).name();
    }

    /** The actors compute in the basis that makes covariances real; a trace shows what the antennas would. */
    private static BlockArray atAntennas(MeteredFrame frame, int site, BlockArray stacked) {
        BlockArray copy = stacked.copy();
        frame.design().channels().site(site).basis().toAntennas(copy);
        return copy;
    }
}
