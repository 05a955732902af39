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
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Place;
import org.splitlink.network.Fading;

/**
 * What {@code save -v6} and {@code -v7} write. General readers load every variable and allocate whatever a header
 * claims; this one lists the variables first, and reads only the chosen one, a matrix at a time.
 */
final class MatLevel5 {
    static final int MAX_VARIABLES = 10_000;

    private static final int HEADER_BYTES = 128;
    private static final int TAG_BYTES = 8;
    private static final int VERSION = 0x100;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int OPAQUE_CLASS = 17;

    private record Head(String name, String kind, List<Integer> shape, boolean complex) {}

    private final Place file;
    private final byte[] bytes;
    private final Capacity capacity;
    private final ByteOrder order;

    MatLevel5(Place file, byte[] bytes, Capacity capacity) {
        this.file = file;
        this.bytes = bytes;
        this.capacity = capacity;
        order = bytes[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    static boolean recognises(byte[] bytes) {
        return bytes.length >= HEADER_BYTES
                && new String(bytes, HEADER_BYTES - 2, 2, StandardCharsets.ISO_8859_1).matches("IM|MI");
    }

    List<MatVariable> variables() {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(order).position(HEADER_BYTES);
        if (data.getShort(HEADER_BYTES - 4) != VERSION) {
            throw damaged("its version is unknown");
        }
        List<MatVariable> variables = new ArrayList<>();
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
                    variables.add(new MatVariable(head.name(), head.kind(), head.shape(), () -> matrices(content)));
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
            return new Head("", MatVariable.NUMERIC, List.of(0, 0), false);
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
            case 1 -> MatVariable.CELL;
            case 2 -> "struct";
            case 4 -> "char";
            case 5 -> "sparse";
            case 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 -> MatVariable.NUMERIC;
            default -> "object";
        };
        return new Head(name, kind, shape, (flags & COMPLEX_FLAG) != 0);
    }

    private List<Fading.Imported> matrices(Supplier<InputStream> content) {
        try (InputStream in = content.get()) {
            MatElements elements = new MatElements(in, order);
            Head head = head(elements);
            List<Fading.Imported> matrices =
                    head.kind().equals(MatVariable.CELL) ? cells(elements, head) : numbers(elements, head);
            elements.finish();
            return matrices;
        } catch (IOException failure) {
            throw damaged(failure.getMessage());
        }
    }

    private List<Fading.Imported> cells(MatElements elements, Head array) throws IOException {
        int users = array.shape().stream().reduce(1, (product, length) -> product * length);
        capacity.require(file, 1, users);
        List<Fading.Imported> matrices = new ArrayList<>();
        int size = 0;
        for (int k = 0; k < users; k++) {
            Head cell = head(elements);
            size = k == 0 ? cell.shape().get(0) : size;
            if (!cell.kind().equals(MatVariable.NUMERIC) || !cell.shape().equals(List.of(size, size))) {
                throw file.error(array.name() + "{" + (k + 1) + "} must be a full numeric MxM matrix, as every cell");
            }
            capacity.require(file, size, users);
            matrices.addAll(numbers(elements, cell));
        }
        return matrices;
    }

    private List<Fading.Imported> numbers(MatElements elements, Head head) throws IOException {
        int size = head.shape().get(0);
        int users = head.shape().size() > 2 ? head.shape().get(2) : 1;
        capacity.require(file, size, users);
        List<double[]> real = part(elements, size, users);
        List<double[]> imaginary = head.complex() ? part(elements, size, users) : null;
        return IntStream.range(0, users)
                .mapToObj(k -> new Fading.Imported(
                        real.get(k), imaginary == null ? new double[size * size] : imaginary.get(k)))
                .toList();
    }

    private static List<double[]> part(MatElements elements, int size, int users) throws IOException {
        MatElements.Tag tag = elements.tag();
        Element element = tag.element();
        int matrixBytes = size * size * element.bytes;
        if (tag.bytes() != (long) matrixBytes * users) {
            throw new IOException("an array's length does not match its shape");
        }
        List<double[]> parts = new ArrayList<>();
        for (int k = 0; k < users; k++) {
            parts.add(MatVariable.rowByRow(elements.bytes(matrixBytes), element, size));
        }
        return parts;
    }

    private BadInputException damaged(@Nullable String cause) {
        return file.error("is a damaged or cut-off MAT-file" + (cause == null ? "" : ": " + cause));
    }
}
