package org.splitlink.formats.matrices;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Place;

/**
 * What {@code save -v6} and {@code -v7} write. General readers load every variable and allocate whatever a header
 * claims; this one lists the variables first, and reads only the chosen one, a piece at a time.
 */
final class MatLevel5 {
    static final int MAX_VARIABLES = 10_000;

    private static final int HEADER_BYTES = 128;
    private static final int TAG_BYTES = 8;
    private static final int VERSION = 0x100;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int OPAQUE_CLASS = 17;
    private static final int ENTRIES_AT_A_TIME = 1 << 16;

    private record Head(String name, String kind, List<Integer> shape, boolean complex) {}

    private final Place file;
    private final byte[] bytes;

    private final ByteOrder order;

    MatLevel5(Place file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;

        order = bytes[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    static boolean recognises(byte[] bytes) {
        return bytes.length >= HEADER_BYTES
                && new String(bytes, HEADER_BYTES - 2, 2, StandardCharsets.ISO_8859_1).matches("IM|MI");
    }

    List<SavedArray> variables() {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(order).position(HEADER_BYTES);
        if (data.getShort(HEADER_BYTES - 4) != VERSION) {
            throw damaged("its version is unknown");
        }
        List<SavedArray> variables = new ArrayList<>();
        for (int count = 0; data.remaining() >= TAG_BYTES; count++) {
            int start = data.position();
            boolean compressed = data.getInt() == MatElements.COMPRESSED;
            int length = data.getInt();
            if (length < 0 || length > data.remaining()) {
                throw damaged("a variable is longer than the file");
            }
            if (count == MAX_VARIABLES) {
                throw file.error("holds more than the limit of " + MAX_VARIABLES + " variables");
            }
            data.position(data.position() + length);
            Supplier<InputStream> content = () -> compressed
                    ? new InflaterInputStream(new ByteArrayInputStream(bytes, start + TAG_BYTES, length))
                    : new ByteArrayInputStream(bytes, start, TAG_BYTES + length);
            try (InputStream in = content.get()) {
                Head head = head(new MatElements(in, order));
                // Objects, and the nameless variable that holds their data, are of no use here.
                if (!head.name().isEmpty()) {
                    variables.add(new SavedArray(head.name(), head.kind(), head.shape(), () -> numbers(content)));
                }
            } catch (IOException failure) {
                throw damaged(failure.getMessage());
            }
        }
        return variables;
    }

    private static Head head(MatElements elements) throws IOException {
        MatElements.Tag tag = elements.tag();
        if (tag.type() != MatElements.MATRIX) {
            throw new IOException("a variable is no array");
        }
        if (tag.bytes() == 0) {
            return new Head("", SavedArray.NUMERIC, List.of(0, 0), false);
        }
        int flags = elements.description(Integer.BYTES).getInt();
        int matlabClass = flags & 0xff;
        if (matlabClass == OPAQUE_CLASS) {
            return new Head("", "object", List.of(1, 1), false);
        }
        List<Integer> shape = new ArrayList<>();
        for (ByteBuffer lengths = elements.description(2 * Integer.BYTES); lengths.remaining() >= Integer.BYTES; ) {
            shape.add(lengths.getInt());
        }
        String name = new String(elements.description(0).array(), StandardCharsets.ISO_8859_1);
        String kind = switch (matlabClass) {
            case 1 -> SavedArray.CELL;
            case 2 -> "struct";
            case 4 -> "char";
            case 5 -> "sparse";
            case 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 -> SavedArray.NUMERIC;
            default -> "object";
        };
        return new Head(name, kind, shape, (flags & COMPLEX_FLAG) != 0);
    }

    private SavedArray.Numbers numbers(Supplier<InputStream> content) {
        try (InputStream in = content.get()) {
            MatElements elements = new MatElements(in, order);
            Head head = head(elements);
            List<Integer> shape = new ArrayList<>(head.shape());
            if (head.kind().equals(SavedArray.CELL) && !shape.contains(0)) {
                // A row of cells is the same as a column.
                shape.remove(Integer.valueOf(1));
                shape.addAll(0, head(elements).shape());
            }
            return new SavedArray.Numbers(shape, true, sink -> read(content, sink));
        } catch (IOException failure) {
            throw damaged(failure.getMessage());
        }
    }

    private void read(Supplier<InputStream> content, SavedArray.Sink sink) {
        try (InputStream in = content.get()) {
            MatElements elements = new MatElements(in, order);
            Head head = head(elements);
            if (head.kind().equals(SavedArray.CELL)) {
                readCells(elements, head, sink);
            } else {
                readParts(elements, head, 0, sink);
            }
            elements.finish();
        } catch (IOException failure) {
            throw damaged(failure.getMessage());
        }
    }

    private void readCells(MatElements elements, Head array, SavedArray.Sink sink) throws IOException {
        List<Integer> shape = List.of();
        for (int k = 0; k < entries(array); k++) {
            Head cell = head(elements);
            shape = k == 0 ? cell.shape() : shape;
            if (!cell.kind().equals(SavedArray.NUMERIC) || !cell.shape().equals(shape)) {
                throw file.error(
                        array.name() + "{" + (k + 1) + "} must be a full numeric matrix of one size, as every cell");
            }
            readParts(elements, cell, k * entries(cell), sink);
        }
    }

    private static void readParts(MatElements elements, Head head, int first, SavedArray.Sink sink) throws IOException {
        int entries = entries(head);
        for (int part = 0; part < (head.complex() ? 2 : 1); part++) {
            MatElements.Tag tag = elements.tag();
            Element element = tag.element();
            if (tag.bytes() != (long) entries * element.bytes) {
                throw new IOException("an array's length does not match its shape");
            }
            for (int done = 0; done < entries; done += ENTRIES_AT_A_TIME) {
                int count = Math.min(ENTRIES_AT_A_TIME, entries - done);
                SavedArray.pour(elements.bytes(count * element.bytes), element, first + done, count, part == 1, sink);
            }
        }
    }

    /** Whoever reads an array has checked that they fit. */
    private static int entries(Head head) {
        return head.shape().stream().reduce(1, (product, length) -> product * length);
    }

    private BadInputException damaged(@Nullable String cause) {
        return file.error("is a damaged or cut-off MAT-file" + (cause == null ? "" : ": " + cause));
    }
}
