package org.splitlink.cli;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.failure.FileFailures;
import org.splitlink.report.files.ResultJson;

/** What {@code bounds --resume} may replace: the bounds of the same scenario, whichever version wrote them. */
final class EarlierBounds {
    private EarlierBounds() {}

    /** Refuses a folder whose result.json, if it has one, holds anything else. */
    static void requireNothingElse(Path folder, LoadedScenario loaded) {
        Path file = folder.resolve("result.json");
        try {
            if (Files.exists(file) && !holdsBounds(file, loaded)) {
                throw new BadInputException(file + ": holds other results; choose another --out, or use --overwrite");
            }
        } catch (IOException failure) {
            throw new BadInputException(file + ": cannot be read: " + FileFailures.reason(failure), failure);
        }
    }

    /** Reads only the fields that decide, because those of many epochs may not fit the heap. */
    private static boolean holdsBounds(Path file, LoadedScenario loaded) throws IOException {
        List<String> deciding = List.of("blocks_done", "scenario", "validation", ResultJson.OWN_CODE);
        Map<String, JsonNode> fields = new HashMap<>();
        try (JsonParser parser = new ObjectMapper().createParser(file.toFile())) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() != JsonToken.VALUE_NULL && deciding.contains(name)) {
                    fields.put(name, parser.readValueAsTree());
                }
                parser.skipChildren();
            }
        } catch (JsonProcessingException malformed) {
            return false;
        }
        JsonNode blocks = fields.remove("blocks_done");
        JsonNode scenario = fields.remove("scenario");
        return fields.isEmpty()
                && blocks != null
                && blocks.asLong(-1) == 0
                && scenario != null
                && LoadedScenario.differences(scenario, loaded.complete()).isEmpty();
    }
}
