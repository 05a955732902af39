package org.splitlink.measure.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;

/**
 * What a result needs of a design and cannot take from its setup. A run keeps this of every epoch, so that neither its
 * result nor resuming it has to design an epoch again.
 *
 * @param snrDb by user
 * @param shares of all budgets together, by stream and for each by its sites
 * @param sinrs the bounds of the receptions whose streams have power, in the layout's order
 * @param sinrVariances of those bounds
 * @param commonWeights null where streams or sites have different ones
 */
public record DesignFigures(
        double[] snrDb,
        double[] shares,
        double[] sinrs,
        double[] sinrVariances,
        double @Nullable [] commonWeights,
        double sumSeWithoutSplitting) {
    public static DesignFigures of(Design design) {
        StreamLayout layout = design.layout();
        double[] snrDb = new double[layout.users()];
        Arrays.setAll(snrDb, design::snrDb);
        List<Double> shares = new ArrayList<>();
        for (int stream = 0; stream < layout.size(); stream++) {
            for (int site : layout.stream(stream).sites().toArray()) {
                shares.add(design.share(stream, site));
            }
        }
        List<Reception> powered = layout.receptionsOf(design.powered());
        double[] sinrs = new double[powered.size()];
        double[] variances = new double[powered.size()];
        for (int i = 0; i < sinrs.length; i++) {
            sinrs[i] = design.sinr(powered.get(i));
            variances[i] = design.sinrVariance(powered.get(i));
        }
        double[] weights = new double[layout.users()];
        if (layout.size() > layout.users()) {
            List<Double> shared = design.commonWeights();
            weights = shared == null ? null : RealArrays.of(shared);
        }
        return new DesignFigures(
                snrDb, RealArrays.of(shares), sinrs, variances, weights, design.sumSeWithoutSplitting());
    }
}
