package org.splitlink.validate;

import java.util.Locale;

/** The two streams that a user decodes. */
public enum StreamKind {
    COMMON,
    PRIVATE;

    /** The word in claims and result files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The stream's number in a design, where the common stream comes after the private ones. */
    int index(int user, int users) {
        return this == COMMON ? users : user;
    }
}
