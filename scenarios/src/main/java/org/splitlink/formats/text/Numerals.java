package org.splitlink.formats.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people write them: with a typographic minus, a decimal comma, grouped digits or an exponent. */
public final class Numerals {
    private static final int LONGEST = 100;
    private static final String EXPONENT = "(?:[eE][+-]?\\d{1,4})?";
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)" + EXPONENT);
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '_])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    /** What separates the decimals in one file. It settles whether 1,234 is near one or near a thousand. */
    enum Mark {
        POINT,
        COMMA,
        UNKNOWN
    }

    private Numerals() {}

    /** The shortest text that reads back as this value, the same on every JDK, and without ".0". */
    public static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    /** Empty for what is no number, or could be two. */
    static Optional<BigDecimal> parse(String written, Mark mark) {
        String text = ascii(written);
        if (AMBIGUOUS.matcher(text).matches() && markIn(text) != mark) {
            return Optional.empty();
        }
        if (!PLAIN.matcher(text).matches()) {
            Matcher grouped = GROUPED.matcher(text);
            if (!grouped.matches()) {
                return Optional.empty();
            }
            text = text.replace(grouped.group(1), "");
        }
        return Optional.of(new BigDecimal(text.replace(',', '.')));
    }

    /** The rule that a text breaks which {@link #parse} refused, to follow "is TEXT, ". */
    static String objection(String written) {
        String text = ascii(written);
        if (!AMBIGUOUS.matcher(text).matches()) {
            return "but must be a number";
        }
        String decimal = text.replace(',', '.');
        return "which is ambiguous: write " + decimal + "0 for decimals or " + decimal.replace(".", "")
                + " for thousands";
    }

    /**
     * The numbers that this text holds if the separators in it divide a list, or none if it cannot be one. Nobody
     * lists 000 or 05, so 10 000 and 1,05 are no lists.
     */
    static List<String> asList(String written, String separators) {
        List<String> items = List.of(Spelling.trim(written).split("[" + separators + "]+", -1));
        boolean list = items.size() > 1
                && items.stream().allMatch(item -> parse(item, Mark.POINT).isPresent() && !isPadded(item));
        return list ? items : List.of();
    }

    static boolean isPadded(String digits) {
        return digits.length() > 1 && digits.charAt(0) == '0' && Character.isDigit(digits.charAt(1));
    }

    /** Shows each reading of a text that {@link #asList} divides, to follow "is TEXT, ". */
    static String listObjection(String written, String howToList) {
        return parse(written, Mark.COMMA)
                .map(one ->
                        "which is ambiguous: write " + format(one.doubleValue()) + " for one number, or " + howToList)
                .orElse("but must be one number; write " + howToList);
    }

    /** The decimal mark that this text proves its file to use. */
    static Mark evidence(String written) {
        String text = ascii(written);
        if (PLAIN.matcher(text).matches()) {
            return AMBIGUOUS.matcher(text).matches() ? Mark.UNKNOWN : markIn(text);
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() ? markIn(text.replace(grouped.group(1), "")) : Mark.UNKNOWN;
    }

    private static Mark markIn(String text) {
        if (text.indexOf(',') >= 0) {
            return Mark.COMMA;
        }
        return text.indexOf('.') >= 0 ? Mark.POINT : Mark.UNKNOWN;
    }

    private static String ascii(String written) {
        if (written.length() > LONGEST) {
            return "";
        }
        char[] text = Spelling.trim(written).toCharArray();
        for (int i = 0; i < text.length; i++) {
            char c = text[i];
            if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                text[i] = '-';
            } else if (c == '．') {
                text[i] = '.';
            } else if (c == '’') {
                text[i] = '\'';
            } else if (Spelling.isSpace(c)) {
                text[i] = ' ';
            } else if (Character.isDigit(c)) {
                text[i] = Character.forDigit(Character.digit(c, 10), 10);
            }
        }
        return new String(text);
    }
}
