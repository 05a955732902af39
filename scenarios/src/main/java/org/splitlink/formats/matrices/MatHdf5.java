package org.splitlink.formats.matrices;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Terminal;

/** What {@code save -v7.3} writes: HDF5 datasets with their axes reversed, and complex numbers as pairs. */
final class MatHdf5 {
    private static final Pattern NUMERIC_CLASS = Pattern.compile("double|single|u?int\\d+");

    private final Place file;
    private final byte[] bytes;

    MatHdf5(Place file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    /** Links are left out, since one may lead to another file. */
    List<SavedArray> variables() {
        return guarded(() -> HdfFile.fromBytes(bytes).getChildren().values().stream()
                .filter(node -> !node.isLink() && !node.getName().startsWith("#"))
                .map(this::variable)
                .toList());
    }

    private SavedArray variable(io.jhdf.api.Node node) {
        Attribute matlabClass = node.getAttribute("MATLAB_class");
        String kind = matlabClass == null ? "double" : String.valueOf(matlabClass.getData());
        List<Integer> shape = new ArrayList<>(List.of(1, 1));
        if (node instanceof Dataset dataset) {
            shape.clear();
            for (int length : node.getAttribute("MATLAB_empty") == null ? dataset.getDimensions() : new int[2]) {
                shape.add(0, length);
            }
            while (shape.size() < 2) {
                shape.add(1);
            }
        }
        boolean numeric = NUMERIC_CLASS.matcher(kind).matches();
        String shown = !numeric ? kind : node.isGroup() ? "sparse" : SavedArray.NUMERIC;
        return new SavedArray(node.getName(), shown, shape, () -> {
            if (!(numeric && node instanceof Dataset dataset)) {
                throw file.error(Terminal.plain(
                        node.getName() + " is a cell array, which is not read from version 7.3; save cat(3, "
                                + node.getName() + "{:})"));
            }
            return new SavedArray.Numbers(shape, true, sink -> read(dataset, sink));
        });
    }

    private void read(Dataset dataset, SavedArray.Sink sink) {
        Object data = guarded(dataset::getDataFlat);
        if (data instanceof Map<?, ?> parts) {
            pour(parts.containsKey("real") ? parts.get("real") : parts.get("r"), false, sink);
            pour(parts.containsKey("imag") ? parts.get("imag") : parts.get("i"), true, sink);
        } else {
            pour(data, false, sink);
        }
    }

    private void pour(@Nullable Object numbers, boolean imaginary, SavedArray.Sink sink) {
        if (numbers instanceof double[] doubles) {
            for (int index = 0; index < doubles.length; index++) {
                sink.put(index, imaginary, doubles[index]);
            }
        } else if (numbers != null
                && numbers.getClass().isArray()
                && numbers.getClass().getComponentType().isPrimitive()
                && !(numbers instanceof boolean[])) {
            for (int index = 0; index < Array.getLength(numbers); index++) {
                sink.put(index, imaginary, Array.getDouble(numbers, index));
            }
        } else {
            throw file.error("holds an array whose entries are neither real nor complex numbers");
        }
    }

    /** The library reports damage by many kinds of exception, or believes a damaged length. */
    private <T> T guarded(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            throw file.error("is a version 7.3 MAT-file that is damaged, cut short or too large for the Java heap: "
                    + Terminal.quoted(String.valueOf(failure.getMessage())));
        }
    }
}
