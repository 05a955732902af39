package org.splitlink.formats.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splitlink.formats.failure.BadInputException;

/** Finds and replaces values by dotted key: {@code power.downlink_dbm}, {@code users.0.gain_db}, {@code users[0]}. */
final class TreeEdit {
    private final String dottedKey;
    private final Place place;
    private final List<String> steps;

    TreeEdit(String dottedKey, Place place) {
        this.dottedKey = dottedKey;
        this.place = place;
        steps = List.of(dottedKey.strip().replace("]", "").replace('[', '.').split("\\.", -1));
        if (steps.contains("") || steps.size() > TreeBudget.MAX_DEPTH) {
            throw place.error(Terminal.quoted(dottedKey) + " is not a key like power.downlink_dbm or users.0.gain_db");
        }
    }

    Node find(Node root) {
        Node node = root;
        for (int at = 0; at < steps.size(); at++) {
            Node next = null;
            if (node instanceof Node.Mapping mapping) {
                String whole = mapping.spelling(rest(at));
                if (whole != null) {
                    return Objects.requireNonNull(mapping.fields().get(whole));
                }
                next = mapping.fields().get(mapping.spelling(steps.get(at)));
            } else if (node instanceof Node.Sequence list) {
                int index = index(at);
                next = index >= 0 && index < list.items().size() ? list.items().get(index) : null;
            }
            if (next == null) {
                return new Node.Absent(node.place());
            }
            node = next;
        }
        return node;
    }

    /** A copy with the value in place. An absent value removes the key. */
    Node replace(Node root, Node value) {
        return value instanceof Node.Absent && find(root) instanceof Node.Absent ? root : replace(root, 0, value);
    }

    private Node replace(Node node, int at, Node value) {
        if (at == steps.size()) {
            return value;
        }
        if (node instanceof Node.Mapping mapping) {
            return replaceField(mapping, at, value);
        }
        if (node instanceof Node.Sequence list) {
            return replaceItem(list, at, value);
        }
        if (node instanceof Node.Scalar scalar && !scalar.isNull()) {
            throw refusal(at, "is a single value, with nothing inside");
        }
        return index(at) >= 0
                ? replaceItem(new Node.Sequence(place, List.of()), at, value)
                : replaceField(new Node.Mapping(place, new LinkedHashMap<>()), at, value);
    }

    private Node replaceField(Node.Mapping mapping, int at, Node value) {
        Map<String, Node> fields = new LinkedHashMap<>(mapping.fields());
        // A key may itself have dots, as in a timeline's `set`.
        String key = mapping.spelling(rest(at));
        Node child = value;
        if (key == null) {
            key = Objects.requireNonNullElse(mapping.spelling(steps.get(at)), steps.get(at));
            child = replace(fields.getOrDefault(key, new Node.Absent(place)), at + 1, value);
        }
        if (child instanceof Node.Absent) {
            fields.remove(key);
        } else {
            fields.put(key, child);
        }
        return new Node.Mapping(mapping.place(), fields);
    }

    private Node replaceItem(Node.Sequence list, int at, Node value) {
        List<Node> items = new ArrayList<>(list.items());
        int index = index(at);
        if (index < 0 || index > items.size()) {
            throw refusal(
                    at,
                    "is a list of " + items.size() + ", so its index must be from 0 to " + items.size()
                            + " (which adds an item)");
        }
        if (index == items.size()) {
            items.add(new Node.Absent(place));
        }
        items.set(index, replace(items.get(index), at + 1, value));
        items.removeIf(Node.Absent.class::isInstance);
        return new Node.Sequence(list.place(), items);
    }

    private int index(int at) {
        try {
            return Integer.parseInt(steps.get(at));
        } catch (NumberFormatException named) {
            return -1;
        }
    }

    private String rest(int at) {
        return String.join(".", steps.subList(at, steps.size()));
    }

    private BadInputException refusal(int at, String cause) {
        String parent = at == 0 ? "the file" : String.join(".", steps.subList(0, at));
        return place.error("cannot set " + dottedKey + ": " + parent + " " + cause);
    }
}
