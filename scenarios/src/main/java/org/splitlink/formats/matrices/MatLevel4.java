package org.splitlink.formats.matrices;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.splitlink.formats.text.Place;

/** What {@code save -v4} writes: matrices, each behind five integers and a name. */
final class MatLevel4 {
    private static final int HEADER_BYTES = 20;
    private static final List<Element> PRECISIONS =
            List.of(Element.DOUBLE, Element.SINGLE, Element.INT32, Element.INT16, Element.UINT16, Element.UINT8);
    private static final List<String> KINDS = List.of(SavedArray.NUMERIC, "char", "sparse");

    private MatLevel4() {}

    /** The format has no signature but its first number, which is small in one of the byte orders. */
    static boolean recognises(byte[] bytes) {
        if (bytes.length < HEADER_BYTES) {
            return false;
        }
        int type = ByteBuffer.wrap(bytes).getInt();
        return (type >= 1000 && type <= 1052) || Integer.compareUnsigned(Integer.reverseBytes(type), 52) <= 0;
    }

    static List<SavedArray> variables(Place file, byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(bytes[3] == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        List<SavedArray> variables = new ArrayList<>();
        while (data.hasRemaining()) {
            require(file, data.remaining() >= HEADER_BYTES && variables.size() < MatLevel5.MAX_VARIABLES);
            int type = data.getInt() % 1000;
            int rows = data.getInt();
            int columns = data.getInt();
            boolean complex = data.getInt() != 0;
            int nameBytes = data.getInt();
            require(file, type >= 0 && type / 10 < PRECISIONS.size() && type % 10 < KINDS.size());
            require(file, rows >= 0 && columns >= 0 && nameBytes > 0 && nameBytes <= Math.min(256, data.remaining()));
            String name = new String(bytes, data.position(), nameBytes - 1, StandardCharsets.ISO_8859_1);
            data.position(data.position() + nameBytes);
            Element element = PRECISIONS.get(type / 10);
            int entryBytes = element.bytes * (complex ? 2 : 1);
            require(file, (long) rows * columns <= data.remaining() / entryBytes);
            ByteBuffer numbers = data.slice().order(data.order());
            data.position(data.position() + rows * columns * entryBytes);
            variables.add(new SavedArray(
                    name,
                    KINDS.get(type % 10),
                    List.of(rows, columns),
                    () -> new SavedArray.Numbers(List.of(rows, columns), true, sink -> {
                        SavedArray.pour(numbers, element, 0, rows * columns, false, sink);
                        SavedArray.pour(numbers, element, 0, complex ? rows * columns : 0, true, sink);
                    })));
        }
        return variables;
    }

    private static void require(Place file, boolean sound) {
        if (!sound) {
            throw file.error("starts as a version 4 MAT-file, but is damaged or cut short");
        }
    }
}
