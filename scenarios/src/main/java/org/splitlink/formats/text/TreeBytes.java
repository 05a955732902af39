package org.splitlink.formats.text;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A tree as bytes, with its places and spellings, so that another machine reads it exactly as this one does. */
final class TreeBytes {
    private static final int PLAIN = 0;
    private static final int QUOTED = 1;
    private static final int SEQUENCE = 2;
    private static final int MAPPING = 3;
    private static final int ABSENT = 4;

    private TreeBytes() {}

    static void write(Node node, DataOutputStream out) throws IOException {
        writeText(node.place().source(), out);
        out.writeInt(node.place().line());
        if (node instanceof Node.Scalar scalar) {
            out.writeByte(scalar.quoted() ? QUOTED : PLAIN);
            writeText(scalar.text(), out);
        } else if (node instanceof Node.Sequence sequence) {
            out.writeByte(SEQUENCE);
            out.writeInt(sequence.items().size());
            for (Node item : sequence.items()) {
                write(item, out);
            }
        } else if (node instanceof Node.Mapping mapping) {
            out.writeByte(MAPPING);
            out.writeInt(mapping.fields().size());
            for (Map.Entry<String, Node> field : mapping.fields().entrySet()) {
                writeText(field.getKey(), out);
                write(field.getValue(), out);
            }
        } else {
            out.writeByte(ABSENT);
        }
    }

    static Node read(DataInputStream in, int depth) throws IOException {
        if (depth > 3 * TreeBudget.MAX_DEPTH) {
            throw new IOException("nested too deeply");
        }
        Place place = new Place(readText(in), in.readInt());
        int kind = in.readByte();
        return switch (kind) {
            case PLAIN, QUOTED -> new Node.Scalar(place, readText(in), kind == QUOTED);
            case SEQUENCE -> {
                List<Node> items = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) {
                    items.add(read(in, depth + 1));
                }
                yield new Node.Sequence(place, items);
            }
            case MAPPING -> {
                Map<String, Node> fields = new LinkedHashMap<>();
                for (int left = in.readInt(); left > 0; left--) {
                    fields.put(readText(in), read(in, depth + 1));
                }
                yield new Node.Mapping(place, fields);
            }
            case ABSENT -> new Node.Absent(place);
            default -> throw new IOException("unknown kind of value " + kind);
        };
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(Math.max(0, in.readInt())), StandardCharsets.UTF_8);
    }
}
