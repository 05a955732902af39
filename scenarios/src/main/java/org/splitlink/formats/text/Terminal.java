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

    /** Shortens a text in the middle, since names tend to differ at their ends. */
    public static String fit(String text, int room) {
        if (width(text) <= room) {
            return text;
        }
        int head = 0;
        int tail = text.length();
        int left = room - 1;
        for (int kept = 0; kept + width(text.codePointBefore(tail)) <= room / 3; ) {
            int letter = text.codePointBefore(tail);
            kept += width(letter);
            left -= width(letter);
            tail -= Character.charCount(letter);
        }
        while (width(text.codePointAt(head)) <= left) {
            left -= width(text.codePointAt(head));
            head += Character.charCount(text.codePointAt(head));
        }
        return text.substring(0, head) + "…" + text.substring(tail);
    }

    /** The columns that a terminal gives this text. */
    public static int width(String text) {
        int columns = 0;
        for (int index = 0; index < text.length(); index += Character.charCount(text.codePointAt(index))) {
            columns += width(text.codePointAt(index));
        }
        return columns;
    }

    /** None for a combining mark, and two for East Asian scripts and emoji. */
    private static int width(int letter) {
        if (letter < 0x300) {
            return 1;
        }
        int type = Character.getType(letter);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (letter >= 0x1100 && letter <= 0x115f)
                || (letter >= 0x2e80 && letter <= 0xa4cf)
                || (letter >= 0xac00 && letter <= 0xd7a3)
                || (letter >= 0xf900 && letter <= 0xfaff)
                || (letter >= 0xfe30 && letter <= 0xfe6f)
                || (letter >= 0xff00 && letter <= 0xff60)
                || (letter >= 0xffe0 && letter <= 0xffe6)
                || (letter >= 0x1f300 && letter <= 0x1faff)
                || (letter >= 0x20000 && letter <= 0x3fffd);
        return wide ? 2 : 1;
    }
}
