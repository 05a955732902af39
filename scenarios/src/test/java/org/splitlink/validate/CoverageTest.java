package org.splitlink.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.design.Designer;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.statistics.BlockSums;
import org.splitlink.measure.statistics.SinrMeter;
import org.splitlink.network.settings.Scenario;

/** How often the 95% intervals of the simulated link hold the exact SINR. */
class CoverageTest {
    private static final int RUNS = 2000;

    /** One user with uncorrelated antennas and next to no noise, whose SINR is as near M as MR gets. */
    private static final String ALONE = """
            scattering: {angular_spread_deg: 180}
            users: [{gain_db: -70, cluster_angles_deg: [0]}]
            scheme: {rate_splitting: false, allocation: equal}
            """;

    /** Three users on one pilot. The second has little power, and the third is lost in noise. */
    private static final String CONTAMINATED = """
            users:
              - {gain_db: -100, cluster_angles_deg: [-20, 3, 31]}
              - {gain_db: -103, cluster_angles_deg: [-12, 10, 40]}
              - {gain_db: %d, cluster_angles_deg: [-30, 0, 25]}
            scheme: {allocation: fixed, common_weights: equal, common_share: 0.6, private_shares: [0.3, 0.005, 0.09]}
            """;

    /** A scenario whose SINRs must reach from {@code weakestDb} or less to {@code strongestDb} or more. */
    record Cell(int antennas, String text, double weakestDb, double strongestDb) {
        static Cell alone(int antennas) {
            double limitDb = decibels(antennas);
            return new Cell(antennas, ALONE, limitDb, limitDb - 0.1);
        }

        static Cell contaminated(int antennas, int farGainDb) {
            return new Cell(antennas, CONTAMINATED.formatted(farGainDb), -40, -6);
        }

        Scenario scenario(int samples) {
            return ScenarioSource.parse(text, Path.of(""))
                    .withSetting("array.antennas=" + antennas)
                    .withSetting("coherence.samples=" + samples)
                    .withSetting("link.symbols=gaussian")
                    .load()
                    .scenario();
        }

        @Override
        public String toString() {
            return "M = " + antennas + (text.equals(ALONE) ? ", alone" : ", contaminated");
        }
    }

    static Stream<Cell> cells() {
        return Stream.of(
                Cell.alone(1),
                Cell.contaminated(1, -125),
                Cell.alone(4),
                Cell.contaminated(4, -128),
                Cell.alone(100),
                Cell.contaminated(100, -135));
    }

    @ParameterizedTest
    @MethodSource("cells")
    @EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
    void overSeeds(Cell cell) {
        Scenario scenario = cell.scenario(200);
        Designer designer = new Designer();
        List<ReceptionResult> exact = streams(Simulation.of(scenario).designer(designer), false);
        int[] covered = new int[exact.size()];
        for (int seed = 1; seed <= RUNS; seed++) {
            Simulation run = Simulation.of(new Scenario(seed, 1000, scenario.setup(), List.of()));
            List<ReceptionResult> measured = streams(run.designer(designer).threads(1), true);
            for (int i = 0; i < covered.length; i++) {
                covered[i] += measured.get(i)
                                .measured()
                                .sinrCi95()
                                .contains(exact.get(i).boundSinr())
                        ? 1
                        : 0;
            }
        }
        check(cell, exact, covered);
    }

    /** Blocks are independent, so stretches of one run stand in for seeds, and spare the start of each run. */
    @ParameterizedTest
    @MethodSource("cells")
    void overStretchesOfOneRun(Cell cell) {
        int blocks = cell.antennas() < 100 ? 500 : 100;
        Scenario scenario = cell.scenario(20).withBlocks((long) RUNS * blocks);
        List<ReceptionResult> exact = streams(Simulation.of(scenario), false);
        int[] covered = new int[exact.size()];
        SinrMeter[] meters =
                Stream.generate(SinrMeter::new).limit(covered.length).toArray(SinrMeter[]::new);
        Simulation.of(scenario)
                .observer((epoch, design, frame) -> {
                    for (int i = 0; i < covered.length; i++) {
                        BlockSums sums = frame.receptions().get(i);
                        for (int from = 0, to; from < frame.blocks(); from = to) {
                            to = (int) Math.min(frame.blocks(), from + blocks - meters[i].blocks());
                            meters[i].add(slice(sums, from, to));
                            if (meters[i].blocks() == blocks) {
                                covered[i] += meters[i]
                                                .estimate()
                                                .interval95()
                                                .contains(exact.get(i).boundSinr())
                                        ? 1
                                        : 0;
                                meters[i] = new SinrMeter();
                            }
                        }
                    }
                    return true;
                })
                .run();
        check(cell, exact, covered);
    }

    private static BlockSums slice(BlockSums sums, int from, int to) {
        return new BlockSums(
                Arrays.copyOfRange(sums.correlationReal(), from, to),
                Arrays.copyOfRange(sums.correlationImaginary(), from, to),
                Arrays.copyOfRange(sums.received(), from, to),
                Arrays.copyOfRange(sums.sent(), from, to));
    }

    /** Each user's common stream, then its private one. */
    private static List<ReceptionResult> streams(Simulation simulation, boolean simulate) {
        return (simulate ? simulation.run() : simulation.bounds())
                .total().users().stream()
                        .flatMap(user -> Stream.of(user.commonStream(), user.privateStream()))
                        .toList();
    }

    private static void check(Cell cell, List<ReceptionResult> exact, int[] covered) {
        List<Double> levels = new ArrayList<>();
        List<Double> percentages = new ArrayList<>();
        for (int i = 0; i < covered.length; i++) {
            if (exact.get(i).boundSinr() > 0) {
                double level = decibels(exact.get(i).boundSinr());
                double percentage = 100.0 * covered[i] / RUNS;
                System.out.printf(Locale.ROOT, "%s, SINR %.1f dB: %.2f%% covered%n", cell, level, percentage);
                levels.add(level);
                percentages.add(percentage);
            }
        }
        assertThat(levels).anyMatch(level -> level <= cell.weakestDb()).anyMatch(level -> level >= cell.strongestDb());
        assertThat(percentages).allMatch(percentage -> percentage >= 93 && percentage <= 97);
    }

    private static double decibels(double sinr) {
        return 10 * Math.log10(sinr);
    }
}
