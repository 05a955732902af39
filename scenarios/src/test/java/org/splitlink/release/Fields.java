package org.splitlink.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks that today's output has every released field. It may have more.
 *
 * @param free the paths, such as {@code result.json/sum/measured_se}, that keep their type but not their value
 */
record Fields(String free) {
    static final ObjectMapper JSON = new ObjectMapper();
    static final Fields WITH_VALUES = new Fields("/version$");
    static final Fields WITHOUT_VALUES = new Fields(".");

    private static final Pattern CELL = Pattern.compile("\\G(?:^|,)(\"(?:[^\"]++|\"\")*+\"|[^,]*+)");

    static Fields of(String sample) {
        return switch (sample) {
            case "tracking", "harq" -> WITHOUT_VALUES;
            case "timeline" -> new Fields("/version$|running_sum_se|^result\\.\\w+/(?!epochs).*(measured_|verdict)");
            default -> WITH_VALUES;
        };
    }

    void assertTextFiles(Path released, Path now) throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.list(released)) {
            names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json") || name.endsWith(".csv"))
                    .toList();
        }
        assertThat(names).hasSizeGreaterThan(1);
        for (String name : names) {
            assertHeld(name, read(released.resolve(name)), read(now.resolve(name)));
        }
    }

    void assertHeld(String path, JsonNode released, JsonNode now) {
        assertThat(now.isMissingNode()).as("%s is missing", path).isFalse();
        boolean fixed = !Pattern.compile(free).matcher(path).find();
        if (!fixed && (released.isNull() || now.isNull())) {
            return;
        }
        assertThat(now.getNodeType()).as(path).isEqualTo(released.getNodeType());
        if (released.isObject()) {
            released.forEachEntry((name, field) -> assertHeld(path + "/" + name, field, now.path(name)));
        } else if (released.isArray()) {
            if (fixed) {
                assertThat(now.size()).as("the length of %s", path).isEqualTo(released.size());
            } else if (!released.isEmpty()) {
                assertThat(now).as(path).isNotEmpty();
            }
            for (int i = 0; i < Math.min(released.size(), now.size()); i++) {
                assertHeld(path + "/" + i, released.get(i), now.get(i));
            }
        } else if (fixed && released.isFloatingPointNumber()) {
            assertThat(now.asDouble())
                    .as(path)
                    .isCloseTo(released.asDouble(), within(1e-9 * Math.max(1, Math.abs(released.asDouble()))));
        } else if (fixed) {
            assertThat(now.asText()).as(path).isEqualTo(released.asText());
        }
    }

    /** A CSV file becomes a list of rows, each a mapping from its columns. */
    static JsonNode read(Path file) throws IOException {
        if (!file.toString().endsWith(".csv")) {
            return JSON.readTree(file.toFile());
        }
        List<String> lines = Files.readAllLines(file);
        List<String> header = cells(lines.get(0));
        ArrayNode rows = JSON.createArrayNode();
        for (String line : lines.subList(1, lines.size())) {
            List<String> cells = cells(line);
            assertThat(cells).as("a row of %s", file).hasSameSizeAs(header);
            ObjectNode row = rows.addObject();
            for (int i = 0; i < header.size(); i++) {
                row.set(header.get(i), value(header.get(i), cells.get(i)));
            }
        }
        return rows;
    }

    private static List<String> cells(String line) {
        return CELL.matcher(line)
                .results()
                .map(match -> match.group(1).replaceAll("^\"|\"$", "").replace("\"\"", "\""))
                .toList();
    }

    private static JsonNode value(String column, String cell) throws JsonProcessingException {
        if (cell.isEmpty()) {
            return NullNode.instance;
        }
        boolean number = !column.equals("fingerprint") && cell.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
        return number || cell.startsWith("{\"") ? JSON.readTree(cell) : TextNode.valueOf(cell);
    }
}
