package org.splitlink.report.files;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.design.Design;
import org.splitlink.formats.matrices.MatWriter;
import org.splitlink.formats.matrices.NpyWriter;
import org.splitlink.formats.matrices.NumericArray;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Version;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.measure.results.DesignFigures;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Hardware;
import org.splitlink.network.settings.Setup;

/** A design's covariances and moments, in memory or in files, so that a formula can be evaluated on the very same drop. */
public record DropExport(LoadedScenario loaded, Design design) {
    private static final String COVARIANCES_MAT = "covariances.mat";
    private static final String COVARIANCES_NPY = "covariances.npy";
    private static final String MOMENTS_MAT = "moments.mat";
    private static final String DESCRIPTION = "export.json";

    /** Every file that an export may write. */
    public static List<String> fileNames() {
        List<String> names = new ArrayList<>(List.of(COVARIANCES_MAT, MOMENTS_MAT, DESCRIPTION));
        for (DropArray array : DropArray.values()) {
            names.add(array == DropArray.R ? COVARIANCES_NPY : array.label() + ".npy");
        }
        return names;
    }

    /** By their names in the .mat files. The covariances {@code R} are computed as their pages are read. */
    public Map<String, NumericArray> arrays() {
        Map<String, NumericArray> arrays = new LinkedHashMap<>();
        for (DropArray array : DropArray.values()) {
            arrays.put(array.label(), array.of(design));
        }
        return arrays;
    }

    /** The content of export.json. */
    public ObjectNode description() {
        Setup setup = design.setup();
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("format", 1)
                .put("version", Version.current())
                .put("seed", loaded.scenario().seed());
        json.set("scenario", loaded.complete());
        setup.users().stream().map(User::name).forEach(json.putArray("users")::add);
        setup.users().stream().map(User::pilot).forEach(json.putArray("pilots")::add);
        setup.users().stream()
                .map(user -> setup.sites().get(user.cell()).name())
                .forEach(json.putArray("cells")::add);
        setup.sites().stream().map(Site::name).forEach(json.putArray("sites")::add);
        design.layout().streams().stream().map(stream -> stream.name()).forEach(json.putArray("streams")::add);
        double[] weights = DesignFigures.of(design).commonWeights();
        if (weights == null) {
            json.putNull("common_weights");
        } else {
            Arrays.stream(weights).forEach(json.putArray("common_weights")::add);
        }
        json.put("noise_mw", Decibels.toLinear(setup.power().noiseDbm()));
        json.put("downlink_mw", Decibels.toLinear(setup.power().downlinkDbm()));
        json.put("pilot_mw", Decibels.toLinear(setup.power().pilotDbm()));
        json.put("samples", setup.coherence().samples())
                .put("pilot_samples", setup.coherence().pilotSamples())
                .put("data_samples", coherence().dataSamples());
        Hardware hardware = setup.hardware();
        json.put("ue_tx", hardware.ueTx())
                .put("bs_rx", hardware.bsRx())
                .put("bs_tx", hardware.bsTx())
                .put("ue_rx", hardware.ueRx());
        json.put("closed_form", design.exactMoments());
        ObjectNode units = json.putObject("units");
        for (DropArray array : DropArray.values()) {
            units.put(array.label(), array.meaning(design));
        }
        return json;
    }

    /** The block, with the downlink's pilots among its pilot samples. */
    public Coherence coherence() {
        return design.coherence();
    }

    /** Returns warnings for the user, one line each. */
    public List<String> write(Path folder) {
        ObjectNode description = description();
        ObjectNode variables = ResultFiles.withScenarioAsText(description);
        Map<String, NumericArray> arrays = arrays();
        NumericArray covariances = Objects.requireNonNull(arrays.remove(DropArray.R.label()));
        arrays.forEach((name, array) -> NpyWriter.write(folder.resolve(name + ".npy"), array));
        MatWriter.write(folder.resolve(MOMENTS_MAT), variables, arrays);
        JsonText.write(folder.resolve(DESCRIPTION), description);
        ResultFiles.writeImports(folder, loaded);
        NpyWriter.write(folder.resolve(COVARIANCES_NPY), covariances);
        if (!MatWriter.canHold(covariances)) {
            return List.of(
                    "no " + COVARIANCES_MAT + ": the format ends at 2 GiB; the covariances are in " + COVARIANCES_NPY);
        }
        MatWriter.write(folder.resolve(COVARIANCES_MAT), variables, Map.of(DropArray.R.label(), covariances));
        return List.of();
    }
}
