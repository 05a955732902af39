package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collection;
import java.util.List;
import org.splitlink.design.Rules;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Spelling;
import org.splitlink.network.settings.Scheme;

/** What {@code precoder: wmmse} means for the scheme's other keys. */
final class WmmseKeys {
    private static final String BOUND = "scheme.bound";

    private WmmseKeys() {}

    /** The bound is ergodic unless the scenario names one. */
    static Document withImpliedBound(Document written) {
        Document precoder = written.at("scheme.precoder");
        return Spelling.fold(precoder.json().asText()).equals("wmmse")
                        && !written.at(BOUND).isPresent()
                ? written.with(BOUND, Document.of(TextNode.valueOf("ergodic"), precoder.place()))
                : written;
    }

    /** Warns of an allocation that pursues something other than the sum SE, since it has no effect. */
    static void check(Document written, Scheme scheme, Collection<String> warnings) {
        if (Rules.of(scheme).precoder() instanceof JointPrecoder
                && !List.of("ila-wf", "sum-se").contains(scheme.allocation())) {
            warnings.add(written.get("allocation")
                    .message("is " + scheme.allocation() + ", which has no effect: " + scheme.precoder()
                            + " chooses the powers in each block, for the weighted sum SE"));
        }
    }
}
