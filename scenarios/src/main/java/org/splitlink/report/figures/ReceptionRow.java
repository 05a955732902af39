package org.splitlink.report.figures;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.formats.table.Column;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;

/** A reception with its stream, as a row of a table. */
public record ReceptionRow(StreamResult stream, ReceptionResult reception) {
    public static final Column<ReceptionRow> STREAM = Column.text("stream", row -> row.stream.name());
    public static final Column<ReceptionRow> USER = Column.text("user", row -> row.reception.user());

    /** Stream by stream. */
    public static List<ReceptionRow> of(SpanResult span) {
        List<ReceptionRow> rows = new ArrayList<>();
        for (StreamResult stream : span.streams()) {
            for (ReceptionResult reception : stream.receptions()) {
                rows.add(new ReceptionRow(stream, reception));
            }
        }
        return rows;
    }

    /** The columns of streams.csv. */
    public static List<Column<ReceptionRow>> columns() {
        List<Column<ReceptionRow>> columns = new ArrayList<>(List.of(
                STREAM,
                USER,
                Column.number("power_mw", row -> StreamNotes.powerMw(row.stream)),
                Column.number("stream_bound_se", row -> row.stream.boundSe()),
                Column.number("portion_se", row -> row.stream.portionsSe().get(row.reception.user()))));
        columns.addAll(Column.ofPart("", ReceptionColumns.FIGURES, ReceptionRow::reception));
        return FlatColumns.of(columns);
    }
}
