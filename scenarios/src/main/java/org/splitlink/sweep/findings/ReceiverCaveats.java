package org.splitlink.sweep.findings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.splitlink.config.study.Dimension;
import org.splitlink.formats.text.Spelling;
import org.splitlink.report.figures.Remarks;

/** Warns where a sweep compares schemes whose users have different receivers. It reads the study as it was written. */
final class ReceiverCaveats {
    static final String BETTER_SIC =
            "Data-aided SIC is also a better receiver, so its gain over no splitting is not that of splitting.";
    static final String MIXED_BOUNDS =
            "Under the ergodic bound users know their gains, so its gain over the hardening bound is a better receiver's.";

    private ReceiverCaveats() {}

    static List<String> of(Findings findings) {
        Map<Boolean, List<Integer>> byBound = findings.startedPoints().stream()
                .collect(Collectors.partitioningBy(point -> isErgodic(findings, point)));
        List<Integer> hardening = byBound.getOrDefault(false, List.of());
        List<String> caveats = new ArrayList<>();
        if (hardening.stream().anyMatch(point -> cancelsWithBetterSic(findings, point))) {
            caveats.add(BETTER_SIC);
        }
        if (!hardening.isEmpty() && !byBound.getOrDefault(true, List.of()).isEmpty()) {
            caveats.add(MIXED_BOUNDS);
        }
        if (findings.study().simulate()
                && findings.startedPoints().stream()
                        .anyMatch(point ->
                                named(findings, point, "link.receiver").contains(Spelling.fold("known-gain")))) {
            caveats.add("The receiver " + Remarks.REFERENCE_RECEIVER + ".");
        }
        return caveats;
    }

    /** Then all users have the same receiver, whatever the scheme. */
    private static boolean isErgodic(Findings findings, int point) {
        return namesOnly(findings, point, "scheme.bound", "ergodic")
                || namesOnly(findings, point, "scheme.precoder", "wmmse");
    }

    private static boolean namesOnly(Findings findings, int point, String key, String value) {
        return named(findings, point, key).equals(Set.of(Spelling.fold(value)));
    }

    private static boolean cancelsWithBetterSic(Findings findings, int point) {
        return !Set.of(Spelling.fold(Remarks.PLAIN_SIC)).containsAll(named(findings, point, "scheme.sic"))
                && findings.done(point).stream()
                        .anyMatch(row -> Objects.requireNonNullElse(Metric.COMMON_SHARE.of(row), 0.0) > 0);
    }

    /** The values that a key takes at a point: at the start, and in the timeline. */
    private static Set<String> named(Findings findings, int point, String key) {
        JsonNode study = findings.study().definition();
        List<JsonNode> sources = new ArrayList<>(List.of(study.path("scenario")));
        List<Dimension> dimensions = findings.grid().dimensions();
        for (int d = 0; d < dimensions.size(); d++) {
            String name = dimensions.get(d).name();
            JsonNode value = findings.grid().values(point).get(d);
            sources.add(
                    name.equals(Dimension.VARIANT)
                            ? study.path("variants").path(value.asText())
                            : JsonNodeFactory.instance.objectNode().set(name, value));
        }
        Map<String, String> byPath = new HashMap<>();
        sources.forEach(source -> flatten(source, "", byPath));
        byPath.keySet().removeIf(path -> !path.endsWith("." + key));
        return Set.copyOf(byPath.values());
    }

    /** Keys may be nested or dotted. */
    private static void flatten(JsonNode node, String path, Map<String, String> byPath) {
        if (node.isTextual()) {
            byPath.put(path, Spelling.fold(node.textValue()));
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            flatten(field.getValue(), path + "." + field.getKey().strip().toLowerCase(Locale.ROOT), byPath);
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            flatten(node.get(i), path + "." + i, byPath);
        }
    }
}
