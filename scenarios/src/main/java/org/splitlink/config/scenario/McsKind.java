package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Spelling;
import org.splitlink.network.settings.FixedMcs;
import org.splitlink.network.settings.McsTable;
import org.splitlink.network.settings.Scenario;
import org.splitlink.phy.modulation.Modulation;

/** The value of {@code link.mcs}: for each name, an index of the standard's table or a modulation and code rate. */
final class McsKind implements Kind {
    private static final String BITS = "bits_per_symbol";
    private static final String RATE = "code_rate";
    private static final Kind INDEX = new Kinds.Whole(0, FixedMcs.HIGHEST_INDEX);
    private static final Section FORMAT = new Section(
            Key.required(BITS, new Kinds.Whole(2, 8), "2, 4, 6 or 8, for QPSK to 256-QAM."),
            Key.required(RATE, new Kinds.Real(0.001, 0.95), "Payload bits over coded bits."));

    @Override
    public JsonNode read(Document value) {
        if (!value.isMapping()) {
            throw value.mustBe("a mapping from streams to formats, such as {private: 12}");
        }
        ObjectNode entries = JsonNodeFactory.instance.objectNode();
        for (String name : value.keys()) {
            Document entry = value.get(name);
            entries.set(name, entry.isMapping() ? format(entry) : INDEX.read(entry));
        }
        return entries;
    }

    private static JsonNode format(Document entry) {
        JsonNode format = FORMAT.read(entry);
        if (Modulation.withBits(format.get(BITS).intValue()).isEmpty()) {
            throw entry.get(BITS).mustBe("2, 4, 6 or 8");
        }
        return format;
    }

    @Override
    public ObjectNode schema() {
        ObjectNode format = FORMAT.schema();
        format.withObject("/properties/" + BITS).put("multipleOf", 2);
        ObjectNode schema = Kind.schemaOf("object");
        schema.putObject("additionalProperties")
                .putArray("anyOf")
                .add(INDEX.schema())
                .add(format);
        return schema;
    }

    static McsTable table(JsonNode checked) {
        Map<String, FixedMcs> entries = new TreeMap<>();
        for (Map.Entry<String, JsonNode> entry : checked.properties()) {
            JsonNode format = entry.getValue();
            entries.put(
                    entry.getKey(),
                    format.isObject()
                            ? new FixedMcs(
                                    format.get(BITS).intValue(),
                                    format.get(RATE).doubleValue())
                            : FixedMcs.ofIndex(format.intValue()));
        }
        return new McsTable(Collections.unmodifiableMap(entries));
    }

    /** Each name must be that of one stream, at some time of the run. */
    static void checkNames(Document written, Scenario scenario) {
        if (written.isNull()) {
            return;
        }
        Set<String> streams = new LinkedHashSet<>();
        scenario.setup().layout().streams().forEach(stream -> streams.add(stream.name()));
        for (Scenario.Change change : scenario.timeline()) {
            change.setup().layout().streams().forEach(stream -> streams.add(stream.name()));
        }
        Set<String> named = new HashSet<>();
        for (String key : written.keys()) {
            List<String> meant = McsTable.meanings(key, streams);
            if (meant.isEmpty()) {
                List<String> known = new ArrayList<>(List.of(McsTable.COMMON, McsTable.PRIVATE));
                known.addAll(streams);
                throw written.get(key).error("names no stream; " + Spelling.advice(key, known));
            }
            if (meant.size() > 1) {
                throw written.get(key).error("could mean " + String.join(" or ", meant));
            }
            if (!named.add(meant.get(0))) {
                throw written.get(key).error("is given twice");
            }
        }
    }
}
