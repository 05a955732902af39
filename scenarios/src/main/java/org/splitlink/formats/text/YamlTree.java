package org.splitlink.formats.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds a tree from SnakeYAML's events, so that no tag ever constructs an object and aliases are counted. */
final class YamlTree {
    static final int MAX_ALIASES = 10_000;
    static final int MAX_CHARACTERS = 4 << 20;

    private static final char NO_BREAK_SPACE = 0xa0;

    private record Anchored(Node node, long values, int height) {}

    private final Place start;
    private final Parser parser;
    private final TreeBudget budget = new TreeBudget();
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int deepest;

    private YamlTree(Place start, String text) {
        this.start = start;
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(2 * MAX_CHARACTERS);
        parser = new ParserImpl(new StreamReader(text), options);
    }

    /** A start on line 0 stands for a text whose lines mean nothing to the user. */
    static Node parse(Place start, String written) {
        if (written.length() > MAX_CHARACTERS) {
            throw start.error("is larger than the limit of " + (MAX_CHARACTERS >> 20) + " MiB for YAML");
        }
        String text = withoutTabIndentation(written.replace(NO_BREAK_SPACE, ' '));
        try {
            return new YamlTree(start, text).onlyDocument();
        } catch (MarkedYAMLException malformed) {
            throw onLine(start, malformed.getProblemMark().getLine()).error("is not valid YAML: " + cause(malformed));
        } catch (ReaderException unprintable) {
            String before = text.substring(0, Math.max(0, text.indexOf(unprintable.getCodePoint())));
            throw onLine(start, (int) before.chars().filter(c -> c == '\n').count())
                    .error("holds the control character " + Character.toString(unprintable.getCodePoint()));
        } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException malformed) {
            // The scanner lets the last two out for a broken escape.
            throw start.error("is not valid YAML: " + malformed.getMessage());
        }
    }

    private static String cause(MarkedYAMLException malformed) {
        if (malformed.getProblem().contains("(TAB)")) {
            return "it mixes tabs and spaces; indent and separate with spaces only";
        }
        return malformed.getContext() == null || malformed.getContextMark() == null
                ? malformed.getProblem() + "; check the indentation and the colons here and on the line above"
                : malformed.getProblem() + ", " + malformed.getContext() + " from line "
                        + (malformed.getContextMark().getLine() + 1);
    }

    /** YAML forbids tabs, but where every indented line starts with one their width cannot matter. */
    private static String withoutTabIndentation(String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        boolean mixed = text.lines().anyMatch(line -> line.startsWith(" ") && !isBlankOrComment(line));
        StringBuilder spaced = new StringBuilder();
        for (String line : text.lines().toList()) {
            int indent = line.length() - line.stripLeading().length();
            String indentation = line.substring(0, indent);
            spaced.append(mixed && !isBlankOrComment(line) ? indentation : indentation.replace("\t", "  "));
            spaced.append(line.substring(indent).replace('\t', ' ')).append('\n');
        }
        return spaced.toString();
    }

    private static boolean isBlankOrComment(String line) {
        return line.isBlank() || line.stripLeading().startsWith("#");
    }

    private Node onlyDocument() {
        Node root = new Node.Absent(start);
        parser.getEvent();
        while (!parser.getEvent().is(Event.ID.StreamEnd)) {
            Node document = node(0);
            parser.getEvent();
            if (!(document instanceof Node.Scalar scalar && scalar.text().isEmpty() && !scalar.quoted())) {
                if (!(root instanceof Node.Absent)) {
                    throw document.place().error("starts a second YAML document, but a file holds only one");
                }
                root = document;
            }
        }
        return root;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Place place = onLine(start, event.getStartMark().getLine());
        if (event instanceof AliasEvent) {
            return alias(event.getAnchor(), place, depth);
        }
        long before = budget.values();
        int deepestBefore = deepest;
        deepest = depth;
        budget.spend(place, depth, 1);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar, place);
        } else {
            node = event.is(Event.ID.SequenceStart) ? sequence(place, depth) : mapping(place, depth);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, budget.values() - before, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(String name, Place place, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw place.error("the alias *" + Terminal.shortened(name) + " has no finished anchor before it");
        }
        if (++aliases > MAX_ALIASES) {
            throw place.error("holds more than the limit of " + MAX_ALIASES + " aliases");
        }
        deepest = Math.max(deepest, depth + anchored.height());
        budget.spend(place, depth + anchored.height(), anchored.values());
        return anchored.node();
    }

    private static Node scalar(ScalarEvent event, Place place) {
        String text = event.getValue();
        String tag = event.getTag();
        if (tag != null && !tag.matches("!|tag:yaml.org,2002:(str|int|float|bool|null)")) {
            throw place.error("has the YAML tag " + Terminal.quoted(tag) + ", but only plain values are read");
        }
        boolean curlyQuotes = text.length() >= 2
                && "“„‘".indexOf(text.charAt(0)) >= 0
                && "”“’".indexOf(text.charAt(text.length() - 1)) >= 0;
        return event.isPlain() && curlyQuotes
                ? new Node.Scalar(place, text.substring(1, text.length() - 1), true)
                : new Node.Scalar(place, text, !event.isPlain() || "tag:yaml.org,2002:str".equals(tag));
    }

    private Node sequence(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        ListCommas commas = new ListCommas();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            commas.add(parser.peekEvent());
            items.add(node(depth + 1));
        }
        commas.requireOneReading(place);
        parser.getEvent();
        return new Node.Sequence(place, items);
    }

    private Node mapping(Place place, int depth) {
        Map<String, Node> fields = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            if (!(key instanceof Node.Scalar name)) {
                throw key.place().error("has a list or a mapping where a key must be");
            }
            TreeBudget.putOnce(
                    fields, Spelling.trim(name.text()), node(depth + 1).at(key.place()));
        }
        parser.getEvent();
        Node merged = fields.remove("<<");
        if (merged != null) {
            for (Node source : merged instanceof Node.Sequence several ? several.items() : List.of(merged)) {
                if (!(source instanceof Node.Mapping defaults)) {
                    throw merged.place().error("<< must merge a mapping or a list of mappings");
                }
                defaults.fields().forEach(fields::putIfAbsent);
            }
        }
        return new Node.Mapping(place, fields);
    }

    private static Place onLine(Place start, int linesBefore) {
        return start.line() == 0 ? start : new Place(start.source(), linesBefore + 1);
    }
}
