package org.splitlink.sweep.findings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that is saved as CSV, JSON and MAT alike. Cells are numbers, booleans, text or null, made on demand. */
final class Sheet<R> {
    interface Cell<R> {
        @Nullable
        Object of(R row);
    }

    /** The kind is stated, so that a column has the same type in MATLAB when all its cells are empty. */
    record Column<R>(String name, boolean numeric, Cell<R> cell) {}

    private final List<R> rows;
    private final List<Column<R>> columns = new ArrayList<>();

    Sheet(List<R> rows) {
        this.rows = rows;
    }

    Sheet<R> number(String name, Cell<R> cell) {
        columns.add(new Column<>(name, true, cell));
        return this;
    }

    Sheet<R> text(String name, Cell<R> cell) {
        columns.add(new Column<>(name, false, cell));
        return this;
    }

    List<R> rows() {
        return rows;
    }

    List<Column<R>> columns() {
        return columns;
    }
}
