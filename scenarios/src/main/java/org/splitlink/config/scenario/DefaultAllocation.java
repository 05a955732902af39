package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.function.Function;
import org.splitlink.design.Rules;
import org.splitlink.formats.text.Document;
import org.splitlink.network.settings.Setup;

/**
 * The allocation of a scenario that names none: ila-wf if it applies throughout, and otherwise sum-se. One rule holds
 * for the whole run, so that the complete scenario can name it.
 */
final class DefaultAllocation {
    /** Any stage of the timeline may be the first that ila-wf does not cover. */
    private static final class DoesNotApply extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private DefaultAllocation() {}

    static LoadedScenario load(Document written, Function<Document, LoadedScenario> reader) {
        try {
            return reader.apply(written);
        } catch (DoesNotApply beyondOneCell) {
            Document general = Document.of(
                    TextNode.valueOf("sum-se"), written.get("scheme").place());
            return reader.apply(written.with(SchemeCheck.ALLOCATION, general));
        }
    }

    /** Within {@link #load}, starts the reading again if the default has to be sum-se. */
    static void check(Document written, Setup setup) {
        if (!written.at(SchemeCheck.ALLOCATION).isPresent()
                && Rules.of(setup.scheme()).allocation().conflict(setup).isPresent()) {
            throw new DoesNotApply();
        }
    }
}
