package org.splitlink.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Digits;

/**
 * One column of a {@link Table}.
 *
 * @param name in files
 * @param isText stated, so that a column has the same type in MATLAB when all its cells are empty
 * @param group the title that people see over neighbouring columns, or empty
 * @param heading what people see in place of the name
 * @param shown a row's cell as people see it
 */
public record Column<R>(
        String name, boolean isText, Cell<R> cell, String group, String heading, Function<R, String> shown) {
    /** A number, a truth value, text, or null where the figure does not apply. */
    @FunctionalInterface
    public interface Cell<R> {
        @Nullable
        Object of(R row);
    }

    /** A part of a row, or null if it has none. */
    @FunctionalInterface
    public interface Part<S, R> {
        @Nullable
        R of(S row);
    }

    /** The columns of a part, with a prefix to their names. */
    public static <S, R> List<Column<S>> ofPart(String prefix, List<Column<R>> columns, Part<S, R> part) {
        List<Column<S>> outer = new ArrayList<>();
        for (Column<R> column : columns) {
            outer.add(column.from(part).named(prefix + column.name));
        }
        return outer;
    }

    /** Set to the left, and shortened where a terminal is too narrow. */
    public static <R> Column<R> text(String name, Cell<R> cell) {
        return new Column<>(name, true, cell, "", name, row -> Objects.toString(cell.of(row), Digits.NONE));
    }

    /** Set to the right. People see three decimals, or all digits of a whole number. */
    public static <R> Column<R> number(String name, Cell<R> cell) {
        return new Column<>(name, false, cell, "", name, row -> plainly(cell.of(row)));
    }

    /** The same column in files, with another look for people. */
    public Column<R> shownAs(String heading, Function<R, String> shown) {
        return new Column<>(name, isText, cell, group, heading, shown);
    }

    public Column<R> headed(String heading) {
        return shownAs(heading, shown);
    }

    public Column<R> named(String name) {
        return new Column<>(name, isText, cell, group, heading, shown);
    }

    public Column<R> under(String group) {
        return new Column<>(name, isText, cell, group, heading, shown);
    }

    /** The column of rows that each have such a part. Where the part is null, so is the cell. */
    public <S> Column<S> from(Part<S, R> part) {
        Cell<S> cellOfPart = row -> {
            R inner = part.of(row);
            return inner == null ? null : cell.of(inner);
        };
        return new Column<>(name, isText, cellOfPart, group, heading, row -> {
            R inner = part.of(row);
            return inner == null ? Digits.NONE : shown.apply(inner);
        });
    }

    private static String plainly(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return Digits.fixed(number, 3);
        }
        return cell instanceof Number whole ? Digits.count(whole.longValue()) : Objects.toString(cell, Digits.NONE);
    }
}
