package org.splitlink.formats.table;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.splitlink.formats.text.Markup;

/** A table for a page: its markup, and how many of its rows that holds in how many bytes. */
public record TableHtml(String html, int rows, long bytes) {
    /** Stops at the row that uses up the room, which is in bytes. */
    public static <R> TableHtml of(Table<R> table, long room) {
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n<thead>")
                .append(line(table, "th", column -> (column.group() + " " + column.heading()).strip()))
                .append("</thead>\n<tbody>\n");
        int rows = 0;
        long bytes = 0;
        while (rows < table.rows().size() && bytes < room) {
            R row = table.rows().get(rows++);
            String line = line(table, "td", column -> column.shown().apply(row));
            bytes += line.getBytes(StandardCharsets.UTF_8).length;
            html.append(line);
        }
        return new TableHtml(html.append("</tbody></table></div>\n").toString(), rows, bytes);
    }

    private static <R> String line(Table<R> table, String tag, Function<Column<R>, String> cell) {
        StringBuilder html = new StringBuilder("<tr>");
        for (Column<R> column : table.columns()) {
            html.append("<" + tag + (column.isText() ? " class=\"words\">" : ">"))
                    .append(Markup.escape(cell.apply(column)))
                    .append("</" + tag + ">");
        }
        return html.append("</tr>\n").toString();
    }
}
