package org.splitlink.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.table.Column;

/**
 * Figures by name, with a row for each of some things. A sweep holds all of them in memory, so equal lists of labels
 * and names are shared.
 *
 * @param labels for each row, the texts that identify it
 * @param values row by row; NaN where a figure does not apply
 */
public record FigureRows(List<List<String>> labels, List<String> names, double[] values) {
    public static final FigureRows NONE = new FigureRows(List.of(), List.of(), new double[0]);

    private static final class Shared {
        static final Map<List<List<String>>, List<List<String>>> LABELS = new ConcurrentHashMap<>();
        static final Map<List<String>, List<String>> NAMES = new ConcurrentHashMap<>();
    }

    public FigureRows {
        if (values.length != labels.size() * names.size()) {
            throw new IllegalArgumentException("figures do not fill their rows");
        }
        labels = Shared.LABELS.computeIfAbsent(labels.stream().map(List::copyOf).toList(), known -> known);
        names = Shared.NAMES.computeIfAbsent(List.copyOf(names), known -> known);
    }

    /** Keeps the numeric columns that have a figure in some row. */
    public static <R> FigureRows of(List<R> rows, Function<R, List<String>> label, List<Column<R>> columns) {
        List<Column<R>> kept = columns.stream()
                .filter(column -> rows.stream().anyMatch(row -> column.cell().of(row) instanceof Number))
                .toList();
        double[] values = new double[rows.size() * kept.size()];
        Arrays.setAll(
                values,
                i -> kept.get(i % kept.size()).cell().of(rows.get(i / kept.size())) instanceof Number figure
                        ? figure.doubleValue()
                        : Double.NaN);
        return new FigureRows(
                rows.stream().map(label).toList(),
                kept.stream().map(Column::name).toList(),
                values);
    }

    public int size() {
        return labels.size();
    }

    /** Null where the figure does not apply, or the version that made the rows did not have it. */
    public @Nullable Double get(int row, String name) {
        int column = names.indexOf(name);
        double value = column < 0 ? Double.NaN : values[row * names.size() + column];
        return Double.isNaN(value) ? null : value;
    }

    /** A figure of all rows that have it. */
    public DoubleStream all(String name) {
        return IntStream.range(0, size())
                .mapToObj(row -> get(row, name))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue);
    }

    /** Whether the figures that both have are the same. */
    boolean agreesWith(FigureRows other) {
        return size() == 0
                || other.size() == 0
                || (labels.equals(other.labels)
                        && names.stream()
                                .filter(other.names::contains)
                                .allMatch(name -> Arrays.equals(
                                        all(name).toArray(), other.all(name).toArray())));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FigureRows that
                && labels.equals(that.labels)
                && names.equals(that.names)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
