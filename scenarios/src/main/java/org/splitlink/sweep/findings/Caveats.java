package org.splitlink.sweep.findings;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.splitlink.config.study.Dimension;
import org.splitlink.config.study.Grid;
import org.splitlink.formats.text.Terminal;
import org.splitlink.sweep.Outcome.Done;

/** What a reader must know before taking a sweep's gains at face value. */
public final class Caveats {
    private static final int MOST_VARIANTS = 10;

    private Caveats() {}

    /**
     * A warning for each varied key, and each variant, that changed no figure of any row by a single bit. Since this
     * goes by the outcomes, it needs to know nothing of what a key means.
     */
    public static List<String> idleKeys(Findings findings) {
        List<String> warnings = new ArrayList<>();
        List<Dimension> dimensions = findings.grid().dimensions();
        String hint = findings.study().simulate() ? "" : " (simulate is false, so there are only bounds)";
        for (int d = 0; d < dimensions.size(); d++) {
            int index = d;
            Dimension dimension = dimensions.get(d);
            if (dimension.name().equals(Dimension.VARIANT)) {
                idleVariants(findings, d).forEach(warning -> warnings.add(warning + hint));
            } else if (dimension.size() > 1
                    && IntStream.range(1, dimension.size()).allMatch(choice -> alike(findings, index, 0, choice))) {
                warnings.add(
                        dimension.name() + " has no effect in this study: all its values give the same figures" + hint);
            }
        }
        return warnings.stream().map(Terminal::plain).toList();
    }

    private static List<String> idleVariants(Findings findings, int dimension) {
        List<String> names = findings.grid().dimensions().get(dimension).labels();
        JsonNode variants = findings.study().definition().path("variants");
        List<String> warnings = new ArrayList<>();
        for (int later = 1; later < names.size() && warnings.size() < MOST_VARIANTS; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (alike(findings, dimension, earlier, later)) {
                    Set<String> keys =
                            differingKeys(variants.path(names.get(earlier)), variants.path(names.get(later)));
                    String cause = keys.isEmpty()
                            ? "two variants have the same settings"
                            : String.join(", ", keys) + (keys.size() == 1 ? " has" : " have") + " no effect";
                    warnings.add(cause + ": the variant " + Terminal.quoted(names.get(later))
                            + " gives the same figures as " + Terminal.quoted(names.get(earlier)));
                    break;
                }
            }
        }
        return warnings;
    }

    private static Set<String> differingKeys(JsonNode one, JsonNode other) {
        Set<String> keys = new LinkedHashSet<>();
        other.fieldNames().forEachRemaining(keys::add);
        one.fieldNames().forEachRemaining(keys::add);
        keys.removeIf(key -> one.path(key).equals(other.path(key)));
        return keys;
    }

    /** Whether two values of a dimension give the same figures wherever both are done, and are so somewhere. */
    private static boolean alike(Findings findings, int dimension, int one, int other) {
        Grid grid = findings.grid();
        boolean compared = false;
        for (int point : grid.pointsWith(dimension, one)) {
            int twin = grid.withChoice(point, dimension, other);
            for (Done done : findings.done(point)) {
                if (findings.outcome(twin, done.drop()) instanceof Done same) {
                    if (!done.agreesWith(same)) {
                        return false;
                    }
                    compared = true;
                }
            }
        }
        return compared;
    }
}
