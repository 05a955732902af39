package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.JsonText;

/** A scenario to start from: every key with its default and a comment, and the optional ones commented out. */
public final class Template {
    private static final int COMMENT_COLUMN = 32;

    private Template() {}

    /** With a link to a JSON Schema, for editors. */
    public static String text(@Nullable String schemaFile) {
        StringBuilder text = new StringBuilder();
        if (schemaFile != null) {
            text.append("# yaml-language-server: $schema=").append(schemaFile).append('\n');
        }
        text.append("# A splitlink scenario. Every key but the users is at its default, and may be left out.\n\n");
        append(text, Keys.SCENARIO, "");
        return text.toString();
    }

    private static void append(StringBuilder text, Section section, String indent) {
        for (Key key : section.keys()) {
            boolean active = (key.presence() != Key.Presence.OPTIONAL && key.rule() == null)
                    || key.name().equals("users");
            String start = active ? indent : indent + "# ";
            JsonNode fallback = key.fallback();
            if (key.kind() instanceof Section inner) {
                line(text.append(indent.isEmpty() ? "\n" : ""), start + key.name() + ":", key.description());
                append(text, inner, start + "  ");
            } else if (fallback != null) {
                String value = fallback.isTextual() ? fallback.asText() : JsonText.of(fallback);
                line(text, start + key.name() + ": " + value, key.description() + choices(key.kind()));
            } else if (key.example().contains("\n")) {
                line(text.append('\n'), start + key.name() + ":", key.description());
                key.example()
                        .lines()
                        .forEach(item ->
                                text.append(start).append("  ").append(item).append('\n'));
            } else {
                line(text, start + key.name() + ": " + key.example(), key.description());
            }
        }
    }

    private static String choices(Kind kind) {
        Kind named = kind instanceof Kinds.ChoiceOrList either ? either.choice() : kind;
        return named instanceof Kinds.Choice choice ? " " + String.join(" | ", choice.choices()) : "";
    }

    private static void line(StringBuilder text, String yaml, String comment) {
        text.append(yaml).append(" ".repeat(Math.max(2, COMMENT_COLUMN - yaml.length())));
        text.append("# ").append(comment).append('\n');
    }
}
