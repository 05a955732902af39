package org.splitlink.report.figures;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Digits;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.network.settings.Link;

/** Warns of the streams that rate adaptation did not bring to its target. */
public final class MissedTargets {
    /** A BLER within this factor of the target has reached it. */
    private static final double TOLERANCE = 1.5;

    /** A count of errors that would be less likely than this, at the edge of the tolerance, is no accident. */
    private static final double CHANCE = 0.01;

    private static final int MOST_NAMED = 5;

    private MissedTargets() {}

    /** Sentences that hold users' names as they are. */
    public static List<String> warnings(Link link, RunResult result) {
        if (!link.feedback().rateAdaptation()) {
            return List.of();
        }
        double target = link.feedback().targetBler();
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        boolean oneLayer = StreamNotes.isOneLayer(result.total());
        for (ReceptionRow row : ReceptionRow.of(result.total())) {
            StreamResult stream = row.stream();
            String kind = stream.isPrivate() ? "private stream" : "common stream";
            // A shared stream suits its weakest user, so the others rightly stay below the target.
            judge(
                    row.reception().user() + "'s " + (oneLayer ? kind : "reception of " + stream.name()),
                    row.reception().decoding(),
                    target,
                    above,
                    stream.isPrivate() && stream.receptions().size() == 1 ? below : new ArrayList<>());
        }
        List<String> warnings = new ArrayList<>();
        if (!above.isEmpty()) {
            warnings.add(sentence("above", target, above) + "even the smallest payload fails that often, which a"
                    + " larger link.frame_blocks mends");
        }
        if (!below.isEmpty()) {
            warnings.add(sentence("below", target, below) + "the rate can rise no further");
        }
        return warnings;
    }

    private static void judge(
            String stream,
            ReceptionResult.@Nullable Decoding decoding,
            double target,
            List<String> above,
            List<String> below) {
        if (decoding == null || decoding.transportBlocks() == 0) {
            return;
        }
        int sent = Math.toIntExact(decoding.transportBlocks());
        int errors = Math.toIntExact(decoding.blockErrors());
        String named = stream + " (" + Digits.fixed((double) errors / sent, 3) + ")";
        if (1 - atMost(errors - 1, sent, Math.min(1, target * TOLERANCE)) < CHANCE) {
            above.add(named);
        } else if (atMost(errors, sent, target / TOLERANCE) < CHANCE) {
            below.add(named);
        }
    }

    private static double atMost(int errors, int sent, double bler) {
        return new BinomialDistribution(null, sent, bler).cumulativeProbability(errors);
    }

    private static String sentence(String side, double target, List<String> streams) {
        int named = Math.min(MOST_NAMED, streams.size());
        return "rate adaptation missed link.feedback.target_bler (" + target + "): the BLER is " + side + " it for "
                + String.join(", ", streams.subList(0, named))
                + (named < streams.size() ? " and " + (streams.size() - named) + " more" : "")
                + "; either the run is too short for the loop to settle at this link.feedback.delay_blocks, or ";
    }
}
