package org.splitlink.formats.text;

import org.splitlink.formats.failure.BadInputException;

/**
 * Where something was written.
 *
 * @param line counted from 1, or 0 where the source has no lines
 */
public record Place(String source, int line) {
    /** The one-line refusal {@code cell.yaml:7: cause}. */
    public BadInputException error(String cause) {
        return new BadInputException(message(cause));
    }

    public String message(String text) {
        return Terminal.plain((line > 0 ? source + ":" + line : source) + ": " + text);
    }
}
