package org.splitlink.store.format1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.statistics.Batches;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.measure.statistics.Term;
import org.splitlink.measure.statistics.TermMeter;
import org.splitlink.validate.Validator;

/** A validator's state in format 1, which knew one site, and gave each user a common and then a private reception. */
final class Format1Validation {
    /** A gain has three sums and a count, and a mean has one sum and a count. */
    private static final int GAIN_WIDTH = 4;

    private static final int MEAN_WIDTH = 2;
    private static final int SINR_WIDTH = 4;

    private static final List<Term> MEANS =
            List.of(Term.CHANNEL_POWER, Term.ESTIMATION_ERROR, Term.SIC_RESIDUAL, Term.NOISE);

    private Format1Validation() {}

    /** The stored SINRs and verdicts are skipped, because the run's tally holds the same sums. */
    static Validator.State read(DataInput in) throws IOException {
        int looks = in.readInt();
        long nextLook = in.readLong();
        List<TermMeter.Result> ended = Format1Fields.readList(in, from -> ended(json(from)));
        Map<Integer, String> diagnoses = new TreeMap<>();
        if (!in.readBoolean()) {
            return new Validator.State(looks, nextLook, diagnoses, ended, null);
        }
        JsonNode expectation = json(in);
        JsonNode receptions = expectation.path("streams");
        for (int i = 0; i < receptions.size(); i++) {
            Format1Tally.batches(in, SINR_WIDTH);
            if (receptions.get(i).hasNonNull("diagnosis")) {
                diagnoses.put(i, receptions.get(i).get("diagnosis").asText());
            }
        }
        return new Validator.State(looks, nextLook, diagnoses, ended, open(expectation, in));
    }

    private static TermMeter.State open(JsonNode expectation, DataInput in) throws IOException {
        double[] powers = powers(expectation);
        List<Batches.State> gains = new ArrayList<>();
        List<Batches.State> allMeans = new ArrayList<>();
        List<Batches.State> ergodicSes = new ArrayList<>();
        for (int user = 0; user < powers.length - 1; user++) {
            for (double power : powers) {
                Batches.State gain = Format1Tally.batches(in, GAIN_WIDTH);
                if (power > 0) {
                    gains.add(gain);
                }
            }
            for (int i = 0; i < MEANS.size(); i++) {
                allMeans.add(Format1Tally.batches(in, MEAN_WIDTH));
            }
            ergodicSes.add(Format1Tally.batches(in, MEAN_WIDTH));
            ergodicSes.add(Format1Tally.batches(in, MEAN_WIDTH));
        }
        List<TermMeter.Predicted> terms = expectation
                .path("terms")
                .valueStream()
                .map(Format1Validation::predicted)
                .toList();
        List<Batches.State> means = terms.stream()
                .filter(each -> MEANS.contains(each.term()))
                .map(each -> allMeans.get(each.user() * MEANS.size() + MEANS.indexOf(each.term())))
                .toList();
        return new TermMeter.State(powers, terms, gains, means, ergodicSes);
    }

    private static TermMeter.Result ended(JsonNode outcome) {
        return new TermMeter.Result(
                powers(outcome.path("expectation")),
                outcome.path("terms")
                        .valueStream()
                        .map(term -> new TermMeter.Measured(
                                predicted(term.path("expected")), estimate(term.path("measured"))))
                        .toList(),
                outcome.path("streams")
                        .valueStream()
                        .map(stream -> estimate(stream.path("ergodicSe")))
                        .toList());
    }

    private static double[] powers(JsonNode expectation) {
        return expectation
                .path("powers")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    private static TermMeter.Predicted predicted(JsonNode term) {
        return new TermMeter.Predicted(
                term.path("user").asInt(),
                Term.valueOf(term.path("term").asText()),
                term.path("stream").asInt(),
                term.path("closedForm").asDouble());
    }

    /** Only the value and the interval were kept. */
    private static Estimate estimate(JsonNode figure) {
        JsonNode ends = figure.path("ci95");
        Interval interval = ends.isObject()
                ? new Interval(ends.path("low").asDouble(), ends.path("high").asDouble())
                : null;
        return new Estimate(figure.path("value").asDouble(), Double.NaN, Double.NaN, interval);
    }

    private static JsonNode json(DataInput in) throws IOException {
        return new ObjectMapper().readTree(Format1Fields.readBytes(in));
    }
}
