package org.splitlink.traces.format;

/** A trace that is absent, damaged or of an unknown format. The message is one line that names the file. */
public final class TraceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TraceException(String message) {
        super(message);
    }

    public TraceException(String message, Throwable cause) {
        super(message, cause);
    }
}
