package org.splitlink.api;

import java.util.function.Supplier;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.network.settings.UnsupportedSetupException;

/** A scenario, a rule's answer or a folder was refused. The message is one line with the place and the cause. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    InvalidInputException(String message) {
        super(message);
    }

    private InvalidInputException(RuntimeException refusal) {
        super(refusal.getMessage(), refusal);
    }

    /** Does the work, and turns an internal refusal into this one. */
    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException | UnsupportedSetupException refusal) {
            throw new InvalidInputException(refusal);
        }
    }
}
