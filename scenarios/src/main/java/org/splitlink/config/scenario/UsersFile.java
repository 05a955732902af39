package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.InputTable;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import org.splitlink.formats.text.TextFile;

/** A CSV table of users, as the entries of a {@code users} list that are placed at their rows. */
record UsersFile(List<Document> users, List<String> warnings) {
    private static final List<String> NUMBERS = List.of("gain_db", "x_m", "y_m", "pilot", "pilot_dbm");

    /** Read only on request, since a table that has them for another purpose must keep giving the same results. */
    private static final List<String> FURTHER =
            List.of("speed_mps", "rician_factor_db", "los_angle_deg", "angular_spread_deg", "elevation_deg");

    private static final List<String> TEXTS = List.of("name", "group");
    private static final List<String> SUMMARIES = List.of("total", "totals", "grandtotal", "sum", "mean", "average");

    /** What MATLAB, NumPy, R, pandas and spreadsheets put in the cells that pad a ragged array, folded. */
    private static final List<String> PADDING = List.of("nan", "na");

    private static final List<String> ANGLES = IntStream.rangeClosed(1, Limits.CLUSTERS)
            .mapToObj(cluster -> "angle_" + cluster + "_deg")
            .toList();
    private static final List<String> COLUMNS = Stream.of(TEXTS, NUMBERS, ANGLES, List.of("vx_mps", "vy_mps"))
            .flatMap(List::stream)
            .toList();

    static UsersFile parse(TextFile file, boolean further) {
        List<String> columns =
                further ? Stream.concat(COLUMNS.stream(), FURTHER.stream()).toList() : COLUMNS;
        InputTable table = InputTable.parse(file, columns, UsersFile::remedy);
        if (table.rows().isEmpty() || table.rows().size() > Limits.USERS) {
            throw table.error("has " + table.rows().size() + " rows below its header, but must have from 1 to "
                    + Limits.USERS + " users");
        }
        InputTable.Row last = table.rows().get(table.rows().size() - 1);
        if (SUMMARIES.contains(Spelling.fold(last.text("name")))) {
            throw last.error(Terminal.quoted(last.text("name"))
                    + " looks like a spreadsheet's summary row; delete the row, or rename the user");
        }
        return new UsersFile(
                table.rows().stream().map(UsersFile::user).toList(),
                table.warnings().stream().map(UsersFile::withAdvice).toList());
    }

    private static String withAdvice(String warning) {
        List<String> readable = FURTHER.stream()
                .filter(column -> Spelling.fold(warning).contains(Spelling.fold(column)))
                .toList();
        return readable.isEmpty()
                ? warning
                : warning + "; set users_file_further_columns: true to read " + String.join(", ", readable);
    }

    /** Ignoring such a column would drop a cluster, or draw at random what the table gives. */
    private static Optional<String> remedy(String folded) {
        if (folded.matches("angle0+(deg)?")) {
            return Optional.of("angles are numbered from 1, so name the columns angle_1_deg, angle_2_deg, ...");
        }
        if (folded.matches("(clusterangles?|angles)\\d*(deg)?\\d*|angle\\d+deg")) {
            return Optional.of("a table has one angle in each column, named angle_1_deg, angle_2_deg, ... up to "
                    + ANGLES.get(ANGLES.size() - 1));
        }
        return folded.matches("velocitymps\\d*")
                ? Optional.of("a table has the velocity in two columns, vx_mps and vy_mps")
                : Optional.empty();
    }

    private static Document user(InputTable.Row row) {
        ObjectNode user = JsonNodeFactory.instance.objectNode();
        for (String column : TEXTS) {
            if (row.has(column)) {
                user.put(column, row.text(column));
            }
        }
        for (String column : Stream.concat(NUMBERS.stream(), FURTHER.stream()).toList()) {
            if (row.has(column)) {
                user.put(column, row.number(column));
            }
        }
        for (String column : ANGLES) {
            if (row.has(column) && !PADDING.contains(Spelling.fold(row.text(column)))) {
                user.withArrayProperty("cluster_angles_deg").add(row.listedNumber(column));
            }
        }
        if (row.has("vx_mps") || row.has("vy_mps")) {
            user.putArray("velocity_mps").add(speed(row, "vx_mps")).add(speed(row, "vy_mps"));
        }
        return Document.of(user, row.place());
    }

    private static double speed(InputTable.Row row, String column) {
        return row.has(column) ? row.listedNumber(column) : 0;
    }
}
