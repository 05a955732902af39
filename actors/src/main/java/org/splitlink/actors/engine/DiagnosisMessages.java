package org.splitlink.actors.engine;

import java.util.stream.Collectors;
import org.splitlink.actors.radio.Reading;
import org.splitlink.mac.adaptation.Carried;
import org.splitlink.measure.failure.Postmortem;
import org.splitlink.network.StreamLayout;

/** The lines that say why a user's decodes failed. They are the meter's alone. */
final class DiagnosisMessages {
    private static final int WORST_BLOCKS = 3;

    private DiagnosisMessages() {}

    static void of(Reading.Report sent, MeteredFrame frame, MessageType.Lines lines) {
        for (MeteredFrame.Attempt attempt : frame.attempts(sent)) {
            if (!attempt.decoded().passedCrc()) {
                lines.add(line -> describe(frame.diagnose(sent, attempt), attempt, frame, line));
            }
        }
    }

    private static void describe(
            Postmortem found, MeteredFrame.Attempt attempt, MeteredFrame frame, SeriesBuilder line) {
        StreamLayout layout = frame.design().layout();
        int user = attempt.reception().user();
        line.label("stream", MessageTypes.streamName(frame, attempt.reception()))
                .label("cause", found.cause().label());
        if (found.interferer() >= 0) {
            line.label("interferer", layout.stream(found.interferer()).name());
        }
        if (!found.uncancelled().isEmpty()) {
            line.label(
                    "uncancelled",
                    found.uncancelled().stream()
                            .mapToObj(stream -> MessageTypes.streamName(frame, layout.reception(user, stream)))
                            .collect(Collectors.joining(", ")));
        }
        Carried carried = found.carried();
        line.constant("attempt", attempt.notice().grant().attempt())
                .constant("code_rate", carried.codeRate())
                .constant("information", carried.information())
                .constant("earlier_information", found.fromEarlier())
                .constant("needed", carried.needed())
                .constant("margin", carried.margin())
                .constant("margin_db", carried.marginDb());
        found.costs().forEach((cause, cost) -> line.constant(cause.label().replace('-', '_') + "_cost", cost));
        line.constant("distortion_cost", found.distortionCost()).constant("interferer_share", found.interfererShare());

        // As offsets, since a float cannot hold every block's number.
        int[] worst = found.worstBlocks(WORST_BLOCKS);
        for (int rank = 0; rank < WORST_BLOCKS; rank++) {
            boolean exists = rank < worst.length;
            line.constant(
                            "worst" + (rank + 1) + "_offset",
                            exists ? worst[rank] + 1 - frame.frame().blocks() : Double.NaN)
                    .constant(
                            "worst" + (rank + 1) + "_information",
                            exists ? carried.byBlock()[worst[rank]] : Double.NaN);
        }
    }
}
