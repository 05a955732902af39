package org.splitlink.report.figures;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.formats.text.Digits;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** The few words that stand beside a headline figure, on the screen and in a report. */
public final class Remarks {
    /** The SIC that knows no more of the channel than a receiver without splitting does. */
    public static final String PLAIN_SIC = "mean-gain";

    public static final String REFERENCE_RECEIVER =
            "known-gain is a reference: users are told their true gains, at no cost";

    private Remarks() {}

    /** Whether what a run delivers is out of a real receiver's reach. */
    public static boolean deliversToReference(Scenario scenario, SpanResult span) {
        return span.sum().deliveredSe() != null && scenario.setup().link().receiver() == Link.Receiver.KNOWN_GAIN;
    }

    /**
     * What splitting does to the bound on the sum SE. The bound without splitting is that of users who know mean gains
     * alone, so against any better SIC the difference is not splitting's, and gets no figure. Under the ergodic bound
     * both have the same receiver.
     */
    public static String effectOfSplitting(Scenario scenario, SpanResult span) {
        double gain = span.sum().boundSe() / span.sum().boundSeWithoutSplitting() - 1;
        if (!StreamNotes.anyCommonHasPower(span)) {
            return StreamNotes.isOneLayer(span) ? "the common stream has no power" : "no common stream has power";
        }
        for (Setup setup : setupsInUse(scenario)) {
            Scheme scheme = setup.scheme();
            if (scheme.rateSplitting() && !scheme.ergodic() && !scheme.sic().equals(PLAIN_SIC)) {
                return "not comparable: " + scheme.sic() + " SIC is also a better receiver";
            }
        }
        if (!Double.isFinite(gain)) {
            return "no private stream has power";
        }
        return "splitting " + (gain < 0 ? "lowers" : "raises") + " the sum by " + Digits.percent(Math.abs(gain));
    }

    private static List<Setup> setupsInUse(Scenario scenario) {
        List<Setup> setups = new ArrayList<>(List.of(scenario.setup()));
        for (Scenario.Change change : scenario.timeline()) {
            if (change.block() == 0) {
                setups.clear();
            }
            if (change.block() < scenario.blocks()) {
                setups.add(change.setup());
            }
        }
        return setups;
    }

    public static String meaning(Verdict verdict) {
        return switch (verdict) {
            case AGREES -> "the samples bear out the predicted rates";
            case DISAGREES -> "the samples differ from a predicted rate beyond chance";
            case INCONCLUSIVE -> "too few blocks to tell";
        };
    }
}
