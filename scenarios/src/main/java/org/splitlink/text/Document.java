package org.splitlink.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.splitlink.failure.BadInputException;

/**
 * A value in a YAML or JSON file, which knows its file, line and key, so that each refusal can name them. Immutable.
 * Keys match in any letter case.
 */
public final class Document {
    private final Node node;
    private final String key;
    private final List<String> warnings;

    private Document(Node node, String key, List<String> warnings) {
        this.node = node;
        this.key = key;
        this.warnings = warnings;
    }

    public static Document read(Path file) {
        return parse(TextFile.read(file));
    }

    /** Reads a file, but leaves these top-level keys of a JSON file empty, so that their size does not count. */
    public static Document readWithout(Path file, List<String> unread) {
        TextFile text = TextFile.read(file);
        return new Document(tree(text, unread), "", text.warnings());
    }

    public static Document parse(String name, String text) {
        return parse(TextFile.of(name, text));
    }

    public static Document parse(TextFile file) {
        return new Document(tree(file, List.of()), "", file.warnings());
    }

    /** One YAML value, as typed on a command line. */
    public static Document ofValue(String yaml, Place place) {
        Node value = YamlTree.parse(place, TextFile.of(place.source(), yaml).text());
        return new Document(value instanceof Node.Absent ? new Node.Scalar(place, "", false) : value, "", List.of());
    }

    public static Document of(JsonNode json, Place place) {
        return new Document(JsonTree.from(json, place), "", List.of());
    }

    private static Node tree(TextFile file, List<String> unread) {
        Place start = new Place(file.name(), 1);
        if (!file.name().toLowerCase(Locale.ROOT).endsWith(".json")
                && !file.text().stripLeading().startsWith("{")) {
            return YamlTree.parse(start, file.text());
        }
        try {
            return JsonTree.parse(file.name(), file.text(), unread);
        } catch (BadInputException notJson) {
            // YAML also reads what people type into JSON: bare keys, single quotes, a typographic minus.
            try {
                return YamlTree.parse(start, file.text());
            } catch (BadInputException notYaml) {
                throw file.name().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml") ? notYaml : notJson;
            }
        }
    }

    /** What the user should be told about how the file was decoded. */
    public List<String> warnings() {
        return warnings;
    }

    public Place place() {
        return node.place();
    }

    /** The way from the top of the file to this value: {@code users[1].gain_db}. */
    public String key() {
        return key;
    }

    /** The same value, with the keys in its messages counted from here. */
    public Document asRoot() {
        return new Document(node, "", warnings);
    }

    public boolean isPresent() {
        return !(node instanceof Node.Absent);
    }

    /** Whether it is left out, empty or {@code null}. */
    public boolean isNull() {
        return !isPresent() || (node instanceof Node.Scalar scalar && scalar.isNull());
    }

    public boolean isMapping() {
        return node instanceof Node.Mapping;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    /** This value as Jackson's nodes. Unquoted scalars that read as numbers or booleans become those. */
    public JsonNode json() {
        return JsonTree.toJson(node);
    }

    /** The value of one key of this mapping, which need not be {@linkplain #isPresent present}. */
    public Document get(String name) {
        Node child = node instanceof Node.Mapping mapping ? mapping.fields().get(mapping.spelling(name)) : null;
        return below(name, child == null ? new Node.Absent(place()) : child);
    }

    /** The value at a dotted key, in which a number picks from a list. */
    public Document at(String dottedKey) {
        return below(dottedKey, new TreeEdit(dottedKey, place()).find(node));
    }

    /** A copy with a new value at a dotted key. */
    public Document with(String dottedKey, Document value) {
        return new Document(new TreeEdit(dottedKey, value.place()).replace(node, value.node), key, warnings);
    }

    public Document without(String dottedKey) {
        return new Document(new TreeEdit(dottedKey, place()).replace(node, new Node.Absent(place())), key, warnings);
    }

    /** The keys of this mapping, in the order written. A null value has none. */
    public List<String> keys() {
        if (node instanceof Node.Mapping mapping) {
            return List.copyOf(mapping.fields().keySet());
        }
        if (isNull()) {
            return List.of();
        }
        throw mustBe("a mapping (key: value, with a space after the colon)");
    }

    /** Refuses any other key, and suggests the one that was meant. */
    public void allowOnly(List<String> known) {
        allowOnly(known, List.of());
    }

    /** Also suggests the dotted keys of other sections, for a key that was put in the wrong one. */
    public void allowOnly(List<String> known, List<String> elsewhere) {
        Map<String, Node> seen = new HashMap<>();
        for (String written : keys()) {
            String name = written.toLowerCase(Locale.ROOT);
            Document value = get(written);
            if (!known.contains(name)) {
                throw value.place()
                        .error("unknown key " + Terminal.shortened(value.key) + "; "
                                + KeyAdvice.of(name, value.isNull(), known, elsewhere));
            }
            TreeBudget.putOnce(seen, name, value.node);
        }
    }

    public List<Document> items() {
        if (!(node instanceof Node.Sequence sequence)) {
            throw mustBe("a list");
        }
        List<Document> items = new ArrayList<>();
        for (Node item : sequence.items()) {
            items.add(new Document(item, key + "[" + items.size() + "]", warnings));
        }
        return items;
    }

    /** A scalar as it was spelt, so that the name 007 keeps its zeros. */
    public String asText() {
        return scalar("text");
    }

    public boolean asBoolean() {
        return switch (scalar("true or false").toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw mustBe("true or false");
        };
    }

    /** One of the choices, whatever the letter case and the hyphens. */
    public String asChoice(List<String> choices) {
        String rule = "one of " + String.join(", ", choices);
        String typed = scalar(rule);
        for (String choice : choices) {
            if (Spelling.fold(choice).equals(Spelling.fold(typed))) {
                return choice;
            }
        }
        throw mustBe(rule
                + Spelling.closest(typed, choices)
                        .map(meant -> "; did you mean " + meant + "?")
                        .orElse(""));
    }

    /** A finite number. */
    public double asDouble() {
        double value = number().doubleValue();
        if (Double.isInfinite(value)) {
            throw mustBe("a finite number");
        }
        return value;
    }

    /** A whole number, which may be written as 1e4. */
    public long asLong(long min, long max) {
        BigDecimal number = number();
        if (number.stripTrailingZeros().scale() <= 0
                && Numerals.parse(asText(), Numerals.Mark.UNKNOWN).isEmpty()) {
            // Someone who writes 10.000 for a count hardly means ten.
            throw error("is " + Terminal.quoted(asText()) + ", " + Numerals.objection(asText()));
        }
        if (number.stripTrailingZeros().scale() > 0) {
            throw mustBe("a whole number");
        }
        if (number.compareTo(BigDecimal.valueOf(min)) < 0 || number.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw mustBe(min == max ? Long.toString(min) : "from " + min + " to " + max);
        }
        return number.longValue();
    }

    /** The refusal {@code cell.yaml:7: KEY predicate}. */
    public BadInputException error(String predicate) {
        return new BadInputException(message(predicate));
    }

    public String message(String predicate) {
        return place().message((key.isEmpty() ? "the file" : key) + " " + predicate);
    }

    /** The refusal {@code cell.yaml:7: KEY is VALUE, but must be RULE}. */
    public BadInputException mustBe(String rule) {
        return error("is " + shown() + ", but must be " + rule);
    }

    public void write(DataOutputStream out) throws IOException {
        out.writeUTF(key);
        TreeBytes.write(node, out);
    }

    public static Document read(DataInputStream in) throws IOException {
        String key = in.readUTF();
        return new Document(TreeBytes.read(in, 0), key, List.of());
    }

    private BigDecimal number() {
        String text = scalar("a number");
        return Numerals.parse(text, Numerals.Mark.POINT)
                .orElseThrow(() -> error("is " + shown() + ", " + Numerals.objection(text)));
    }

    private String scalar(String rule) {
        if (node instanceof Node.Scalar scalar && !scalar.isNull()) {
            return Spelling.trim(scalar.text());
        }
        throw mustBe(rule);
    }

    private String shown() {
        if (isNull()) {
            return isPresent() ? "empty" : "missing";
        }
        if (node instanceof Node.Scalar scalar) {
            boolean number = Numerals.parse(scalar.text(), Numerals.Mark.POINT).isPresent();
            return number ? Terminal.shortened(scalar.text()) : Terminal.quoted(scalar.text());
        }
        return node instanceof Node.Sequence sequence
                ? "a list of " + sequence.items().size()
                : "a mapping";
    }

    private Document below(String name, Node child) {
        return new Document(child, key.isEmpty() ? name : key + "." + name, warnings);
    }
}
