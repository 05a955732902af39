package org.splitlink.traces.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.traces.format.Frames;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.query.MessageJson;

class TraceEventsTest {
    @Test
    void everyMessageIsAnArrowBetweenSlicesThatNeverOverlap(@TempDir Path dir) throws IOException {
        StringWriter text = new StringWriter();
        try (Trace trace = Trace.open(Frames.write(dir, List.of("ue1", "ue2"), 30, 10, true, false));
                JsonGenerator json = MessageJson.generator(text)) {
            TraceEvents.write(json, trace, Query.ALL);
        }
        Map<Integer, String> actors = new HashMap<>();
        Set<String> openArrows = new HashSet<>();
        List<String> names = new ArrayList<>();
        long busyUntil = 0;
        for (JsonNode event : new ObjectMapper().readTree(text.toString()).get("traceEvents")) {
            names.add(event.get("name").asText());
            if (event.get("name").asText().equals("thread_name")) {
                actors.put(event.get("tid").asInt(), event.at("/args/name").asText());
            } else if (event.get("ph").asText().equals("X")) {
                boolean sending = event.has("flow_out");
                String arrow = event.get("bind_id").asText();
                assertThat(sending ? openArrows.add(arrow) : openArrows.remove(arrow))
                        .isTrue();
                assertThat(actors.get(event.get("tid").asInt()))
                        .isEqualTo(event.at(sending ? "/args/from" : "/args/to").asText());
                long nanos = Math.round(1000 * event.get("ts").asDouble());
                assertThat(nanos).isGreaterThanOrEqualTo(busyUntil);
                assertThat(nanos / 1_000_000)
                        .as("a block lasts 1 ms")
                        .isEqualTo(event.at("/args/block").asLong());
                busyUntil = nanos + Math.round(1000 * event.get("dur").asDouble());
            }
        }
        assertThat(openArrows).isEmpty();
        assertThat(Collections.frequency(names, "pilot")).isEqualTo(2 * 60);
        assertThat(Collections.frequency(names, "failed decode")).isEqualTo(2);
        assertThat(Collections.frequency(names, "ue2 private_sinr")).isEqualTo(30);
    }
}
