package org.splitlink.validate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.splitlink.formats.text.InputTable;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.statistics.SinrEstimate;
import org.splitlink.network.User;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Setup;

/**
 * A table of claims, with the columns {@code user}, {@code stream} and one of {@code sinr}, {@code sinr_db}, {@code se}.
 *
 * @param warnings to be shown to the user
 */
public record ClaimsFile(List<Claim> claims, List<String> warnings) {
    private static final List<String> FIGURES = List.of("sinr", "sinr_db", "se");
    private static final List<String> COLUMNS = List.of("user", "stream", "sinr", "sinr_db", "se");
    private static final List<String> STREAMS = List.of("common", "private");

    /** What MATLAB and NumPy write for the decibels of a stream with no power. */
    private static final Pattern MINUS_INFINITY = Pattern.compile("(?i)[-−–](inf(inity)?|∞)");

    public static ClaimsFile read(Path file, Setup setup) {
        InputTable table = InputTable.read(file, COLUMNS);
        requireColumns(table);
        List<String> names = setup.users().stream().map(User::name).toList();
        Map<List<String>, Integer> lines = new HashMap<>();
        List<Claim> claims = new ArrayList<>();
        for (InputTable.Row row : table.rows()) {
            Claim claim = new Claim(user(row, names), stream(row), sinr(table, row, setup.coherence()));
            Integer earlier =
                    lines.putIfAbsent(List.of(claim.user(), claim.stream().label()), row.line());
            if (earlier != null) {
                throw row.error("repeats the " + claim.stream().label() + " stream of " + Terminal.quoted(claim.user())
                        + ", which line " + earlier + " already claims");
            }
            claims.add(claim);
        }
        return new ClaimsFile(List.copyOf(claims), table.warnings());
    }

    private static void requireColumns(InputTable table) {
        for (String column : List.of("user", "stream")) {
            if (!table.has(column)) {
                throw table.error(
                        "has no column " + column + "; claims need user, stream and one of sinr, sinr_db, se");
            }
        }
        if (FIGURES.stream().noneMatch(table::has)) {
            throw table.error("has none of the columns sinr, sinr_db and se");
        }
        if (table.rows().isEmpty()) {
            throw table.error("has no claims below its header");
        }
    }

    private static String user(InputTable.Row row, List<String> names) {
        String written = row.text("user");
        if (written.isEmpty()) {
            throw row.error("user is empty");
        }
        if (names.contains(written)) {
            return written;
        }
        // In splitlink's own tables an apostrophe stands before a name that looks like a formula.
        List<String> alike = names.stream()
                .filter(name -> name.equalsIgnoreCase(written) || written.equals("'" + name))
                .toList();
        if (alike.size() != 1) {
            throw row.error("unknown user " + Terminal.quoted(written) + "; "
                    + Terminal.plain(Spelling.advice(written, names)));
        }
        return alike.get(0);
    }

    private static StreamKind stream(InputTable.Row row) {
        String written = row.text("stream");
        for (StreamKind kind : StreamKind.values()) {
            if (kind.label().equalsIgnoreCase(written)) {
                return kind;
            }
        }
        throw row.error("stream is " + (written.isEmpty() ? "empty" : Terminal.quoted(written)) + ", but must be "
                + String.join(" or ", STREAMS));
    }

    private static double sinr(InputTable table, InputTable.Row row, Coherence coherence) {
        List<String> filled = FIGURES.stream().filter(row::has).toList();
        if (filled.isEmpty()) {
            throw row.error("has no value for "
                    + String.join(" or ", FIGURES.stream().filter(table::has).toList()));
        }
        if (filled.size() > 1) {
            throw row.error("gives " + String.join(" and ", filled) + ", but a claim is just one of them");
        }
        String column = filled.get(0);
        boolean decibels = column.equals("sinr_db");
        if (decibels && MINUS_INFINITY.matcher(row.text(column)).matches()) {
            return 0;
        }
        double value = row.number(column);
        String shown = column + " is " + Terminal.plain(row.text(column));
        if (value < 0 && !decibels) {
            throw row.error(shown + ", but cannot be negative"
                    + (column.equals("sinr") ? "; for decibels, name the column sinr_db" : ""));
        }
        double sinr = switch (column) {
            case "sinr_db" -> StrictMath.pow(10, value / 10);
            case "se" -> coherence.sinr(value);
            default -> value;
        };
        if (sinr > SinrEstimate.LARGEST_SINR) {
            throw row.error(shown + ", but samples cannot show an SINR above 90 dB");
        }
        return sinr;
    }
}
