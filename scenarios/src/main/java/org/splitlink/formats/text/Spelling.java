package org.splitlink.formats.text;

import java.util.Collection;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Matches what was typed to the words that are known. */
public final class Spelling {
    private static final int LONGEST_WORD = 80;

    private Spelling() {}

    /** Letters and digits alone, in lower case: "Gain (dB)" and "gain_db" fold to the same. */
    public static String fold(String word) {
        StringBuilder folded = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i++) {
            if (Character.isLetterOrDigit(word.charAt(i))) {
                folded.append(Character.toLowerCase(word.charAt(i)));
            }
        }
        return folded.toString();
    }

    /** The known word that was most likely meant: a near miss or, failing that, one that starts or ends alike. */
    public static Optional<String> closest(String word, Collection<String> known) {
        String typed = fold(word);
        if (typed.isEmpty() || typed.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String best = null;
        int least = Math.max(1, typed.length() / 3) + 1;
        for (String candidate : known) {
            int distance = new DamerauLevenshteinDistance().apply(typed, fold(candidate));
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return best != null
                ? Optional.of(best)
                : known.stream()
                        .filter(candidate -> overlap(typed, fold(candidate)))
                        .findFirst();
    }

    /** The end of a message about an unknown word: the likely one, or else all of them. */
    public static String advice(String word, Collection<String> known) {
        return closest(word, known)
                .map(meant -> "did you mean " + meant + "?")
                .orElseGet(() -> "the choices are " + String.join(", ", known));
    }

    /** Without the spaces around it, no-break and zero-width ones included. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200b;
    }

    private static boolean overlap(String a, String b) {
        return Math.min(a.length(), b.length()) >= 3 && (a.startsWith(b) || b.startsWith(a) || b.endsWith(a));
    }
}
