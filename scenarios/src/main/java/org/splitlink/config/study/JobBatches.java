package org.splitlink.config.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Groups points by the covariances that they need, so that a drop's are set up once. */
final class JobBatches {
    /** A crash loses the batches in hand, and one thread has each to itself. Set-up is under 1% at this size. */
    private static final int MOST_POINTS = 250;

    private static final List<String> NOT_OF_THE_CELL =
            List.of("power", "coherence", "scheme", "link", "blocks", "timeline");

    /** What the estimator depends on, and then what the private precoders do. A designer remembers its last of each. */
    private static final List<String> BY_COST_OF_CHANGE = List.of(
            "/power/noise_dbm",
            "/power/pilot_dbm",
            "/coherence/pilot_samples",
            "/scheme/estimator",
            "/scheme/precoder",
            "/scheme/normalisation",
            "/power/downlink_dbm");

    private final Map<Object, SortedMap<String, List<Point>>> byCell = new LinkedHashMap<>();

    void add(Point point, ObjectNode complete, List<Path> inputs) {
        String stage =
                BY_COST_OF_CHANGE.stream().map(key -> complete.at(key).asText()).collect(Collectors.joining(" "));
        // A digest, since ten thousand cells with their users would fill the heap.
        add(List.of(StudyCheck.digest(complete.deepCopy().remove(NOT_OF_THE_CELL)), inputs), stage, point);
    }

    /** For a point whose scenario is refused. */
    void addAlone(Point point) {
        add(point.index(), "", point);
    }

    private void add(Object cell, String stage, Point point) {
        byCell.computeIfAbsent(cell, unused -> new TreeMap<>())
                .computeIfAbsent(stage, unused -> new ArrayList<>())
                .add(point);
    }

    List<List<Point>> all() {
        List<List<Point>> batches = new ArrayList<>();
        for (SortedMap<String, List<Point>> stages : byCell.values()) {
            List<Point> points = stages.values().stream().flatMap(List::stream).toList();
            for (int from = 0; from < points.size(); from += MOST_POINTS) {
                batches.add(points.subList(from, Math.min(points.size(), from + MOST_POINTS)));
            }
        }
        return List.copyOf(batches);
    }
}
