package org.splitlink.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Rows, and columns that make their cells on demand, so that a large table is never held twice. */
public final class Table<R> {
    private final List<R> rows;
    private final List<Column<R>> columns = new ArrayList<>();

    public Table(List<R> rows) {
        this.rows = rows;
    }

    public Table<R> add(Column<R> column) {
        columns.add(column);
        return this;
    }

    public Table<R> addAll(List<Column<R>> more) {
        columns.addAll(more);
        return this;
    }

    public Table<R> text(String name, Column.Cell<R> cell) {
        return add(Column.text(name, cell));
    }

    public Table<R> number(String name, Column.Cell<R> cell) {
        return add(Column.number(name, cell));
    }

    /** Adds a column that only people read: figures as text, set to the right. */
    public Table<R> figure(String heading, Function<R, String> shown) {
        return figure("", heading, shown);
    }

    /** Neighbours with the same group share its title. */
    public Table<R> figure(String group, String heading, Function<R, String> shown) {
        return add(new Column<>(heading, false, shown::apply, group, heading, shown));
    }

    public List<R> rows() {
        return rows;
    }

    public List<Column<R>> columns() {
        return Collections.unmodifiableList(columns);
    }
}
