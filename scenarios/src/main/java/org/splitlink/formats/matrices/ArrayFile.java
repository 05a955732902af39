package org.splitlink.formats.matrices;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Terminal;

/** A .mat, .npy or .npz file, which is known by its content. */
public final class ArrayFile {
    /** What one Java array holds. */
    public static final int MAX_MEBIBYTES = 2047;

    /** Where the signature of HDF5 follows MATLAB's header, which does not always say 7.3. */
    private static final int HDF5_OFFSET = 512;

    /**
     * What a reader looks for in a file.
     *
     * @param content "covariances" or "channels", with which its keys begin
     * @param usualName the variable that is taken unless another is named
     * @param form in words, such as "MxMxK array"
     */
    record Wanted(
            String content,
            String usualName,
            String form,
            Predicate<SavedArray> fits,
            Function<SavedArray, String> remedy) {}

    private final Place place;
    private final byte[] bytes;
    private final String start;

    public ArrayFile(String name, byte[] bytes) {
        place = new Place(name, 0);
        this.bytes = bytes;
        start = new String(bytes, 0, Math.min(bytes.length, 2 * HDF5_OFFSET), StandardCharsets.ISO_8859_1);
    }

    Place place() {
        return place;
    }

    public String extension() {
        return start.startsWith(NpyFile.MAGIC) ? ".npy" : start.startsWith("PK") ? ".npz" : ".mat";
    }

    boolean isMatlab() {
        return extension().equals(".mat");
    }

    /** The variable that is named; without a name the usual one, or else the only one that fits. */
    SavedArray choose(@Nullable String name, Wanted wanted) {
        // Octave's save -append leaves the earlier variable of that name in the file, and load takes the last.
        Map<String, SavedArray> latest = new LinkedHashMap<>();
        variables(wanted.usualName).forEach(variable -> latest.put(variable.name(), variable));
        List<SavedArray> variables = List.copyOf(latest.values());
        String held = variables.isEmpty() ? "it holds no variables" : "it holds " + describe(variables);
        for (SavedArray variable : variables) {
            boolean usual = variable.name().isEmpty()
                    || (variable.name().equals(wanted.usualName) && (!variable.isScalar() || variables.size() == 1));
            if (name == null ? usual : variable.name().equals(name)) {
                if (!wanted.fits.test(variable)) {
                    throw place.error((variable.name().isEmpty() ? "its array " : "") + variable.description()
                            + " must be a full numeric " + wanted.form + remedy(variable, wanted));
                }
                return variable;
            }
        }
        if (name != null) {
            throw place.error("has no variable " + Terminal.quoted(name) + "; " + held);
        }
        boolean onlyScalars = variables.stream().allMatch(SavedArray::isScalar);
        List<SavedArray> fitting = variables.stream()
                .filter(variable -> wanted.fits.test(variable) && (onlyScalars || !variable.isScalar()))
                .toList();
        if (fitting.isEmpty()) {
            throw place.error("has no numeric " + wanted.form + "; " + held
                    + variables.stream()
                            .map(variable -> remedy(variable, wanted))
                            .filter(remedy -> !remedy.isEmpty())
                            .findFirst()
                            .orElse(""));
        }
        if (fitting.size() > 1) {
            throw place.error("has several arrays that could be the " + wanted.content + ": " + describe(fitting)
                    + "; name one with " + wanted.content + "_variable");
        }
        return fitting.get(0);
    }

    private static String remedy(SavedArray variable, Wanted wanted) {
        String ofKind = variable.remedy(wanted.usualName);
        return ofKind.isEmpty() ? wanted.remedy.apply(variable) : ofKind;
    }

    private static String describe(List<SavedArray> variables) {
        return Terminal.plain(
                variables.stream().limit(10).map(SavedArray::description).collect(Collectors.joining(", ")));
    }

    private List<SavedArray> variables(String usual) {
        String saveAgain = "save('" + usual + ".mat', '" + usual + "', '-v7')";
        if (!isMatlab()) {
            return extension().equals(".npy") ? List.of(NpyFile.single(place, bytes)) : NpyFile.archive(place, bytes);
        }
        if (start.startsWith("MATLAB 7.3") || start.startsWith("HDF", HDF5_OFFSET + 1)) {
            return new MatHdf5(place, bytes).variables();
        }
        if (start.startsWith("HDF", 1)) {
            throw place.error("is plain HDF5, which leaves the order of its axes open; save it again with np.save or "
                    + saveAgain);
        }
        if (MatLevel4.recognises(bytes)) {
            return MatLevel4.variables(place, bytes);
        }
        if (MatLevel5.recognises(bytes)) {
            return new MatLevel5(place, bytes).variables();
        }
        if (start.startsWith("# Created by Octave") || start.startsWith("# name:") || start.startsWith("Octave-1")) {
            throw place.error("is in Octave's own format, not a MAT-file; load it and save it again with " + saveAgain);
        }
        if (bytes.length > 1 && bytes[0] == (byte) 0x80 && bytes[1] >= 2 && bytes[1] <= 5) {
            throw place.error("is a Python pickle, not a .npy file" + NpyFile.SAVE_NUMBERS);
        }
        throw place.error(
                bytes.length == 0
                        ? "is empty"
                        : "is neither a MAT-file nor a .npy file, or is cut short; save the array with " + saveAgain
                                + " or np.save('" + usual + ".npy', " + usual + ")");
    }
}
