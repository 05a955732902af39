package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collection;
import java.util.List;
import org.splitlink.design.Rules;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Spelling;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** What {@code precoder: wmmse} means for the scheme's other keys. */
final class WmmseKeys {
    /** A tenth of the usual, since each block is an optimisation. */
    private static final int MOMENT_BLOCKS = 2000;

    private WmmseKeys() {}

    /** Unless the scenario says otherwise, the bound is ergodic and comes from fewer blocks. */
    static Document withDefaults(Document written) {
        if (!Spelling.fold(written.at("scheme.precoder").json().asText()).equals("wmmse")) {
            return written;
        }
        Document ergodic = withDefault(written, "scheme.bound", TextNode.valueOf("ergodic"));
        return withDefault(ergodic, "scheme.moment_blocks", IntNode.valueOf(MOMENT_BLOCKS));
    }

    private static Document withDefault(Document written, String key, JsonNode value) {
        return written.at(key).isPresent()
                ? written
                : written.with(
                        key, Document.of(value, written.at("scheme.precoder").place()));
    }

    /** Warns of an allocation with another goal than the sum SE, and of a receiver that cannot follow the gains. */
    static void check(Document written, Setup setup, Collection<String> warnings) {
        Scheme scheme = setup.scheme();
        Link link = setup.link();
        if (scheme.precoder().equals("wmmse")
                && link.symbols() == Link.Symbols.CODED
                && (link.receiver() == Link.Receiver.MEAN_GAIN || link.receiver() == Link.Receiver.TRACKING)
                && (scheme.rateSplitting() || scheme.noma() != null)) {
            warnings.add(written.get("precoder")
                    .message("is wmmse, whose shared streams reach each user with a new phase in every block, but"
                            + " link.receiver starts from the mean gains; downlink-pilots may deliver far more"));
        }
        if (Rules.of(scheme).precoder() instanceof JointPrecoder
                && !List.of("ila-wf", "sum-se").contains(scheme.allocation())) {
            warnings.add(written.get("allocation")
                    .message("is " + scheme.allocation() + ", which has no effect: " + scheme.precoder()
                            + " chooses the powers in each block, for the weighted sum SE"));
        }
    }
}
