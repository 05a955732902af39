package org.splitlink.phy.modulation;

import org.splitlink.phy.coding.BaseGraph;
import org.splitlink.phy.coding.Segmentation;

/** A modulation and coding scheme: all that stays the same when a transport block is sent again. */
public record Mcs(Modulation modulation, int payloadBits, BaseGraph graph) {
    /** The largest valid payload up to {@code bits}, on the base graph that the standard gives it in so many symbols. */
    public static Mcs fitting(Modulation modulation, int bits, int symbols) {
        double codedBits = (double) symbols * modulation.bitsPerSymbol();
        BaseGraph graph = BaseGraph.select(bits, bits / codedBits);
        return new Mcs(modulation, Segmentation.largestPayload(bits, graph), graph);
    }

    public Segmentation segmentation() {
        return Segmentation.of(payloadBits, graph);
    }
}
