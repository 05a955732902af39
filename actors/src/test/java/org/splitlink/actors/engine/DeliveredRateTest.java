package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scheme;

/** What real decoding delivers. With -Dsplitlink.long=true the runs have their full length, and print their figures. */
class DeliveredRateTest {
    private static final boolean LONG = Boolean.getBoolean("splitlink.long");
    private static final long BLOCKS = LONG ? 10_000 : 2_000;
    private static final Link OPEN_LOOP = ReferenceCell.link(Link.Receiver.MEAN_GAIN, false);
    private static final ReferenceCell HOTSPOT = ReferenceCell.named("hotspot, 4 users, 30 dBm");

    static Stream<ReferenceCell> layouts() {
        return ReferenceCell.all();
    }

    static Stream<ReferenceCell> trackedLayouts() {
        return ReferenceCell.all().limit(LONG ? Long.MAX_VALUE : 1);
    }

    static Stream<ReferenceCell> hotspots() {
        return trackedLayouts().filter(layout -> layout.name().startsWith("hotspot"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void mostOfTheBoundIsDelivered(ReferenceCell layout) {
        SpanResult waterFilled = layout.run(ReferenceCell.scheme(true, "ila-wf", "mean-gain"), OPEN_LOOP, BLOCKS);
        SpanResult equal = layout.run(ReferenceCell.scheme(true, "equal", "mean-gain"), OPEN_LOOP, BLOCKS);

        print("%s: ila-wf %s; equal %s", layout, describe(waterFilled), describe(equal));
        assertThat(share(waterFilled)).isBetween(0.70, 1.0);
        assertThat(share(equal)).isBetween(0.62, 1.0);
    }

    @Test
    void dataAidedSicDeliversMoreThanThePapersDesignCanPromise() {
        SpanResult result = HOTSPOT.run(ReferenceCell.scheme(true, "sum-se", "data-aided"), OPEN_LOOP, BLOCKS);

        print("%s: sum-se with data-aided SIC %s", HOTSPOT, describe(result));
        assertThat(result.sum().deliveredSe())
                .isGreaterThan(HOTSPOT.bestKnown().required("sum_se").asDouble());
    }

    @Test
    void splittingDeliversTheWeakestUserHalfAsMuchAgain() {
        double without = weakest(ReferenceCell.scheme(false, "max-min", "mean-gain"));
        double meanGain = weakest(ReferenceCell.scheme(true, "max-min", "mean-gain"));
        double dataAided = weakest(ReferenceCell.scheme(true, "max-min", "data-aided"));

        print("%s: weakest user %.3f unsplit, %.3f mean-gain, %.3f data-aided", HOTSPOT, without, meanGain, dataAided);
        assertThat(without).isPositive();
        assertThat(Math.min(meanGain, dataAided)).isGreaterThanOrEqualTo(1.5 * without);
    }

    @ParameterizedTest
    @MethodSource("trackedLayouts")
    void trackingDeliversMoreWithEitherSic(ReferenceCell layout) {
        for (String sic : List.of("mean-gain", "data-aided")) {
            Scheme scheme = ReferenceCell.scheme(true, "ila-wf", sic);
            SpanResult trusting = layout.run(scheme, OPEN_LOOP, BLOCKS);
            SpanResult tracking = layout.run(scheme, ReferenceCell.link(Link.Receiver.TRACKING, false), BLOCKS);

            print("%s: %s SIC %s; tracking %s", layout, sic, describe(trusting), describe(tracking));
            assertThat(share(tracking)).isGreaterThan(share(trusting));
        }
    }

    @ParameterizedTest
    @MethodSource("hotspots")
    void feedbackSettlesNearItsTargetAndDeliversMostOfTheBound(ReferenceCell layout) {
        Link link = ReferenceCell.link(Link.Receiver.MEAN_GAIN, true);
        double target = link.feedback().targetBler();

        SpanResult result =
                layout.run(ReferenceCell.scheme(true, "ila-wf", "mean-gain"), link, LONG ? 100_000 : 30_000);

        List<Double> privateBlers = result.users().stream()
                .map(user -> user.privateStream().decoding())
                .filter(Objects::nonNull)
                .map(decoding -> decoding.bler())
                .toList();
        print("%s: with feedback %s; private BLERs %s", layout, describe(result), privateBlers);
        assertThat(share(result)).isGreaterThanOrEqualTo(0.78);
        assertThat(privateBlers).isNotEmpty().allMatch(bler -> bler >= target / 2 && bler <= target * 2);
    }

    private static double weakest(Scheme scheme) {
        return HOTSPOT.run(scheme, OPEN_LOOP, BLOCKS).users().stream()
                .mapToDouble(UserResult::deliveredSe)
                .min()
                .orElseThrow();
    }

    private static double share(SpanResult result) {
        return result.sum().deliveredSe() / result.sum().boundSe();
    }

    private static String describe(SpanResult result) {
        SpanResult.Sum sum = result.sum();
        return String.format(
                Locale.ROOT, "%.3f of %.3f (%.1f%%)", sum.deliveredSe(), sum.boundSe(), 100 * share(result));
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
    private static void print(String format, Object... figures) {
        if (LONG) {
            System.out.println(String.format(Locale.ROOT, format, figures));
        }
    }
}
