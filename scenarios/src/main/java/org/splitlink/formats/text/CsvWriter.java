package org.splitlink.formats.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 rows in which a user's text can never run as a spreadsheet formula. */
public final class CsvWriter {
    private final Appendable out;

    public CsvWriter(Appendable out) {
        this.out = out;
    }

    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    /** Pass numbers as numbers: the text "-1" would be guarded. Null, NaN and infinities give empty cells. */
    public void row(List<? extends @Nullable Object> cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            line.append(i == 0 ? "" : ",").append(cell(cells.get(i)));
        }
        try {
            out.append(line.append("\r\n"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static boolean looksLikeFormula(String text) {
        String start = text.stripLeading();
        return text.startsWith("\t")
                || text.startsWith("\r")
                || (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0);
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Numerals.format(number) : "";
        }
        if (value instanceof Float number) {
            return Float.isFinite(number) ? NumberOutput.toString(number, true) : "";
        }
        String text = value.toString();
        if (value instanceof Number) {
            return text;
        }
        String guarded = looksLikeFormula(text) ? "'" + text : text;
        // Semicolons and tabs are quoted too: they split cells in some locales, and what follows could be a formula.
        boolean quote = guarded.startsWith("#") || guarded.chars().anyMatch(c -> ",;\t\"\r\n".indexOf(c) >= 0);
        return quote ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }
}
