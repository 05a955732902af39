package org.splitlink.traces.format;

import java.io.IOException;

/** Bytes that do not follow the format. The message completes "the chunk is damaged: …". */
final class MalformedException extends IOException {
    private static final long serialVersionUID = 1;

    MalformedException(String cause) {
        super(cause);
    }

    static void require(boolean condition, String cause) throws MalformedException {
        if (!condition) {
            throw new MalformedException(cause);
        }
    }
}
