package org.splitlink.formats.text;

/** Keeps users' text as text in HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** Safe between tags and in a quoted attribute. What XML forbids, or what would reorder a page, becomes U+FFFD. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length() + 16);
        for (int index = 0; index < text.length(); index += Character.charCount(text.codePointAt(index))) {
            int letter = text.codePointAt(index);
            switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                case '\n', '\t' -> safe.appendCodePoint(letter);
                default -> safe.appendCodePoint(isUnfit(letter) ? 0xfffd : letter);
            }
        }
        return safe.toString();
    }

    private static boolean isUnfit(int letter) {
        boolean overridesDirection = (letter >= 0x202a && letter <= 0x202e) || (letter >= 0x2066 && letter <= 0x2069);
        return Character.isISOControl(letter)
                || Character.getType(letter) == Character.SURROGATE
                || letter == 0xfffe
                || letter == 0xffff
                || overridesDirection;
    }
}
