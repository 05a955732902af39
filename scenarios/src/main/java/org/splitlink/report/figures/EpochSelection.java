package org.splitlink.report.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.splitlink.formats.text.Digits;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.Verdict;

/** Chooses which of many epochs a table shows. */
public final class EpochSelection {
    private EpochSelection() {}

    /**
     * The indices of at most this many epochs, in order: the first and the last, then those that begin with an event,
     * then those that disagree, then any. Where not all of one kind fit, they are taken at even steps.
     */
    public static List<Integer> of(List<SpanResult> epochs, int most) {
        List<Integer> eventful = new ArrayList<>();
        List<Integer> disagreeing = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        List<Integer> chosen = new ArrayList<>();
        for (int index = 0; index < epochs.size(); index++) {
            if (index == 0 || index == epochs.size() - 1) {
                chosen.add(index);
            } else if (!epochs.get(index).events().isEmpty()) {
                eventful.add(index);
            } else {
                (epochs.get(index).verdict() == Verdict.DISAGREES ? disagreeing : others).add(index);
            }
        }
        for (List<Integer> kind : List.of(eventful, disagreeing, others)) {
            int taken = Math.min(kind.size(), most - chosen.size());
            for (int step = 0; step < taken; step++) {
                chosen.add(kind.get((int) ((2L * step + 1) * kind.size() / (2L * taken))));
            }
        }
        Collections.sort(chosen);
        return chosen;
    }

    /** "12 of 40 epochs shown; agrees in 31, disagrees in 9", leaving out what does not apply. */
    public static String describe(List<SpanResult> epochs, int shown) {
        StringBuilder text = new StringBuilder(Digits.count(epochs.size(), "epoch"));
        if (shown < epochs.size()) {
            text.insert(0, shown + " of ").append(" (all are in epochs.csv)");
        }
        String separator = ": ";
        for (Verdict verdict : Verdict.values()) {
            long count = 0;
            for (SpanResult epoch : epochs) {
                count += epoch.verdict() == verdict ? 1 : 0;
            }
            if (count > 0) {
                text.append(separator).append(verdict.label()).append(" in ").append(Digits.count(count));
                separator = ", ";
            }
        }
        return text.toString();
    }
}
