package org.splitlink.network.settings;

import java.util.Optional;

/** A replaceable part of the link, which states its own limits so that a setup is refused before any work is done. */
public interface Rule {
    /** Why this rule does not apply to a setup: one line for the user, which names the keys. */
    default Optional<String> conflict(Setup setup) {
        return Optional.empty();
    }

    /** The heap that it holds on to for one site. */
    default long bytes(SiteSize site) {
        return 0;
    }
}
