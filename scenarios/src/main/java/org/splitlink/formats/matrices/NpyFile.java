package org.splitlink.formats.matrices;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Terminal;

/**
 * NumPy's format, versions 1 to 3, alone or in a .npz archive: a header that is a Python dictionary, then the numbers. It
 * is our own so that complex arrays in either order are read a piece at a time, once their size has been checked.
 */
final class NpyFile {
    static final String MAGIC = (char) 0x93 + "NUMPY";

    static final String SAVE_NUMBERS =
            "; save the matrices as one array of numbers, with np.save('R.npy', np.stack(R).astype(complex))";

    private static final int LONGEST_HEADER = 65_535;
    private static final int ENTRIES_AT_A_TIME = 1 << 15;

    private NpyFile() {}

    private interface Source {
        InputStream open() throws IOException;
    }

    static SavedArray single(Place file, byte[] bytes) {
        SavedArray array = variable(file, "", ByteBuffer.wrap(bytes), () -> new ByteArrayInputStream(bytes));
        // What is wrong with the type says more than what is wrong with the shape.
        Objects.requireNonNull(array.numbers().get());
        return array;
    }

    static List<SavedArray> archive(Place file, byte[] bytes) {
        List<SavedArray> variables = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            int count = 0;
            for (ZipEntry entry; count < MatLevel5.MAX_VARIABLES && (entry = zip.getNextEntry()) != null; count++) {
                int index = count;
                if (entry.getName().matches(".+\\.npy")) {
                    ByteBuffer start = ByteBuffer.wrap(zip.readNBytes(2 * LONGEST_HEADER));
                    variables.add(variable(
                            file, entry.getName().replaceFirst("\\.npy$", ""), start, () -> member(bytes, index)));
                }
            }
        } catch (IOException | IllegalArgumentException failure) {
            throw damagedArchive(file, failure);
        }
        return variables;
    }

    private static InputStream member(byte[] archive, int index) throws IOException {
        ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive));
        for (int entry = 0; entry <= index; entry++) {
            zip.getNextEntry();
        }
        return zip;
    }

    private static BadInputException damagedArchive(Place file, Exception failure) {
        return file.error(
                "is a damaged or cut-off .npz file: " + Terminal.quoted(String.valueOf(failure.getMessage())));
    }

    private static SavedArray variable(Place file, String name, ByteBuffer start, Source source) {
        String header = header(file, start.order(ByteOrder.LITTLE_ENDIAN));
        String type = field(file, header, "descr", "['\"]?([^'\",]*)");
        boolean fortranOrder =
                field(file, header, "fortran_order", "(True|False)").equals("True");
        List<Integer> shape = shape(file, field(file, header, "shape", "\\(([\\dL, ]*)\\)"));
        return new SavedArray(name, SavedArray.NUMERIC, shape, () -> {
            Element element = element(file, type);
            return new SavedArray.Numbers(shape, fortranOrder, sink -> {
                try (InputStream in = source.open()) {
                    in.skipNBytes(start.position());
                    read(
                            file,
                            in,
                            type,
                            element,
                            shape.stream().reduce(1, (product, length) -> product * length),
                            sink);
                } catch (IOException failure) {
                    throw damagedArchive(file, failure);
                }
            });
        });
    }

    private static void read(
            Place file, InputStream in, String type, Element element, int entries, SavedArray.Sink sink)
            throws IOException {
        boolean complex = type.charAt(1) == 'c';
        int entryBytes = element.bytes * (complex ? 2 : 1);
        String expected = ": its header calls for " + (long) entries * entryBytes + " bytes of numbers";
        for (int first = 0; first < entries; first += ENTRIES_AT_A_TIME) {
            int count = Math.min(ENTRIES_AT_A_TIME, entries - first);
            ByteBuffer data = ByteBuffer.wrap(in.readNBytes(count * entryBytes))
                    .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            if (data.remaining() < count * entryBytes) {
                throw file.error("is cut short" + expected + ", but " + ((long) first * entryBytes + data.remaining())
                        + " follow");
            }
            for (int index = first; index < first + count; index++) {
                sink.put(index, false, element.next(data));
                if (complex) {
                    sink.put(index, true, element.next(data));
                }
            }
        }
        if (in.read() >= 0) {
            throw file.error("is longer than one array" + expected + ", but more follow");
        }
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

    private static List<Integer> shape(Place file, String tuple) {
        try {
            return Arrays.stream(tuple.replace("L", "").split(","))
                    .filter(length -> !length.isBlank())
                    .map(length -> Integer.valueOf(length.strip()))
                    .toList();
        } catch (NumberFormatException damaged) {
            throw file.error("is damaged: its header gives the shape " + Terminal.quoted(tuple));
        }
    }

    private static Element element(Place file, String type) {
        if (type.matches("[<>|=]?O\\d*")) {
            throw file.error("holds pickled Python objects, such as a dict or a list of arrays" + SAVE_NUMBERS);
        }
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
