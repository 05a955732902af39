package org.splitlink.traces.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The sections of a header record: facts about the trace, then the scenario. */
final class HeaderJson {
    private HeaderJson() {}

    static byte[] facts(TraceHeader header) throws IOException {
        return Json.write(json -> {
            json.writeStartObject();
            json.writeStringField("version", header.version());
            json.writeNumberField("seed", header.seed());
            json.writeNumberField("samples_per_block", header.samplesPerBlock());
            json.writeBooleanField("full", header.full());
            if (!header.sites().equals(TraceHeader.ONE_SITE)) {
                Json.writeTexts(json, "sites", header.sites());
            }
            Json.writeTexts(json, "users", header.users());
            json.writeEndObject();
        });
    }

    static byte[] scenario(TraceHeader header) {
        return header.scenarioJson().getBytes(StandardCharsets.UTF_8);
    }

    static TraceHeader decode(byte[] facts, byte[] scenario) throws IOException {
        JsonNode json = Json.read(facts, 0, facts.length);
        MalformedException.require(
                json.path("seed").isNumber() && json.path("full").isBoolean(), "a field is missing");
        return new TraceHeader(
                new String(scenario, StandardCharsets.UTF_8),
                json.path("seed").longValue(),
                Json.text(json.path("version")),
                Json.count(json.path("samples_per_block")),
                json.path("full").booleanValue(),
                json.has("sites") ? Json.texts(json.path("sites")) : TraceHeader.ONE_SITE,
                Json.texts(json.path("users")));
    }
}
