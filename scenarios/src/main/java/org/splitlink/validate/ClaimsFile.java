package org.splitlink.validate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.splitlink.formats.text.InputTable;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.statistics.SinrEstimate;
import org.splitlink.network.Reception;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Setup;

/** Reads a table with the columns {@code user}, {@code stream} and one of {@code sinr}, {@code sinr_db}, {@code se}. */
final class ClaimsFile {
    private static final List<String> FIGURES = List.of("sinr", "sinr_db", "se");
    static final List<String> COLUMNS = List.of("user", "stream", "sinr", "sinr_db", "se");

    /** What MATLAB and NumPy write for the decibels of a stream with no power. */
    private static final Pattern MINUS_INFINITY = Pattern.compile("(?i)[-−–](inf(inity)?|∞)");

    private ClaimsFile() {}

    static List<Claim> read(Path file, Setup setup, Supplier<Coherence> block, Consumer<String> warnings) {
        InputTable table = InputTable.read(file, COLUMNS);
        requireColumns(table);
        List<Claim> claims = claims(table, table.rows(), setup, block);
        table.warnings().forEach(warnings);
        return claims;
    }

    /** Those of some rows, which are all about one design. */
    static List<Claim> claims(InputTable table, List<InputTable.Row> rows, Setup setup, Supplier<Coherence> block) {
        ReceptionNames names = ReceptionNames.of(setup, setup.layout());
        Map<Reception, Integer> lines = new HashMap<>();
        List<Claim> claims = new ArrayList<>();
        Coherence coherence = table.has("se") ? block.get() : setup.coherence();
        for (InputTable.Row row : rows) {
            Reception reception = names.find(row.text("user"), row.text("stream"), row::error);
            Claim claim = names.claim(reception, sinr(table, row, coherence));
            Integer earlier = lines.putIfAbsent(reception, row.line());
            if (earlier != null) {
                throw row.error("repeats the " + Terminal.plain(claim.stream()) + " stream of "
                        + Terminal.quoted(claim.user()) + ", which line " + earlier + " already claims");
            }
            claims.add(claim);
        }
        return List.copyOf(claims);
    }

    static void requireColumns(InputTable table) {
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
