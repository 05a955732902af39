package org.splitlink.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.splitlink.measure.results.StreamResult;

/** One entry of {@code streams} in result.json. Over several epochs its figures are means over all blocks. */
public final class SentStream {
    private final StreamResult stream;

    SentStream(StreamResult stream) {
        this.stream = stream;
    }

    /** A private stream has its user's name. Common ones are such as {@code all} and {@code cell:bs}. */
    public String name() {
        return stream.name();
    }

    /** Its mean power at each site that sends it, by the site's name. */
    public Map<String, Double> powerMw() {
        return Collections.unmodifiableMap(stream.powerMw());
    }

    /** The least of its receptions'. */
    public double boundSe() {
        return stream.boundSe();
    }

    /** Each owner's part of the bound, by the user's name. */
    public Map<String, Double> portionsSe() {
        return Collections.unmodifiableMap(stream.portionsSe());
    }

    /** One for each user that decodes it. */
    public List<Span.Stream> receptions() {
        return stream.receptions().stream().map(Span.Stream::new).toList();
    }

    @Override
    public String toString() {
        return "SentStream[name=" + name() + ", powerMw=" + powerMw() + ", boundSe=" + boundSe() + ", portionsSe="
                + portionsSe() + ", receptions=" + receptions() + "]";
    }
}
