package org.splitlink.actors.engine;

import java.util.stream.Collectors;
import org.splitlink.actors.radio.Channel;
import org.splitlink.actors.radio.UserEquipment;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.math.signal.BlockArray;

/** The lines of the messages from which users learn each block's gains. */
final class AidMessages {
    private AidMessages() {}

    /** One for each stream to which the site gives power. */
    static void pilot(Channel.DownlinkPilot sent, MeteredFrame frame, MessageType.Lines lines) {
        SitePrecoders site = sent.precoders();
        for (int i = 0; i < site.streams().size(); i++) {
            int stream = site.streams().get(i);
            double power = site.powers()[i];
            if (power > 0) {
                lines.add(line -> line.label(
                                "streams",
                                frame.design().layout().stream(stream).name())
                        .constant("power_mw", power)
                        .constant("pilot", frame.design().powered().indexOf(stream)));
            }
        }
    }

    static void pilotSamples(UserEquipment.PilotSamples sent, MeteredFrame frame, MessageType.Lines lines) {
        BlockArray samples = sent.samples();
        lines.add(line -> line.label("streams", poweredStreams(frame))
                .figure("received_power", frame.meter().energy(samples), 1f / samples.rows())
                .payload("pilots", samples.rows(), () -> samples));
    }

    static void knownGains(UserEquipment.KnownGains sent, MeteredFrame frame, MessageType.Lines lines) {
        BlockArray gains = sent.gains();
        lines.add(line -> line.label("streams", poweredStreams(frame))
                .figure("power", frame.meter().energy(gains), 1)
                .payload("true_gains", gains.rows(), () -> gains));
    }

    private static String poweredStreams(MeteredFrame frame) {
        return frame.design().powered().stream()
                .mapToObj(stream -> frame.design().layout().stream(stream).name())
                .collect(Collectors.joining(", "));
    }
}
