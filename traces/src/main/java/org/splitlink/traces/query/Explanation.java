package org.splitlink.traces.query;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.MessageForm;

/** A diagnosis in words. The viewer's diagnosis.js has the same wording. */
public final class Explanation {
    private static final List<String> COSTS =
            List.of("gain_estimate", "uncancelled", "fade", "interference", "distortion");

    private Explanation() {}

    /** The cause, with the stream that is to blame. */
    public static String cause(MessageForm form) {
        Map<String, String> labels = form.labels();
        String cause = labels.getOrDefault("cause", "-");
        return switch (cause) {
            case "interference" -> "interference from " + labels.get("interferer");
            case "uncancelled" -> labels.get("uncancelled") + " not cancelled";
            case "gain-estimate" -> "poor gain estimate";
            default -> cause.replace('-', ' ');
        };
    }

    /** The cause, and then the evidence, a line at a time. */
    public static List<String> lines(Message message) {
        List<String> costs = new ArrayList<>();
        for (String name : COSTS) {
            float cost = message.figure(name + "_cost");
            if (!Float.isNaN(cost)) {
                costs.add((name.equals("interference") ? "all interference" : name.replace('_', ' ')) + " "
                        + fixed(cost, 3));
            }
        }
        List<String> worst = new ArrayList<>();
        for (int rank = 1; !Float.isNaN(message.figure("worst" + rank + "_offset")); rank++) {
            worst.add((message.block() + (long) message.figure("worst" + rank + "_offset")) + " ("
                    + fixed(message.figure("worst" + rank + "_information"), 3) + ")");
        }
        String earlier = message.figure("attempt") > 0
                ? " (" + fixed(message.figure("earlier_information"), 3) + " from earlier attempts)"
                : "";
        float marginDb = message.figure("margin_db");
        return List.of(
                message.form().labels().get("stream") + " failed: " + cause(message.form()),
                "code rate " + fixed(message.figure("code_rate"), 3) + " needs " + fixed(message.figure("needed"), 3)
                        + " bit per coded bit, and got " + fixed(message.figure("information"), 3) + earlier
                        + ": margin " + fixed(message.figure("margin"), 3)
                        + (Float.isNaN(marginDb) ? "" : " (" + fixed(marginDb, 1) + " dB)"),
                "lost to: " + String.join(", ", costs),
                "worst blocks: " + String.join(", ", worst));
    }

    /** With so many decimals, and no sign on a zero. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "-";
    }
}
