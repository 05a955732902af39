package org.splitlink.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.splitlink.formats.matrices.MatWriter;
import org.splitlink.formats.matrices.NumericArray;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import org.splitlink.report.files.DropExport;

/** What {@code splitlink export} saves of a design, under the same names. */
public final class ExportedDrop {
    private final DropExport export;
    private final Map<String, NumericArray> arrays;

    ExportedDrop(DropExport export) {
        this.export = export;
        arrays = export.arrays();
    }

    /** The text of export.json: the scenario, the names of users and streams, the powers and each array's unit. */
    public String toJson() {
        return JsonText.indented(export.description());
    }

    /** Writes the description and all arrays as one MAT-file, with MATLAB's axes. */
    public void saveMat(Path file) {
        if (!arrays.values().stream().allMatch(MatWriter::canHold)) {
            throw new InvalidInputException("the covariances do not fit a MAT-file, whose variables end at 2 GiB");
        }
        MatWriter.write(file, export.description(), arrays);
    }

    public List<String> arrayNames() {
        return List.copyOf(arrays.keySet());
    }

    /** A new copy, with the axes of its .npy file. {@code R} has the path gain, and is not divided by the noise power. */
    public NumberArray array(String name) {
        NumericArray array = arrays.get(name);
        if (array == null) {
            throw new InvalidInputException(
                    "an export has no array " + Terminal.quoted(name) + "; " + Spelling.advice(name, arrays.keySet()));
        }
        return NumberArray.of(array);
    }
}
