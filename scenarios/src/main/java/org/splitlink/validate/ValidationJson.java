package org.splitlink.validate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.Interval;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.measure.statistics.Finding;

/** The {@code validation} object of result.json. Its two lists are also the rows of the CSV tables. */
final class ValidationJson {
    private ValidationJson() {}

    static ObjectNode of(Validation validation) {
        Hypothesis question = validation.question();
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("verdict", validation.verdict().label());
        json.put("tested", question.builtIn() ? "bounds" : "claims");
        json.put("as", question.kind().label());
        json.put("tolerance", question.tolerance().relative());
        json.put("tolerance_se", question.tolerance().se());
        json.put("blocks", validation.blocks());
        json.put("looks", validation.looks());
        json.put("blocks_needed", validation.blocksNeeded());
        json.put("moment_blocks_needed", validation.momentBlocksNeeded());
        ArrayNode disagreeing = json.putArray("disagreeing");
        ArrayNode streams = json.putArray("streams");
        ArrayNode terms = json.putArray("terms");
        for (EpochOutcome epoch : validation.epochs()) {
            for (EpochOutcome.OfStream stream : epoch.streams()) {
                ObjectNode row = addStream(streams, epoch, stream);
                if (stream.has(Verdict.DISAGREES)) {
                    disagreeing.add(row.deepCopy().retain("epoch", "user", "stream"));
                }
            }
            epoch.terms().forEach(term -> addTerm(terms, epoch, term));
        }
        return json;
    }

    private static ObjectNode addRow(ArrayNode rows, EpochOutcome epoch, int user) {
        return rows.addObject().put("epoch", epoch.expectation().epoch()).put("user", epoch.user(user));
    }

    private static ObjectNode addStream(ArrayNode rows, EpochOutcome epoch, EpochOutcome.OfStream stream) {
        Expectation.OfStream expected = stream.expected();
        Finding finding = stream.finding();
        Double claimed = expected.claimedSinr();
        ObjectNode row = addRow(rows, epoch, expected.user());
        row.put("stream", expected.kind().label());
        row.put("verdict", finding == null ? null : finding.verdict().label());
        row.put("claimed_sinr", claimed);
        row.put(
                "claimed_sinr_standard_error",
                claimed == null ? null : Double.valueOf(Math.sqrt(expected.claimVariance())));
        row.put("bound_sinr", expected.boundSinr());
        put(row, "measured_sinr", stream.sinr(), stream.sinrCi95());
        row.put("claimed_over_measured", stream.claimedOverMeasured());
        row.put("claimed_se", claimed == null ? null : Double.valueOf(epoch.se(claimed)));
        row.put("bound_se", epoch.se(expected.boundSinr()));
        row.put("measured_se", epoch.se(stream.sinr()));
        put(row, "ergodic_se", stream.ergodicSe());
        row.put("hardening_closed_form", expected.hardening());
        row.put("hardening", stream.hardening());
        row.put(
                "blocks_needed",
                finding == null || finding.blocksNeeded() == 0 ? null : Long.valueOf(finding.blocksNeeded()));
        row.put("diagnosis", stream.has(Verdict.DISAGREES) ? expected.diagnosis() : null);
        return row;
    }

    private static void addTerm(ArrayNode rows, EpochOutcome epoch, EpochOutcome.OfTerm term) {
        Expectation.OfTerm expected = term.expected();
        int stream = expected.stream();
        boolean ofStream = stream != Expectation.NO_STREAM;
        boolean common = stream == epoch.expectation().users().size();
        ObjectNode row = addRow(rows, epoch, expected.user());
        row.put("term", expected.term().label());
        row.put("stream", ofStream ? (common ? StreamKind.COMMON : StreamKind.PRIVATE).label() : null);
        row.put("stream_of", ofStream && !common ? epoch.user(stream) : null);
        row.put("power_mw", ofStream ? Double.valueOf(epoch.expectation().powers()[stream]) : null);
        row.put("closed_form", expected.closedForm());
        put(row, "measured", term.measured());
    }

    private static void put(ObjectNode row, String name, Estimate figure) {
        put(row, name, figure.value(), figure.ci95());
    }

    private static void put(ObjectNode row, String name, double value, @Nullable Interval ci95) {
        Interval interval = ci95;
        row.put(name, value);
        row.put(name + "_ci95_low", interval == null ? null : Double.valueOf(interval.low()));
        row.put(name + "_ci95_high", interval == null ? null : Double.valueOf(interval.high()));
    }
}
