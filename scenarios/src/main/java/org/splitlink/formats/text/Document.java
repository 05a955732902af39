package org.splitlink.formats.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.splitlink.formats.failure.BadInputException;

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

    /** Reads a scenario or a study, or a result of any size that holds one. A result's tables are left empty. */
    public static Document readSettings(Path file) {
        return InputFile.read(file, in -> {
            byte[] head = in.readNBytes(YamlTree.MAX_CHARACTERS + 1);
            InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), in);
            if (head.length > YamlTree.MAX_CHARACTERS && JsonTree.startsAnObject(head)) {
                return new Document(JsonTree.streamSettings(file.toString(), whole), "", List.of());
            }
            TextFile text = TextFile.decode(file.toString(), InputFile.bytes(file, whole, TextFile.MAX_MEBIBYTES));
            return new Document(tree(text, true), "", text.warnings());
        });
    }

    public static Document parse(String name, String text) {
        return parse(TextFile.of(name, text));
    }

    public static Document parse(TextFile file) {
        return new Document(tree(file, false), "", file.warnings());
    }

    /** One YAML value, as typed on a command line. */
    public static Document ofValue(String yaml, Place place) {
        Node value = YamlTree.parse(place, TextFile.of(place.source(), yaml).text());
        return new Document(value instanceof Node.Absent ? new Node.Scalar(place, "", false) : value, "", List.of());
    }

    public static Document of(JsonNode json, Place place) {
        return new Document(JsonTree.from(json, place), "", List.of());
    }

    private static Node tree(TextFile file, boolean settingsOnly) {
        Place start = new Place(file.name(), 1);
        if (!file.name().toLowerCase(Locale.ROOT).endsWith(".json")
                && !file.text().stripLeading().startsWith("{")) {
            return YamlTree.parse(start, file.text());
        }
        try {
            return JsonTree.parse(file.name(), file.text(), settingsOnly);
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
            Document next = new Document(item, key + "[" + items.size() + "]", warnings);
            // Among several items, a comma inside one is a decimal mark, and quotation marks make one item.
            if (sequence.items().size() == 1) {
                next.refuseList();
            } else if (item instanceof Node.Scalar scalar && !scalar.quoted()) {
                next.refuseList(" ");
            }
            items.add(next);
        }
        return items;
    }

    /** The items of a list, or this value as the only one: MATLAB's jsonencode writes a list of one as that one. */
    public List<Document> oneOrMore() {
        if (isList()) {
            return items();
        }
        refuseList();
        return List.of(this);
    }

    /** Where a list may stand, 50 100 and 10,20 may be two numbers as well as one. */
    public void refuseList() {
        refuseList(", ");
    }

    private void refuseList(String separators) {
        if (node instanceof Node.Scalar scalar) {
            List<String> numbers = Numerals.asList(scalar.text(), separators);
            if (!numbers.isEmpty()) {
                String list = "[" + Terminal.shortened(String.join(", ", numbers)) + "]";
                throw place().error((key.isEmpty() ? "the value" : key) + " is " + Terminal.quoted(scalar.text()) + ", "
                        + Numerals.listObjection(scalar.text(), list + ", with brackets and commas, for a list"));
            }
        }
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

    public PackedDocument pack() {
        return new PackedDocument(key, PackedDocument.Value.of(node));
    }

    public static Document unpack(PackedDocument packed) {
        return new Document(packed.root().node(), packed.key(), List.of());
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
