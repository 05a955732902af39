package org.splitlink.report.files;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.splitlink.formats.text.Terminal;

/** Columns for a terminal, under optional group titles. One column of text gives way to keep within the width. */
public final class TextTable {
    static final int WIDTH = 100;

    private static final int NARROWEST_TEXT = 4;
    private static final String GAP = "  ";
    private static final String ELLIPSIS = "…";

    private record Column(String group, List<String> cells, boolean text) {}

    private final List<Column> columns = new ArrayList<>();

    private int narrowestText = NARROWEST_TEXT;

    /** Lets the table grow wider rather than shorten its text below this many columns. */
    public void keepText(int columns) {
        narrowestText = columns;
    }

    /** Adds the column that is set to the left, and shortened if need be. */
    public void text(String title, List<String> cells) {
        add("", title, cells, true);
    }

    /** Adds a column that is set to the right. Neighbours with the same group share its title. */
    public void figures(String group, String title, List<String> cells) {
        add(group, title, cells, false);
    }

    private void add(String group, String title, List<String> cells, boolean text) {
        List<String> shown = new ArrayList<>(List.of(title));
        for (String cell : cells) {
            shown.add(Terminal.plain(cell));
        }
        columns.add(new Column(group, shown, text));
    }

    public void print(PrintWriter out) {
        int[] widths = widths();
        String titles = groupTitles(widths);
        if (!titles.isEmpty()) {
            out.println(titles);
        }
        for (int row = 0; row < columns.get(0).cells.size(); row++) {
            StringBuilder line = new StringBuilder();
            for (int index = 0; index < widths.length; index++) {
                Column column = columns.get(index);
                String cell = fit(column.cells.get(row), widths[index]);
                String padding = " ".repeat(widths[index] - width(cell));
                line.append(index == 0 ? "" : GAP).append(column.text ? cell + padding : padding + cell);
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private int[] widths() {
        int[] widths = new int[columns.size()];
        int excess = GAP.length() * (widths.length - 1) - WIDTH;
        for (int index = 0; index < widths.length; index++) {
            for (String cell : columns.get(index).cells) {
                widths[index] = Math.max(widths[index], width(cell));
            }
            excess += widths[index];
        }
        for (int index = 0; index < widths.length; index++) {
            if (columns.get(index).text && excess > 0) {
                widths[index] = Math.max(Math.min(narrowestText, widths[index]), widths[index] - excess);
            }
        }
        return widths;
    }

    private String groupTitles(int[] widths) {
        StringBuilder line = new StringBuilder();
        int span = 0;
        for (int index = 0; index < widths.length; index++) {
            String group = columns.get(index).group;
            span += widths[index] + GAP.length();
            if (index + 1 == widths.length || !columns.get(index + 1).group.equals(group)) {
                int rule = Math.max(0, span - GAP.length() - group.length() - 2);
                String title =
                        group.isEmpty() ? "" : "-".repeat(rule / 2) + " " + group + " " + "-".repeat(rule - rule / 2);
                line.append(title).append(" ".repeat(Math.max(0, span - title.length())));
                span = 0;
            }
        }
        return line.toString().stripTrailing();
    }

    /** Shortens a text in the middle, since names tend to differ at their ends. */
    static String fit(String text, int room) {
        if (width(text) <= room) {
            return text;
        }
        int head = 0;
        int tail = text.length();
        int left = room - 1;
        for (int kept = 0; kept + width(text.codePointBefore(tail)) <= room / 3; ) {
            int letter = text.codePointBefore(tail);
            kept += width(letter);
            left -= width(letter);
            tail -= Character.charCount(letter);
        }
        while (width(text.codePointAt(head)) <= left) {
            left -= width(text.codePointAt(head));
            head += Character.charCount(text.codePointAt(head));
        }
        return text.substring(0, head) + ELLIPSIS + text.substring(tail);
    }

    /** The columns that a terminal gives this text. */
    static int width(String text) {
        int columns = 0;
        for (int index = 0; index < text.length(); index += Character.charCount(text.codePointAt(index))) {
            columns += width(text.codePointAt(index));
        }
        return columns;
    }

    /** None for a combining mark, and two for East Asian scripts and emoji. */
    private static int width(int letter) {
        if (letter < 0x300) {
            return 1;
        }
        int type = Character.getType(letter);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (letter >= 0x1100 && letter <= 0x115f)
                || (letter >= 0x2e80 && letter <= 0xa4cf)
                || (letter >= 0xac00 && letter <= 0xd7a3)
                || (letter >= 0xf900 && letter <= 0xfaff)
                || (letter >= 0xfe30 && letter <= 0xfe6f)
                || (letter >= 0xff00 && letter <= 0xff60)
                || (letter >= 0xffe0 && letter <= 0xffe6)
                || (letter >= 0x1f300 && letter <= 0x1faff)
                || (letter >= 0x20000 && letter <= 0x3fffd);
        return wide ? 2 : 1;
    }
}
