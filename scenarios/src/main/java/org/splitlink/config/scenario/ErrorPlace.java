package org.splitlink.config.scenario;

import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Place;
import org.splitlink.network.settings.Setup;

/** Places a refusal that concerns two keys. */
final class ErrorPlace {
    private ErrorPlace() {}

    /** Names a link's site in a message, if there are several. */
    static String atSite(Setup setup, int site) {
        return setup.sites().size() > 1 ? " at site " + setup.sites().get(site).name() : "";
    }

    /** At the first key, unless it is left at its default or only the second was set from outside the file. */
    static Place either(Document first, Document second) {
        boolean secondOverrides = second.isPresent()
                && second.place().line() == 0
                && first.place().line() > 0;
        return first.isPresent() && !secondOverrides ? first.place() : second.place();
    }
}
