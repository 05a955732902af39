package org.splitlink.formats.table;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.splitlink.formats.text.Terminal;

/** A table for a terminal. The widest column of text gives way to keep within the width. */
public final class TableText {
    public static final int WIDTH = 100;

    private static final int NARROWEST_TEXT = 4;
    private static final String GAP = "  ";

    private TableText() {}

    public static void print(Table<?> table, PrintWriter out) {
        print(table, NARROWEST_TEXT, out);
    }

    /** The table grows wider rather than shorten a text below {@code narrowestText} columns. */
    public static <R> void print(Table<R> table, int narrowestText, PrintWriter out) {
        List<Column<R>> columns = table.columns();
        String[][] lines = new String[table.rows().size() + 1][columns.size()];
        int[] widths = new int[columns.size()];
        for (int line = 0; line < lines.length; line++) {
            for (int c = 0; c < widths.length; c++) {
                Column<R> column = columns.get(c);
                lines[line][c] = Terminal.plain(
                        line == 0
                                ? column.heading()
                                : column.shown().apply(table.rows().get(line - 1)));
                widths[c] = Math.max(widths[c], Terminal.width(lines[line][c]));
            }
        }
        narrow(columns, widths, narrowestText);
        String titles = groupTitles(columns, widths);
        if (!titles.isEmpty()) {
            out.println(titles);
        }
        for (String[] cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String cell = Terminal.fit(cells[c], widths[c]);
                String padding = " ".repeat(widths[c] - Terminal.width(cell));
                line.append(c == 0 ? "" : GAP).append(columns.get(c).isText() ? cell + padding : padding + cell);
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static <R> void narrow(List<Column<R>> columns, int[] widths, int narrowest) {
        int excess = Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1) - WIDTH;
        for (; excess > 0; excess--) {
            int widest = -1;
            for (int c = 0; c < widths.length; c++) {
                if (columns.get(c).isText() && widths[c] > (widest < 0 ? narrowest : widths[widest])) {
                    widest = c;
                }
            }
            if (widest < 0) {
                return;
            }
            widths[widest]--;
        }
    }

    private static <R> String groupTitles(List<Column<R>> columns, int[] widths) {
        StringBuilder line = new StringBuilder();
        int span = 0;
        for (int c = 0; c < widths.length; c++) {
            String group = columns.get(c).group();
            span += widths[c] + GAP.length();
            if (c + 1 == widths.length || !columns.get(c + 1).group().equals(group)) {
                int rule = Math.max(0, span - GAP.length() - group.length() - 2);
                String title = group.isEmpty()
                        ? ""
                        : "-".repeat(rule / 2) + " " + Terminal.plain(group) + " " + "-".repeat(rule - rule / 2);
                line.append(title).append(" ".repeat(Math.max(0, span - title.length())));
                span = 0;
            }
        }
        return line.toString().stripTrailing();
    }
}
