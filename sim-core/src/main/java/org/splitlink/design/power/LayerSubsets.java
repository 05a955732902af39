package org.splitlink.design.power;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.splitlink.design.power.Landscape.Candidate;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;

/** Solves a problem for every subset of its layers, each from those with one layer less, so a layer never does harm. */
final class LayerSubsets {
    private LayerSubsets() {}

    /** Looks for better shares when one more layer may have power. */
    interface Step {
        /**
         * Starts from the best {@code without} the layer {@code added}.
         *
         * @param layers all that may have power, that one included
         */
        Candidate add(Candidate without, int added, Ids layers);
    }

    /** A layer gets power only if that gains more than {@code margin}. */
    static Candidate best(int layers, Candidate unsplit, double margin, Step step) {
        List<Candidate> bySubset = new ArrayList<>(List.of(unsplit));
        for (int subset = 1; subset < 1 << layers; subset++) {
            Ids members = Ids.of(BitSet.valueOf(new long[] {subset}).stream().toArray());
            Candidate fewer = unsplit;
            Candidate all = unsplit;
            for (int layer : members.toArray()) {
                Candidate without = bySubset.get(subset - (1 << layer));
                fewer = fewer.orBetter(without, 0);
                all = all.orBetter(step.add(without, layer, members), 0);
            }
            bySubset.add(fewer.orBetter(all, margin));
        }
        return bySubset.get(bySubset.size() - 1);
    }

    /** (1 − part)·shares + part·others. */
    static double[] mixed(double[] shares, double part, double[] others) {
        double[] mixture = RealArrays.scaled(1 - part, shares);
        RealArrays.add(mixture, part, others);
        return mixture;
    }
}
