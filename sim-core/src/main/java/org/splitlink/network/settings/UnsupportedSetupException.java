package org.splitlink.network.settings;

/** A setup that cannot be designed or simulated. The message is one line for the user, and names the keys at fault. */
public final class UnsupportedSetupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnsupportedSetupException(String message) {
        super(message);
    }
}
