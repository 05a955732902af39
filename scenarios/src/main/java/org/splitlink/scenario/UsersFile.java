package org.splitlink.scenario;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitlink.text.Document;
import org.splitlink.text.Spelling;
import org.splitlink.text.Table;
import org.splitlink.text.Terminal;
import org.splitlink.text.TextFile;

/** A CSV table of users, as the entries of a {@code users} list that are placed at their rows. */
record UsersFile(List<Document> users, List<String> warnings) {
    private static final List<String> NUMBERS = List.of("gain_db", "x_m", "y_m", "pilot");
    private static final List<String> SUMMARIES = List.of("total", "totals", "grandtotal", "sum", "mean", "average");
    private static final List<String> ANGLES = IntStream.rangeClosed(1, Limits.CLUSTERS)
            .mapToObj(cluster -> "angle_" + cluster + "_deg")
            .toList();
    private static final List<String> COLUMNS = Stream.of(List.of("name"), NUMBERS, ANGLES, List.of("vx_mps", "vy_mps"))
            .flatMap(List::stream)
            .toList();

    static UsersFile parse(TextFile file) {
        Table table = Table.parse(file, COLUMNS);
        if (table.rows().isEmpty() || table.rows().size() > Limits.USERS) {
            throw table.error("has " + table.rows().size() + " rows below its header, but must have from 1 to "
                    + Limits.USERS + " users");
        }
        Table.Row last = table.rows().get(table.rows().size() - 1);
        if (SUMMARIES.contains(Spelling.fold(last.text("name")))) {
            throw last.error(Terminal.quoted(last.text("name"))
                    + " looks like a spreadsheet's summary row; delete the row, or rename the user");
        }
        return new UsersFile(table.rows().stream().map(UsersFile::user).toList(), table.warnings());
    }

    private static Document user(Table.Row row) {
        ObjectNode user = JsonNodeFactory.instance.objectNode();
        if (row.has("name")) {
            user.put("name", row.text("name"));
        }
        for (String column : NUMBERS) {
            if (row.has(column)) {
                user.put(column, row.number(column));
            }
        }
        for (String column : ANGLES) {
            if (row.has(column)) {
                user.withArrayProperty("cluster_angles_deg").add(row.number(column));
            }
        }
        if (row.has("vx_mps") || row.has("vy_mps")) {
            user.putArray("velocity_mps").add(speed(row, "vx_mps")).add(speed(row, "vy_mps"));
        }
        return Document.of(user, row.place());
    }

    private static double speed(Table.Row row, String column) {
        return row.has(column) ? row.number(column) : 0;
    }
}
