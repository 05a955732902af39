package org.splitlink.formats.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits delimited text into rows of trimmed cells that know their lines. */
final class CsvRows {
    /** A remark starts with an unquoted #, and may be a comment. */
    record Cells(Place place, List<String> values, boolean remark) {
        long filled() {
            return values.stream().filter(value -> !value.isEmpty()).count();
        }
    }

    private CsvRows() {}

    /** A space as the delimiter stands for any run of blanks, as in aligned columns. */
    static List<Cells> split(String written, char delimiter, Place start, int maxRows) {
        String text = delimiter == ' ' ? written.replaceAll("[ \\t]+", " ").replaceAll("(?m)^ | $", "") : written;
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .get();
        List<Cells> rows = new ArrayList<>();
        Place place = start;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                List<String> values = row.stream().map(CsvRows::cell).toList();
                Cells cells = new Cells(place, values, text.startsWith("#", (int) row.getCharacterPosition()));
                if (cells.filled() > 0 && rows.add(cells) && rows.size() > maxRows) {
                    throw place.error("has more than the limit of " + (maxRows - 1) + " rows");
                }
                place = new Place(start.source(), start.line() + (int) parser.getCurrentLineNumber());
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw place.error("has a quotation mark that is not closed, or text after a closing one");
        }
        return rows;
    }

    /** Takes off what keeps a cell from being a formula: the apostrophe of {@link CsvWriter}, or ="...". */
    private static String cell(String written) {
        String text = Spelling.trim(written);
        if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1);
        }
        return text.startsWith("'") && CsvWriter.looksLikeFormula(text.substring(1)) ? text.substring(1) : text;
    }
}
