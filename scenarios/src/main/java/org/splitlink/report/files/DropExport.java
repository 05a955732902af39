package org.splitlink.report.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.design.Design;
import org.splitlink.formats.matrices.MatWriter;
import org.splitlink.formats.matrices.NpyWriter;
import org.splitlink.formats.matrices.NumericArray;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Version;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;

/** Saves a design's covariances and moments, so that a formula can be evaluated elsewhere on the very same drop. */
public final class DropExport {
    private static final String COVARIANCES_MAT = "covariances.mat";
    private static final String COVARIANCES_NPY = "covariances.npy";
    private static final String MOMENTS_MAT = "moments.mat";
    private static final String DESCRIPTION = "export.json";
    private static final String COVARIANCE_UNITS =
            "E{h h^H}: linear, path gain included, not divided by the noise power. M x M x K in .mat, K x M x M in .npy";

    /** One array beside the covariances. It is a variable of moments.mat, and a .npy file of its own. */
    private record Quantity(String name, String meaning, Function<Design, NumericArray> of) {}

    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity(
                    "mean_gain",
                    "K x (K+1): E{h_k^H w_i} in 1/sqrt(mW), for unit-power w and unit noise. The last stream is the common one",
                    design -> NumericArray.matrix(
                            users(design),
                            users(design) + 1,
                            design.moments()::meanReal,
                            design.moments()::meanImaginary)),
            new Quantity(
                    "gain_variance",
                    "K x (K+1): Var{h_k^H w_i} in 1/mW",
                    design -> byStream(design, design.moments()::variance)),
            new Quantity(
                    "second_moment",
                    "K x (K+1): E|h_k^H w_i|^2 in 1/mW",
                    design -> byStream(design, design.moments()::secondMoment)),
            new Quantity(
                    "power_mw",
                    "K+1: each stream's power in mW",
                    design -> NumericArray.vector(users(design) + 1, design::power)),
            new Quantity(
                    "channel_power", "K: E||h_k||^2 in 1/mW", design -> byUser(design, design.moments()::channelPower)),
            new Quantity(
                    "estimate_power",
                    "K: E||hhat_k||^2 in 1/mW",
                    design -> byUser(design, design.moments()::estimatePower)),
            new Quantity(
                    "estimation_error",
                    "K: E||h_k - hhat_k||^2 in 1/mW",
                    design -> byUser(design, design.moments()::estimationError)),
            new Quantity(
                    "common_sinr",
                    "K: the bound on the common stream's SINR, linear",
                    design -> byUser(design, design::commonSinr)),
            new Quantity(
                    "private_sinr",
                    "K: the bound on the private stream's SINR, linear",
                    design -> byUser(design, design::privateSinr)));

    private DropExport() {}

    /** Every file that an export may write. */
    public static List<String> fileNames() {
        List<String> names = new ArrayList<>(List.of(COVARIANCES_MAT, COVARIANCES_NPY, MOMENTS_MAT, DESCRIPTION));
        QUANTITIES.forEach(quantity -> names.add(quantity.name + ".npy"));
        return names;
    }

    /**
     * Writes the files.
     *
     * @return warnings for the user, one line each
     */
    public static List<String> write(Path folder, LoadedScenario loaded, Design design) {
        ObjectNode description = describe(loaded, design);
        ObjectNode variables = ResultFiles.withScenarioAsText(description);
        Map<String, NumericArray> arrays = new LinkedHashMap<>();
        for (Quantity quantity : QUANTITIES) {
            NumericArray array = quantity.of.apply(design);
            arrays.put(quantity.name, array);
            NpyWriter.write(folder.resolve(quantity.name + ".npy"), array);
        }
        MatWriter.write(folder.resolve(MOMENTS_MAT), variables, arrays);
        JsonText.write(folder.resolve(DESCRIPTION), description);
        ResultFiles.writeImports(folder, loaded);
        NumericArray covariances = covariances(design);
        NpyWriter.write(folder.resolve(COVARIANCES_NPY), covariances);
        if (!MatWriter.canHold(covariances)) {
            return List.of(
                    "no " + COVARIANCES_MAT + ": the format ends at 2 GiB; the covariances are in " + COVARIANCES_NPY);
        }
        MatWriter.write(folder.resolve(COVARIANCES_MAT), variables, Map.of("R", covariances));
        return List.of();
    }

    private static ObjectNode describe(LoadedScenario loaded, Design design) {
        Setup setup = design.setup();
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("format", 1)
                .put("version", Version.current())
                .put("seed", loaded.scenario().seed());
        json.set("scenario", loaded.complete());
        ArrayNode names = json.putArray("users");
        ArrayNode pilots = json.putArray("pilots");
        for (User user : setup.users()) {
            names.add(user.name());
            pilots.add(user.pilot());
        }
        Objects.requireNonNull(design.commonWeights()).forEach(json.putArray("common_weights")::add);
        json.put("noise_mw", milliwatts(setup.power().noiseDbm()));
        json.put("downlink_mw", milliwatts(setup.power().downlinkDbm()));
        json.put("pilot_mw", milliwatts(setup.power().pilotDbm()));
        json.put("samples", setup.coherence().samples())
                .put("pilot_samples", setup.coherence().pilotSamples());
        json.put("closed_form", design.moments().exact());
        ObjectNode units = json.putObject("units").put("R", COVARIANCE_UNITS);
        QUANTITIES.forEach(quantity -> units.put(quantity.name, quantity.meaning));
        return json;
    }

    /** The cell holds them over the noise power, and {@code covariances_file} takes them as they are. */
    private static NumericArray covariances(Design design) {
        int antennas = design.cell().antennas();
        double noise = milliwatts(design.setup().power().noiseDbm());
        return new NumericArray(List.of(users(design), antennas, antennas), true, user -> {
            Matrix covariance = design.cell().covariance(user);
            return NumericArray.matrix(
                            antennas,
                            antennas,
                            (m, n) -> noise * covariance.real(m, n),
                            (m, n) -> noise * covariance.imaginary(m, n))
                    .page()
                    .apply(0);
        });
    }

    private static NumericArray byStream(Design design, NumericArray.Entry entry) {
        return NumericArray.matrix(users(design), users(design) + 1, entry);
    }

    private static NumericArray byUser(Design design, IntToDoubleFunction entry) {
        return NumericArray.vector(users(design), entry);
    }

    private static int users(Design design) {
        return design.cell().users();
    }

    private static double milliwatts(double dbm) {
        return StrictMath.pow(10, dbm / 10);
    }
}
