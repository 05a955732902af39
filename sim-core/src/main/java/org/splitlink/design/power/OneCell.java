package org.splitlink.design.power;

import java.util.Optional;
import org.splitlink.network.settings.Setup;

/** The paper's layout, which some rules need: one site, and at most one common stream. */
public final class OneCell {
    private OneCell() {}

    /** What a setup has beyond it, as words that can follow "is for". */
    public static Optional<String> excess(Setup setup) {
        if (setup.sites().size() > 1) {
            return Optional.of("one site, but there are " + setup.sites().size());
        }
        int common = setup.layout().size() - setup.users().size();
        return common > 1
                ? Optional.of("at most one common stream, but scheme.layers gives " + common)
                : Optional.empty();
    }
}
