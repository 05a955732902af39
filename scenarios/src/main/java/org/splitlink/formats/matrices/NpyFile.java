package org.splitlink.formats.matrices;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.Fading;

/**
 * NumPy's format, versions 1 to 3: a header that is a Python dictionary, then K×M×M or M×M numbers. It is our own so
 * that complex arrays in either order are read a matrix at a time, once their size has been checked.
 */
final class NpyFile {
    static final String MAGIC = (char) 0x93 + "NUMPY";

    static final String SAVE_NUMBERS =
            "; save the K matrices as one array of numbers, with np.save('R.npy', np.stack(R).astype(complex))";

    private static final int LONGEST_HEADER = 65_535;

    private NpyFile() {}

    static List<Fading.Imported> read(Place file, byte[] bytes, Capacity capacity) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        String header = header(file, data);
        String type = field(file, header, "descr", "['\"]?([^'\",]*)");
        if (type.matches("[<>|=]?O\\d*")) {
            throw file.error("holds pickled Python objects, such as a dict or a list of arrays" + SAVE_NUMBERS);
        }
        boolean fortranOrder =
                field(file, header, "fortran_order", "(True|False)").equals("True");
        long[] shape = shape(file, field(file, header, "shape", "\\(([\\dL, ]*)\\)"));
        long count = shape.length == 3 ? shape[0] : 1;
        capacity.require(file, shape[1], count);
        int size = (int) shape[1];
        int users = (int) count;

        Element element = element(file, type);
        boolean complex = type.charAt(1) == 'c';
        long expected = (long) users * size * size * element.bytes * (complex ? 2 : 1);
        if (data.remaining() != expected) {
            throw file.error("is " + (data.remaining() < expected ? "cut short" : "longer than one array")
                    + ": its header calls for " + expected + " bytes of numbers, but " + data.remaining() + " follow");
        }
        data.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        List<Fading.Imported> matrices = new ArrayList<>();
        for (int k = 0; k < users; k++) {
            matrices.add(new Fading.Imported(new double[size * size], new double[size * size]));
        }
        for (int i = 0; data.hasRemaining(); i++) {
            Fading.Imported matrix = matrices.get(fortranOrder ? i % users : i / (size * size));
            int entry = fortranOrder ? i / users % size * size + i / users / size : i % (size * size);
            matrix.real()[entry] = element.next(data);
            matrix.imaginary()[entry] = complex ? element.next(data) : 0;
        }
        return matrices;
    }

    private static String header(Place file, ByteBuffer data) {
        if (data.remaining() < MAGIC.length() + 6) {
            throw file.error("is cut short inside its header");
        }
        int version = data.position(MAGIC.length()).getShort() & 0xff;
        if (version < 1 || version > 3) {
            throw file.error("has .npy format version " + version + ", but must have 1, 2 or 3");
        }
        int length = version == 1 ? data.getShort() & 0xffff : data.getInt();
        if (length < 0 || length > Math.min(LONGEST_HEADER, data.remaining())) {
            throw file.error("is cut short or damaged inside its header");
        }
        byte[] text = new byte[length];
        data.get(text);
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    private static String field(Place file, String header, String name, String value) {
        Matcher field = Pattern.compile("['\"]" + name + "['\"] *+: *+" + value).matcher(header);
        if (!field.find()) {
            throw file.error("is damaged: its header gives no " + name);
        }
        return field.group(1);
    }

    private static long[] shape(Place file, String tuple) {
        long[] shape;
        try {
            shape = Arrays.stream(tuple.replace("L", "").split(","))
                    .filter(length -> !length.isBlank())
                    .mapToLong(length -> Long.parseLong(length.strip()))
                    .toArray();
        } catch (NumberFormatException damaged) {
            throw file.error("is damaged: its header gives the shape " + Terminal.quoted(tuple));
        }
        int rank = shape.length;
        if ((rank == 2 || rank == 3) && shape[rank - 1] == shape[rank - 2]) {
            return shape;
        }
        throw file.error("has the shape " + Terminal.quoted("(" + tuple + ")") + ", but must be (K, M, M) or (M, M)"
                + (rank == 3 && shape[0] == shape[1] ? "; save np.moveaxis(R, 2, 0)" : "")
                + (rank > 3
                        ? "; splitlink simulates one cell, so save the matrices of one base station's own users"
                        : ""));
    }

    private static Element element(Place file, String type) {
        return switch (type.matches("[<>|=].*") ? type.substring(1) : "") {
            case "f8", "c16" -> Element.DOUBLE;
            case "f4", "c8" -> Element.SINGLE;
            case "i8" -> Element.INT64;
            case "i4" -> Element.INT32;
            default ->
                throw file.error("has the dtype " + Terminal.quoted(type)
                        + ", but must hold single or double precision numbers; save np.array(R, dtype=complex)");
        };
    }
}
