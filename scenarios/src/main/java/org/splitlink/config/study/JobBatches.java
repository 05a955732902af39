package org.splitlink.config.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.design.Designer;
import org.splitlink.network.settings.Setup;

/** Groups points by the covariances that they need, and orders a group so that a designer can reuse the most. */
final class JobBatches {
    /** A crash loses the batches in hand, and one thread has each to itself. Set-up is under 1% at this size. */
    private static final int MOST_POINTS = 250;

    /** Seeds stay apart even where their covariances are equal, so that threads can share them out. */
    private record Cell(long seed, List<Path> inputs, int covariances) {}

    /** The points that agree on the designer's first few keys. */
    private static final class Group {
        private final Map<Object, Group> parts = new LinkedHashMap<>();
        private final List<Point> points = new ArrayList<>();

        Group part(Object key) {
            return parts.computeIfAbsent(key, unused -> new Group());
        }

        Stream<Point> inOrder() {
            return Stream.concat(points.stream(), parts.values().stream().flatMap(Group::inOrder));
        }
    }

    private final Group cells = new Group();

    void add(Point point, LoadedScenario loaded) {
        // Hashes, since ten thousand networks would fill the heap. A collision costs only time.
        Setup setup = loaded.scenario().setup();
        List<Integer> hashes = new ArrayList<>();
        for (int site = 0; site < setup.sites().size(); site++) {
            List<Object> keys = Designer.cacheKeys(setup, site);
            hashes.addAll(Collections.nCopies(keys.size() - hashes.size(), 0));
            for (int i = 0; i < keys.size(); i++) {
                hashes.set(i, 31 * hashes.get(i) + keys.get(i).hashCode());
            }
        }
        Group group = cells.part(new Cell(loaded.scenario().seed(), loaded.inputs(), hashes.get(0)));
        for (Integer hash : hashes.subList(1, hashes.size())) {
            group = group.part(hash);
        }
        group.points.add(point);
    }

    /** For a point whose scenario is refused. */
    void addAlone(Point point) {
        cells.part(point.index()).points.add(point);
    }

    List<List<Point>> all() {
        List<List<Point>> batches = new ArrayList<>();
        for (Group cell : cells.parts.values()) {
            List<Point> points = cell.inOrder().toList();
            for (int from = 0; from < points.size(); from += MOST_POINTS) {
                batches.add(points.subList(from, Math.min(points.size(), from + MOST_POINTS)));
            }
        }
        return List.copyOf(batches);
    }
}
