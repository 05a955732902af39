package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The manual's tables of keys. */
final class KeyTables {
    private static final String HEAD = "| Key | Default | Values | Meaning |\n|---|---|---|---|\n";

    /** In the order of their tables in docs/scenarios.md. */
    private static final List<Section> SECTIONS = List.of(Keys.SCENARIO, NetworkKeys.USER, SiteKeys.SITE);

    private KeyTables() {}

    /** The page with today's tables in place of its own. */
    static String renewed(String page) {
        Iterator<Section> sections = SECTIONS.iterator();
        String renewed = Pattern.compile(Pattern.quote(HEAD) + "([|<=>].*\n)*")
                .matcher(page)
                .replaceAll(old -> Matcher.quoteReplacement(table(sections.next())));
        if (sections.hasNext()) {
            throw new AssertionError("the page lacks a table that starts with " + HEAD);
        }
        return renewed;
    }

    private static String table(Section section) {
        StringBuilder table = new StringBuilder(HEAD);
        section.leaves("").forEach((name, key) -> {
            JsonNode fallback = key.fallback();
            String shown = fallback == null
                    ? ""
                    : "`" + (fallback.isValueNode() ? fallback.asText().replaceAll("\\.0$", "") : fallback) + "`";
            table.append("| `%s` | %s | %s | %s |\n"
                    .formatted(
                            name,
                            shown,
                            values(key.kind().schema()),
                            key.description().replaceAll("\\.$", "")));
        });
        return table.toString();
    }

    private static String values(JsonNode schema) {
        if (schema.has("anyOf")) {
            return schema.get("anyOf")
                    .valueStream()
                    .map(KeyTables::values)
                    .collect(Collectors.joining("; or "))
                    .replace("or A ", "or a ");
        }
        if (schema.has("enum")) {
            return schema.get("enum")
                    .valueStream()
                    .map(name -> "`" + name.asText() + "`")
                    .collect(Collectors.joining(", "));
        }
        return switch (schema.path("type").asText()) {
            case "boolean" -> "`true`, `false`";
            case "string" -> "Up to " + number(schema.path("maxLength")) + " characters";
            case "integer", "number" ->
                schema.path("maximum").asDouble() >= Long.MAX_VALUE
                        ? (schema.get("maximum").isDouble() ? "any number" : "Any 64-bit integer")
                        : range(schema.path("minimum"), schema.path("maximum"));
            case "array" ->
                "A list of " + range(schema.path("minItems"), schema.path("maxItems")) + " items"
                        + (schema.at("/items/type").asText().equals("object")
                                ? ""
                                : ", each " + values(schema.get("items")));
            default -> "A mapping";
        };
    }

    private static String range(JsonNode least, JsonNode most) {
        return least.equals(most) ? number(most) : number(least) + " to " + number(most);
    }

    private static String number(JsonNode number) {
        String pattern = Math.abs(number.asDouble()) < 1e15 ? "#,##0.############" : "0E0";
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(number.asDouble())
                .replace('-', '−')
                .replace('E', 'e');
    }
}
