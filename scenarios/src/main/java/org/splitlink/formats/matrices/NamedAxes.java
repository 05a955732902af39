package org.splitlink.formats.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.splitlink.formats.text.Place;

/**
 * An array's axes by their names: antenna, block, user, cell and site. An axis that it lacks has length 1. A second
 * {@code antenna} is the column of a matrix. With a cell axis, the users of one cell come before those of the next.
 */
final class NamedAxes {
    static final String COLUMN = "column";

    private final List<String> names = new ArrayList<>();
    private final List<Integer> lengths = new ArrayList<>();
    private final SavedArray.Numbers numbers;

    /** Takes each entry by its link, which is user·sites + site, and its place in that link's rows of antennas. */
    interface LinkSink {
        void put(int link, int entry, boolean imaginary, double value);
    }

    /** @param key of the scenario, which names the axes */
    NamedAxes(Place file, SavedArray.Numbers numbers, List<String> axes, String key, boolean dropsLastAxes) {
        this.numbers = numbers;
        List<Integer> shape = numbers.shape();
        boolean fits = shape.size() == axes.size()
                || (dropsLastAxes && shape.stream().skip(axes.size()).allMatch(length -> length == 1));
        if (!fits) {
            throw file.error(
                    "holds an array of the shape " + shape + ", but " + key + " names " + axes.size() + " axes");
        }
        if (shape.stream().anyMatch(length -> length < 1)) {
            throw file.error("holds an empty array");
        }
        for (int axis = 0; axis < axes.size(); axis++) {
            names.add(names.contains(axes.get(axis)) ? COLUMN : axes.get(axis));
            lengths.add(axis < shape.size() ? shape.get(axis) : 1);
        }
    }

    int length(String name) {
        return names.contains(name) ? lengths.get(names.indexOf(name)) : 1;
    }

    long users() {
        return (long) length("user") * length("cell");
    }

    int sites() {
        return length("site");
    }

    /** Those of one cell, or 0 without a cell axis. */
    int usersPerCell() {
        return names.contains("cell") ? length("user") : 0;
    }

    /** A link's part of the array, as its owner would index it: R(:,:,2) or R[1]. */
    String slice(String variable, int link, boolean matlab) {
        int user = link / sites();
        Map<String, Integer> at =
                Map.of("user", user % length("user"), "cell", user / length("user"), "site", link % sites());
        String indices = names.stream()
                .map(name -> at.containsKey(name) ? Integer.toString(at.get(name) + (matlab ? 1 : 0)) : ":")
                .collect(Collectors.joining(","));
        return matlab ? variable + "(" + indices + ")" : variable + "[" + indices.replaceFirst("(,:)+$", "") + "]";
    }

    /** @param row the axis along which a link's entries form rows, and {@code column} the other */
    void read(String row, String column, LinkSink sink) {
        int rank = names.size();
        int[] sizes = new int[rank];
        int[] linkSteps = new int[rank];
        int[] entrySteps = new int[rank];
        Map<String, Integer> links = Map.of("site", 1, "user", sites(), "cell", sites() * length("user"));
        Map<String, Integer> entries = Map.of(row, length(column), column, 1);
        for (int fastest = 0; fastest < rank; fastest++) {
            String name = names.get(numbers.columnMajor() ? fastest : rank - 1 - fastest);
            sizes[fastest] = length(name);
            linkSteps[fastest] = links.getOrDefault(name, 0);
            entrySteps[fastest] = entries.getOrDefault(name, 0);
        }
        numbers.reader().accept((index, imaginary, value) -> {
            int link = 0;
            int entry = 0;
            int rest = index;
            for (int axis = 0; axis < rank; axis++) {
                int position = rest % sizes[axis];
                rest /= sizes[axis];
                link += position * linkSteps[axis];
                entry += position * entrySteps[axis];
            }
            sink.put(link, entry, imaginary, value);
        });
    }
}
