package org.splitlink.formats.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Finds the commas of a YAML list that may have been meant inside a number, as in [1,000] and [0,5, 1,5]. */
final class ListCommas {
    /** Items that only a comma divides, with no blank after it. */
    private final List<List<String>> runs = new ArrayList<>();

    private @Nullable Mark end;
    private boolean spaced;
    private boolean numbers = true;

    void add(Event item) {
        if (!numbers || !(item instanceof ScalarEvent scalar) || !scalar.isPlain()) {
            numbers = false;
            return;
        }
        Mark start = item.getStartMark();
        if (end == null || start.getIndex() > end.getIndex() + 1) {
            spaced |= end != null && start.getLine() == end.getLine();
            runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(scalar.getValue());
        end = item.getEndMark();
    }

    void requireOneReading(Place place) {
        if (!numbers) {
            return;
        }
        boolean pairs = spaced && runs.stream().allMatch(run -> run.size() <= 2);
        for (List<String> run : runs) {
            for (int i = 1; i < run.size(); i++) {
                String before = run.get(i - 1);
                String after = run.get(i);
                if ((pairs || (Numerals.isPadded(after) && !Numerals.isPadded(before)))
                        && before.matches("[-+−]?\\d+")
                        && after.matches("\\d+")) {
                    throw place.error("the list has " + Terminal.quoted(before + "," + after)
                            + ", which is ambiguous: write "
                            + Terminal.shortened(
                                    before + (after.length() == 3 ? after + " or " + before : "") + "." + after)
                            + " for one number, or " + Terminal.quoted(before + ", " + after)
                            + ", with a space, for two");
                }
            }
        }
    }
}
