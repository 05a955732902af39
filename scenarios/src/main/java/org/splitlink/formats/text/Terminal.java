package org.splitlink.formats.text;

/** Keeps users' text from acting on a terminal. */
public final class Terminal {
    private static final int QUOTED_CHARACTERS = 60;

    private Terminal() {}

    /** The text on one line, with control and direction characters spelt out as escapes. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (actsOnDisplay(c)) {
                plain.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
            } else {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** The text as a message shows it: plain, short and in quotes. */
    public static String quoted(String text) {
        return '"' + shortened(text) + '"';
    }

    static String shortened(String text) {
        return plain(text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text);
    }

    private static boolean actsOnDisplay(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
