package org.splitlink.formats.text;

import java.util.List;
import java.util.Optional;

/** What to tell someone who wrote an unknown key. */
final class KeyAdvice {
    private KeyAdvice() {}

    static String of(String key, boolean withoutValue, List<String> known, List<String> elsewhere) {
        if (withoutValue && key.matches("\\d+")) {
            return "inside braces a comma ends a number, so write decimals with a point and no thousands separator";
        }
        if (withoutValue && (key.contains(":") || key.contains("="))) {
            return "write key: value, with a space after the colon";
        }
        if (elsewhere.contains(key) && key.contains(".")) {
            return "in a file, write it as " + key.replace(".", ": {") + ": ..."
                    + "}".repeat(key.length() - key.replace(".", "").length());
        }
        List<String> leaves = elsewhere.stream()
                .map(path -> path.substring(path.lastIndexOf('.') + 1))
                .toList();
        Optional<String> near = Spelling.closest(key, known);
        Optional<String> misplaced = Spelling.closest(key, leaves);
        if (misplaced.isPresent() && (near.isEmpty() || leaves.contains(key))) {
            return "did you mean " + elsewhere.get(leaves.indexOf(misplaced.get())) + "?";
        }
        return Spelling.advice(key, known);
    }
}
