package org.splitlink.formats.matrices;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Place;
import org.splitlink.network.Fading;

/** Users' covariances in a .mat or .npy file, which is known by its content. */
public final class CovarianceFile {
    public static final int MAX_MEBIBYTES = 1024;

    /** Where the signature of HDF5 follows MATLAB's header, which does not always say 7.3. */
    private static final int HDF5_OFFSET = 512;

    private static final String SAVE_AGAIN = "; load it and save it again with save('R.mat', 'R', '-v7')";

    private CovarianceFile() {}

    /**
     * One checked matrix for each user.
     *
     * @param variable which one to take from a MAT-file
     * @param userName of the user with this index, for messages
     */
    public static List<Fading.Imported> read(
            String name, byte[] bytes, @Nullable String variable, Capacity capacity, IntFunction<String> userName) {
        Place file = new Place(name, 0);
        List<Fading.Imported> matrices = matrices(file, bytes, variable, capacity);
        for (int k = 0; k < matrices.size(); k++) {
            Optional<String> fault = CovarianceCheck.repair(matrices.get(k));
            if (fault.isPresent()) {
                String index = isNpy(bytes) ? "R[" + k + "]" : "R(:,:," + (k + 1) + ")";
                throw file.error("the covariance of user " + userName.apply(k) + ", " + index + ", " + fault.get());
            }
        }
        return List.copyOf(matrices);
    }

    public static boolean isNpy(byte[] bytes) {
        return start(bytes).startsWith(NpyFile.MAGIC);
    }

    private static List<Fading.Imported> matrices(
            Place file, byte[] bytes, @Nullable String variable, Capacity capacity) {
        String start = start(bytes);
        if (isNpy(bytes)) {
            return NpyFile.read(file, bytes, capacity);
        }
        if (start.startsWith("MATLAB 7.3") || start.startsWith("HDF", 1) || start.startsWith("HDF", HDF5_OFFSET + 1)) {
            throw file.error("is a version 7.3 (HDF5) MAT-file, which cannot be read" + SAVE_AGAIN);
        }
        if (MatLevel5.recognises(bytes) || MatLevel4.recognises(bytes)) {
            List<MatVariable> variables = MatLevel4.recognises(bytes)
                    ? MatLevel4.variables(file, bytes, capacity)
                    : new MatLevel5(file, bytes, capacity).variables();
            return MatVariable.choose(file, variables, variable).matrices().get();
        }
        if (start.startsWith("# Created by Octave") || start.startsWith("# name:") || start.startsWith("Octave-1")) {
            throw file.error("is in Octave's own format, not a MAT-file" + SAVE_AGAIN);
        }
        if (start.startsWith("PK")) {
            throw file.error("is an archive such as .npz; save the one array with np.save('R.npy', R)");
        }
        if (bytes.length > 1 && bytes[0] == (byte) 0x80 && bytes[1] >= 2 && bytes[1] <= 5) {
            throw file.error("is a Python pickle, not a .npy file" + NpyFile.SAVE_NUMBERS);
        }
        if (bytes.length == 0) {
            throw file.error("is empty");
        }
        throw file.error("is neither a MAT-file nor a .npy file, or is cut short;"
                + " save the covariances with save('R.mat', 'R', '-v7') or np.save('R.npy', R)");
    }

    private static String start(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 2 * HDF5_OFFSET), StandardCharsets.ISO_8859_1);
    }
}
