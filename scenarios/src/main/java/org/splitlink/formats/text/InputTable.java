package org.splitlink.formats.text;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.splitlink.formats.failure.BadInputException;

/**
 * A CSV table as people save it: with commas, semicolons, tabs, bars or blanks between cells, decimal commas, title
 * and empty rows, and headers in any case and spacing. Commons CSV splits the cells, but must be told the dialect.
 */
public final class InputTable {
    public static final int MAX_ROWS = 100_000;
    public static final int MAX_MEBIBYTES = 8;

    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');
    private static final int LINES_BEFORE_HEADER = 100;
    private static final int LONGEST_HEADER = 20_000;

    private record Header(Place place, int offset, char delimiter, int knownColumns, boolean remark) {}

    private final Header header;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> warnings;
    private final Set<String> withDecimalCommas = new HashSet<>();
    private final Numerals.Mark mark;

    /** Reads a table. The known columns, such as {@code gain_db}, tell its header from a title. */
    public static InputTable read(Path file, List<String> known) {
        return parse(TextFile.decode(file.toString(), InputFile.read(file, MAX_MEBIBYTES)), known);
    }

    public static InputTable parse(TextFile file, List<String> known) {
        return parse(file, known, title -> Optional.empty());
    }

    /** Also refuses each unknown column for whose {@linkplain Spelling#fold folded} title there is a remedy. */
    public static InputTable parse(TextFile file, List<String> known, Function<String, Optional<String>> remedies) {
        return new InputTable(file, known, remedies);
    }

    private InputTable(TextFile file, List<String> known, Function<String, Optional<String>> remedies) {
        Map<String, String> byFolding = new HashMap<>();
        known.forEach(column -> byFolding.put(Spelling.fold(column), column));
        warnings = new ArrayList<>(file.warnings());
        header = findHeader(file, byFolding.keySet(), known);
        List<CsvRows.Cells> lines =
                CsvRows.split(file.text().substring(header.offset()), header.delimiter(), header.place(), MAX_ROWS + 1);
        List<String> titles = titles(lines.get(0).values());
        nameColumns(titles, byFolding, known, remedies);
        for (CsvRows.Cells line : lines.subList(1, lines.size())) {
            if (!line.values().equals(lines.get(0).values()) && !(line.remark() && line.filled() == 1)) {
                requireFit(line, titles);
                rows.add(new Row(line));
            }
        }
        rows.stream()
                .filter(row -> row.cells.values().size() < titles.size())
                .findFirst()
                .ifPresent(row -> warnings.add(row.place()
                        .message("has " + row.cells.values().size() + " cells, but the header has " + titles.size()
                                + "; the last columns are taken to be empty")));
        mark = decimalMark();
    }

    /** The known columns that the file has, in its order. */
    public List<String> columns() {
        return List.copyOf(columns.keySet());
    }

    public boolean has(String column) {
        return columns.containsKey(column);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** An assumed encoding and ignored columns; to be shown to the user. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A refusal of the table as a whole, placed at its header. */
    public BadInputException error(String cause) {
        return header.place().error(cause);
    }

    /** The line and the delimiter that give the most known columns. */
    private static Header findHeader(TextFile file, Set<String> folded, List<String> known) {
        Header best = null;
        int offset = 0;
        int number = 0;
        for (String line : file.text().lines().limit(LINES_BEFORE_HEADER).toList()) {
            Place place = new Place(file.name(), ++number);
            for (char delimiter : DELIMITERS) {
                List<String> cells = headerCells(line, delimiter, place);
                int count = (int) cells.stream()
                        .map(Spelling::fold)
                        .filter(folded::contains)
                        .count();
                // A sentence that mentions columns is no header of aligned columns.
                boolean prose = delimiter == ' ' && (count < cells.size() - 1 || line.matches(".*[,;].*"));
                boolean remark = line.startsWith("#");
                if (count > 0
                        && !prose
                        && (best == null
                                || count > best.knownColumns()
                                || (count == best.knownColumns() && best.remark() && !remark))) {
                    if (best != null) {
                        refuseTwoTables(file, best, place, offset);
                    }
                    best = new Header(place, offset, delimiter, count, remark);
                }
            }
            offset += line.length() + 1;
        }
        if (best == null) {
            throw new Place(file.name(), 0)
                    .error(
                            file.text().isBlank()
                                    ? "is empty"
                                    : "has no header row with columns such as "
                                            + String.join(", ", known.subList(0, Math.min(known.size(), 6))));
        }
        return best;
    }

    /** What stands above the header is a title, unless it is a header with rows of its own. */
    private static void refuseTwoTables(TextFile file, Header earlier, Place later, int laterOffset) {
        boolean hasRows = file.text()
                .substring(earlier.offset(), laterOffset)
                .lines()
                .skip(1)
                .map(line -> headerCells(line, earlier.delimiter(), later))
                .anyMatch(cells -> cells.size() >= earlier.knownColumns()
                        && cells.stream()
                                .anyMatch(cell -> Numerals.parse(cell, Numerals.Mark.POINT)
                                        .isPresent()));
        if (earlier.knownColumns() > 1 && hasRows) {
            throw later.error("is a second header, with other columns than line "
                    + earlier.place().line()
                    + ", so the lines between may be rows or a title; put all rows under one header");
        }
    }

    private static List<String> headerCells(String line, char delimiter, Place place) {
        if (line.length() > LONGEST_HEADER) {
            return List.of();
        }
        // NumPy's savetxt starts the header with "# ", which is no cell.
        String titles = line.startsWith("# ") ? line.substring(2) : line;
        try {
            List<CsvRows.Cells> rows = CsvRows.split(titles, delimiter, place, 1);
            return rows.isEmpty() ? List.of() : rows.get(0).values();
        } catch (BadInputException notWithThisDelimiter) {
            return List.of();
        }
    }

    /** Without NumPy's leading # and the empty cells that spreadsheets leave at the end. */
    private List<String> titles(List<String> cells) {
        int end = cells.size();
        while (cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(header.delimiter() == ' ' && cells.get(0).equals("#") ? 1 : 0, end);
    }

    private void nameColumns(
            List<String> titles,
            Map<String, String> byFolding,
            List<String> known,
            Function<String, Optional<String>> remedies) {
        List<String> others = new ArrayList<>();
        for (int i = 0; i < titles.size(); i++) {
            String column = byFolding.get(Spelling.fold(titles.get(i)));
            if (column == null) {
                others.add(titles.get(i));
            } else if (columns.put(column, i) != null) {
                throw error("has the column " + column + " twice");
            }
        }
        others.removeIf(String::isEmpty);
        others.remove("#");
        List<String> absent = known.stream().filter(column -> !has(column)).toList();
        for (String other : others) {
            Optional<String> remedy = remedies.apply(Spelling.fold(other))
                    .or(() -> Spelling.closest(other, absent).map(meant -> "did you mean " + meant + "?"));
            if (remedy.isPresent()) {
                throw error("unknown column " + Terminal.quoted(other) + "; " + remedy.get());
            }
        }
        if (!others.isEmpty()) {
            warnings.add(header.place()
                    .message("ignoring the unknown column" + (others.size() > 1 ? "s " : " ")
                            + others.stream().limit(10).map(Terminal::quoted).collect(Collectors.joining(", "))));
        }
    }

    private void requireFit(CsvRows.Cells line, List<String> titles) {
        if (line.remark()) {
            throw line.place()
                    .error("starts with #, so it may be a comment or a row; delete it, or put its first"
                            + " cell in quotation marks");
        }
        int width = titles.size();

        for (int i = width; i < line.values().size(); i++) {
            if (!line.values().get(i).isEmpty()) {
                throw line.place()
                        .error("has " + (i + 1) + " or more cells, but the header has " + width
                                + (header.delimiter() == ','
                                        ? "; decimal commas need semicolons between the cells"
                                        : ""));
            }
        }
    }

    private Numerals.Mark decimalMark() {
        boolean point = false;
        for (Row row : rows) {
            for (String column : columns.keySet()) {
                Numerals.Mark shown = Numerals.evidence(row.text(column));
                point |= shown == Numerals.Mark.POINT;
                if (shown == Numerals.Mark.COMMA) {
                    withDecimalCommas.add(column);
                }
            }
        }
        if (!withDecimalCommas.isEmpty()) {
            return point ? Numerals.Mark.UNKNOWN : Numerals.Mark.COMMA;
        }
        return point || header.delimiter() != ';' ? Numerals.Mark.POINT : Numerals.Mark.UNKNOWN;
    }

    /** One row below the header. */
    public final class Row {
        private final CsvRows.Cells cells;

        private Row(CsvRows.Cells cells) {
            this.cells = cells;
        }

        public Place place() {
            return cells.place();
        }

        public int line() {
            return place().line();
        }

        /** Whether this row has something in the column. */
        public boolean has(String column) {
            return !text(column).isEmpty();
        }

        /** Empty if the cell or the whole column is missing. */
        public String text(String column) {
            Integer index = columns.get(column);
            return index == null || index >= cells.values().size()
                    ? ""
                    : cells.values().get(index);
        }

        /** A finite number. */
        public double number(String column) {
            String text = text(column);
            String shown = column + " is " + (text.isEmpty() ? "empty" : Terminal.quoted(text)) + ", ";
            String hint = text.equalsIgnoreCase("NaN") ? "; where there is no value, leave the cell empty" : "";
            BigDecimal number =
                    Numerals.parse(text, mark).orElseThrow(() -> error(shown + Numerals.objection(text) + hint));
            if (Double.isInfinite(number.doubleValue())) {
                throw error(shown + "but must be a finite number");
            }
            return number.doubleValue();
        }

        /** One number of a list that spans columns. Someone may have typed the whole list into the cell. */
        public double listedNumber(String column) {
            boolean decimalCommas = mark == Numerals.Mark.COMMA
                    && (header.delimiter() != ',' || !withDecimalCommas.equals(Set.of(column)));
            // With no decimal comma anywhere, number() refuses a comma by itself.
            boolean settledElsewhere = withDecimalCommas.isEmpty();
            String text = text(column);
            if (!Numerals.asList(text, decimalCommas || settledElsewhere ? " " : ", ")
                    .isEmpty()) {
                throw error(column + " is " + Terminal.quoted(text) + ", "
                        + Numerals.listObjection(text, "each number of a list in a column of its own"));
            }
            return number(column);
        }

        /** The refusal {@code users.csv:7: cause}. */
        public BadInputException error(String cause) {
            return place().error(cause);
        }
    }
}
