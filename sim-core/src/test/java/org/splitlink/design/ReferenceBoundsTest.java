package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.PaperCell;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;

class ReferenceBoundsTest {
    private static double largestRelativeError;

    @AfterAll
    static void printTheLargestError() {
        System.out.printf(Locale.ROOT, "bounds.json: off by at most %.1e of a value%n", largestRelativeError);
    }

    @TestFactory
    List<DynamicTest> closedFormsMatchTheIndependentStatement() {
        List<DynamicTest> tests = new ArrayList<>();
        for (JsonNode reference : Setups.reference("bounds.json")) {
            tests.add(DynamicTest.dynamicTest(reference.get("name").asText(), () -> compare(reference)));
        }
        assertThat(tests).hasSize(12);
        return tests;
    }

    private static void compare(JsonNode reference) {
        Design design = Setups.design(Setups.of(reference.get("scenario")));
        JsonNode expected = reference.get("expected");
        PaperCell moments = new PaperCell(design);
        int users = design.channels().site(0).users();
        assertThat(moments.exact()).isTrue();
        for (int k = 0; k < users; k++) {
            if (expected.has("estimate_power")) {
                matches(moments.estimatePower(k), expected.get("estimate_power").get(k));
            }
            for (int i = 0; i < users; i++) {
                matches(
                        moments.secondMoment(k, i),
                        expected.get("second_moment").get(k).get(i));
            }
            matches(
                    moments.secondMoment(k, users) - moments.variance(k, users),
                    expected.get("common_signal").get(k));
            matches(moments.variance(k, users), expected.get("common_variance").get(k));
            matches(
                    new PaperCell(design).commonSinr(k),
                    expected.get("common_sinr").get(k));
            matches(
                    new PaperCell(design).privateSinr(k),
                    expected.get("private_sinr").get(k));
            assertThat(new PaperCell(design).privateSinrVariance(k)).isZero();
        }
        matches(SpanResult.of(design).sum().boundSe(), expected.get("sum_se"));
    }

    private static void matches(double actual, JsonNode expected) {
        assertThat(actual).isCloseTo(expected.asDouble(), within(1e-6 * expected.asDouble()));
        if (actual != expected.asDouble()) {
            largestRelativeError = Math.max(largestRelativeError, Math.abs(actual / expected.asDouble() - 1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mr", "rzf", "mmse"})
    void sampledBoundsMatchTheTextbook(String precoder) {
        JsonNode reference = Setups.reference("textbook.json");
        ((ObjectNode) reference.at("/scenario/scheme")).put("precoder", precoder);
        Design design = Setups.design(Setups.of(reference.get("scenario")));
        assertThat(new PaperCell(design).exact()).isFalse();
        List<UserResult> users = SpanResult.of(design).users();
        double largest = 0;
        for (int k = 0; k < users.size(); k++) {
            double expected = reference.get("private_se").get(precoder).get(k).asDouble();
            largest = Math.max(largest, Math.abs(users.get(k).boundSe() - expected));
        }
        System.out.printf(Locale.ROOT, "textbook, %s, bound: off by at most %.4f bit/s/Hz%n", precoder, largest);
        assertThat(largest).isLessThanOrEqualTo(0.03);
    }
}
