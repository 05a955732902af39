package org.splitlink.report.figures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.table.Column;
import org.splitlink.math.algebra.Interval;

/** Figures as a flat table has them. */
public final class FlatColumns {
    private FlatColumns() {}

    /** Names are joined by underscores, an interval takes two columns, and truth values are 1 and 0. */
    public static <R> List<Column<R>> of(List<Column<R>> columns) {
        List<Column<R>> flat = new ArrayList<>();
        for (Column<R> column : columns) {
            String name = column.name().replace('.', '_');
            if (name.endsWith("_ci95")) {
                Column.Part<R, Interval> interval = row -> finite(column.cell().of(row));
                flat.add(Column.number(name + "_low", Interval::low).from(interval));
                flat.add(Column.number(name + "_high", Interval::high).from(interval));
            } else if (column.isText()) {
                flat.add(column.named(name));
            } else {
                flat.add(Column.number(name, row -> asNumber(column.cell().of(row))));
            }
        }
        return flat;
    }

    /** The interval in a cell, if both of its ends are finite. */
    public static @Nullable Interval finite(@Nullable Object cell) {
        return cell instanceof Interval interval && Double.isFinite(interval.low() + interval.high()) ? interval : null;
    }

    private static @Nullable Object asNumber(@Nullable Object cell) {
        return cell instanceof Boolean truth ? Integer.valueOf(truth ? 1 : 0) : cell;
    }
}
