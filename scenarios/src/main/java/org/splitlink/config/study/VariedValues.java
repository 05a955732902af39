package org.splitlink.config.study;

import com.fasterxml.jackson.databind.node.DoubleNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Numerals;

/** The values under one key of {@code vary}: a list, or a range such as {@code {from: 0, to: 40, step: 5}}. */
final class VariedValues {
    private static final List<String> RANGE_KEYS = List.of("from", "to", "step");

    private VariedValues() {}

    static boolean isRange(Document value) {
        return value.isMapping()
                && RANGE_KEYS.stream().anyMatch(key -> value.get(key).isPresent());
    }

    static List<Document> of(Document values) {
        if (isRange(values)) {
            return range(values);
        }
        if (!values.isList() || values.items().isEmpty()) {
            throw values.mustBe("a list such as [0, 10, 20], or a range such as {from: 0, to: 40, step: 5}");
        }
        return values.items();
    }

    /** Steps are taken in decimal, so that 0.1 times 3 is 0.3 and the end is met exactly. */
    private static List<Document> range(Document range) {
        range.allowOnly(RANGE_KEYS);
        BigDecimal from = decimal(range.get("from"));
        BigDecimal span = decimal(range.get("to")).subtract(from);
        BigDecimal step = range.get("step").isNull() ? BigDecimal.ONE : decimal(range.get("step"));
        if (step.signum() == 0 || step.signum() * span.signum() < 0) {
            throw range.get("step").mustBe(span.signum() < 0 ? "negative, as the range falls" : "positive");
        }
        BigDecimal steps = span.divide(step, 0, RoundingMode.FLOOR);
        if (steps.compareTo(BigDecimal.valueOf(StudyLimits.POINTS)) >= 0) {
            throw range.error("has more than " + StudyLimits.POINTS + " values, the most points that a study can have");
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))))
                .map(value -> Document.of(DoubleNode.valueOf(value.doubleValue()), range.place()))
                .toList();
    }

    private static BigDecimal decimal(Document number) {
        return new BigDecimal(Numerals.format(number.asDouble()));
    }
}
