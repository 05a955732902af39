package org.splitlink.phy.modulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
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

    public void write(DataOutput out) throws IOException {
        out.writeByte(modulation.bitsPerSymbol());
        out.writeInt(payloadBits);
        out.writeBoolean(graph == BaseGraph.ONE);
    }

    public static Mcs read(DataInput in) throws IOException {
        Modulation modulation =
                Modulation.withBits(in.readByte()).orElseThrow(() -> new IOException("unknown modulation"));
        return new Mcs(modulation, in.readInt(), in.readBoolean() ? BaseGraph.ONE : BaseGraph.TWO);
    }
}
