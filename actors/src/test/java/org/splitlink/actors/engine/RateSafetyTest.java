package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.User;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

/**
 * Rates chosen without feedback must hold in random cells, hardened or not, with every receiver. CI runs the first
 * cells, and -Dsplitlink.long=true runs 300 and prints their figures.
 */
class RateSafetyTest {
    private static final boolean LONG = Boolean.getBoolean("splitlink.long");
    private static final int FIRST = Integer.getInteger("splitlink.firstCell", 0);
    private static final int CELLS = Integer.getInteger("splitlink.cells", LONG ? 300 : 12);
    private static final int FRAMES = 50;
    private static final List<Link.Receiver> RECEIVERS = Stream.of(
                    System.getProperty("splitlink.receivers", "MEAN_GAIN,TRACKING,DOWNLINK_PILOTS,KNOWN_GAIN")
                            .split(",", -1))
            .map(Link.Receiver::valueOf)
            .toList();

    @Test
    void fewFramesFailAndNoReceiverFallsBehindTheMeanGain() {
        Map<Link.Receiver, List<Double>> blers = new EnumMap<>(Link.Receiver.class);
        Map<Link.Receiver, DoubleSummaryStatistics> ratios = new EnumMap<>(Link.Receiver.class);
        for (int seed = FIRST; seed < FIRST + CELLS; seed++) {
            Map<Link.Receiver, Double> delivered = new EnumMap<>(Link.Receiver.class);
            for (Link.Receiver receiver : RECEIVERS) {
                Scenario cell = cell(seed, receiver);
                SpanResult result = Simulation.of(cell).threads(1).run().total();
                delivered.put(receiver, result.sum().deliveredSe());
                List<Double> own = blers.computeIfAbsent(receiver, key -> new ArrayList<>());
                result.users().stream().flatMap(RateSafetyTest::decodings).forEach(each -> own.add(each.bler()));
                if (LONG) {
                    System.out.println(describe(cell, result));
                }
            }
            double baseline = Objects.requireNonNullElse(delivered.remove(Link.Receiver.MEAN_GAIN), 0.0);
            if (baseline > 0) {
                delivered.forEach(
                        (receiver, se) -> ratios.computeIfAbsent(receiver, key -> new DoubleSummaryStatistics())
                                .accept(se / baseline));
            }
        }

        assertThat(blers).hasSameSizeAs(RECEIVERS).allSatisfy((receiver, own) -> {
            DoubleSummaryStatistics all = own.stream().mapToDouble(bler -> bler).summaryStatistics();
            double reliable = own.stream().filter(bler -> bler <= 0.1).count() / (double) own.size();
            if (LONG) {
                System.out.println(receiver + ": BLERs " + all + ", share within 10% " + reliable + ", over mean-gain "
                        + ratios.get(receiver));
            }
            assertThat(all.getCount()).isGreaterThan(CELLS);
            assertThat(all.getMax()).isLessThanOrEqualTo(0.25);
            assertThat(reliable).isGreaterThanOrEqualTo(0.95);
        });
        assertThat(ratios).allSatisfy((receiver, ratio) -> {
            assertThat(ratio.getAverage()).isGreaterThan(1);
            // Pilots can take most of a short block.
            if (receiver != Link.Receiver.DOWNLINK_PILOTS) {
                assertThat(ratio.getMin()).isGreaterThanOrEqualTo(0.9);
            }
        });
    }

    /** Long frames get short blocks, which keeps the test cheap and is the harder case for a receiver that estimates. */
    private static Scenario cell(int seed, Link.Receiver receiver) {
        SplittableRandom random = new SplittableRandom(seed);
        int antennas = logUniform(random, 1, 64);
        int frameBlocks = logUniform(random, 10, 2000);
        int dataSamples = logUniform(random, 4, Math.min(190, Math.max(8, 4000 / frameBlocks)));
        int pilots = random.nextInt(1, 3);
        List<User> users = new ArrayList<>();
        for (int k = 0, count = random.nextInt(1, 7); k < count; k++) {
            List<Double> anglesDeg =
                    random.doubles(random.nextInt(1, 7), -60, 60).boxed().toList();
            users.add(User.ofOneSite(
                    "ue" + k, k % pilots, Setups.clustered(random.nextDouble(-120, -100), anglesDeg), null));
        }
        String allocation = List.of("ila-wf", "equal", "max-min").get(random.nextInt(3));
        Setup setup = Setups.of(
                antennas,
                Setups.coherence(dataSamples + 10, 10),
                Setups.power(random.nextDouble(10, 40), 20, -94),
                Math.max(0, random.nextDouble(-4, 20)),
                users,
                ReferenceCell.scheme(true, allocation, random.nextBoolean() ? "mean-gain" : "data-aided"));
        setup = Edits.with(
                setup, "link", Setups.DEFAULT_LINK, "link.frameBlocks", frameBlocks, "link.receiver", receiver);
        if (receiver == Link.Receiver.DOWNLINK_PILOTS) {
            // A block that the pilots could fill grows just enough for the design to be accepted.
            setup = Edits.with(setup, "coherence.samples", 10 + Math.max(dataSamples, users.size() + 3));
        }
        return new Scenario(seed, (long) FRAMES * frameBlocks, setup, List.of());
    }

    private static int logUniform(SplittableRandom random, int least, int most) {
        return (int) (least * StrictMath.pow((most + 1.0) / least, random.nextDouble()));
    }

    private static Stream<ReceptionResult.Decoding> decodings(UserResult user) {
        return Stream.of(user.commonStream().decoding(), user.privateStream().decoding())
                .filter(decoding -> decoding != null && !decoding.tooWeak());
    }

    private static String describe(Scenario cell, SpanResult result) {
        Setup setup = cell.setup();
        return String.format(
                Locale.ROOT,
                "cell %d %s: M %d, frames of %d x %d, %s SIC, %.3f of %.3f; BLERs %s",
                cell.seed(),
                setup.link().receiver(),
                setup.array().antennas(),
                setup.link().frameBlocks(),
                setup.coherence().dataSamples(),
                setup.scheme().sic(),
                result.sum().deliveredSe(),
                result.sum().boundSe(),
                result.users().stream()
                        .map(user -> decodings(user)
                                .map(each -> String.format(
                                        Locale.ROOT, "%.2f (%s %.3f)", each.bler(), each.modulation(), each.codeRate()))
                                .toList())
                        .toList());
    }
}
