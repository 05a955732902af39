package org.splitlink.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.splitlink.formats.text.Digits;
import org.splitlink.math.algebra.Interval;
import org.splitlink.phy.coding.LdpcCode;
import org.splitlink.phy.modulation.AwgnLink;
import org.splitlink.phy.modulation.Modulation;

/** What {@code bler} prints. The columns have fixed widths, so that a row can show as soon as its point is done. */
record BlerLines(Modulation modulation, LdpcCode code, int codedBits) {
    List<String> heading(long codewords) {
        return List.of(
                modulation.label() + ", " + Digits.count(code.infoBits(), "bit") + " in " + Digits.count(codedBits)
                        + " (rate " + Digits.fixed(rate(), 3) + "), base graph "
                        + code.graph().number()
                        + ", lifting size " + code.lifting() + ", " + Digits.count(codewords, "codeword")
                        + " a point",
                "",
                columns("Es/N0 dB", "Eb/N0 dB", "errors", "BLER", "95% interval", "BER", "iterations"));
    }

    String row(double esN0Db, AwgnLink.Tally tally) {
        Interval interval = tally.blerCi95();
        return columns(
                Digits.fixed(esN0Db, 2),
                Digits.fixed(ebN0Db(esN0Db), 2),
                Digits.count(tally.blockErrors()),
                probability(tally.bler()),
                probability(interval.low()) + " to " + probability(interval.high()),
                probability(ber(tally)),
                Digits.fixed(tally.meanIterations(), 1));
    }

    String json(double esN0Db, AwgnLink.Tally tally) {
        Interval interval = tally.blerCi95();
        ObjectNode point = JsonNodeFactory.instance.objectNode();
        point.put("es_n0_db", esN0Db).put("bler", tally.bler());
        point.putArray("bler_ci95").add(interval.low()).add(interval.high());
        return point.put("block_errors", tally.blockErrors())
                .put("codewords", tally.codewords())
                .put("ber", ber(tally))
                .put("eb_n0_db", ebN0Db(esN0Db))
                .put("mean_iterations", tally.meanIterations())
                .put("base_graph", code.graph().number())
                .put("lifting_size", code.lifting())
                .toString();
    }

    private double rate() {
        return (double) code.infoBits() / codedBits;
    }

    private double ebN0Db(double esN0Db) {
        return esN0Db - 10 * StrictMath.log10(rate() * modulation.bitsPerSymbol());
    }

    private double ber(AwgnLink.Tally tally) {
        return (double) tally.bitErrors() / tally.codewords() / code.infoBits();
    }

    private static String probability(double value) {
        return value == 0 ? "0" : value >= 0.01 ? Digits.fixed(value, 4) : String.format(Locale.ROOT, "%.2e", value);
    }

    private static String columns(Object... cells) {
        return String.format(Locale.ROOT, "%8s  %8s  %10s  %8s  %20s  %8s  %10s", cells);
    }
}
