package org.splitlink.formats.matrices;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A variable of a file, whose numbers are read only if it is chosen.
 *
 * @param name empty in a .npy file
 * @param kind "numeric", "cell" or what else MATLAB would call it
 */
record SavedArray(String name, String kind, List<Integer> shape, Supplier<Numbers> numbers) {
    static final String NUMERIC = "numeric";
    static final String CELL = "cell";

    /** Takes each part of each entry, by the entry's place in the file. */
    interface Sink {
        void put(int index, boolean imaginary, double value);
    }

    /**
     * The entries of an array. The matrices of a cell array count as its first two axes.
     *
     * @param columnMajor whether the first index runs fastest
     */
    record Numbers(List<Integer> shape, boolean columnMajor, Consumer<Sink> reader) {}

    /** Without the axes of length 1 at the end, which MATLAB does not save. */
    int rank() {
        int rank = shape.size();
        while (rank > 0 && shape.get(rank - 1) == 1) {
            rank--;
        }
        return rank;
    }

    boolean isScalar() {
        return kind.equals(NUMERIC) && rank() == 0;
    }

    String description() {
        return (name + " (" + shape.stream().map(String::valueOf).collect(Collectors.joining("x")) + " " + kind + ")")
                .strip();
    }

    /** For a kind that is never read, or else empty. */
    String remedy(String usualName) {
        return switch (kind) {
            case "sparse" -> "; save full(" + name + ")";
            case "struct" ->
                "; a struct's fields are not read, so save the one with the numbers: " + usualName + " = " + name
                        + ".FIELD; save('" + usualName + ".mat', '" + usualName + "', '-v7')";
            default -> "";
        };
    }

    /** Reads some entries in turn, or one part of them. */
    static void pour(ByteBuffer data, Element element, int first, int count, boolean imaginary, Sink sink) {
        for (int index = first; index < first + count; index++) {
            sink.put(index, imaginary, element.next(data));
        }
    }
}
