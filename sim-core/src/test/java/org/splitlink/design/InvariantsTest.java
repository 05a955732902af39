package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.PaperCell;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Matrices;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RowBasis;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.Grouping;
import org.splitlink.network.User;
import org.splitlink.network.settings.Power;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Seeded property tests over random cells, the singular ones included. */
class InvariantsTest {
    private static final List<String> OPTIMISING = List.of("equal", "ila-wf", "sum-se", "max-min", "proportional-fair");

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String estimatorFor(String precoder, Random random) {
        String estimator = pick(Rules.estimators(), random);
        return precoder.equals("optimal-bilinear") && estimator.equals("gaussian-error") ? "mmse" : estimator;
    }

    private static SpanResult bounds(Setup setup) {
        return SpanResult.of(Setups.design(setup));
    }

    private static Setup randomSetup(Random random, boolean absurd) {
        int antennas = pick(List.of(1, 2, 5, 12), random);
        int count = 1 + random.nextInt(6);
        String precoder = pick(
                Rules.precoders().stream().filter(name -> !name.equals("wmmse")).toList(), random);
        int pilots = precoder.equals("optimal-bilinear") ? 1 : 1 + random.nextInt(3);
        List<User> users = random.nextInt(3) == 0
                ? Layouts.imported(count, pilots, antennas, random)
                : Layouts.clustered(count, pilots, random.nextBoolean(), random);
        switch (random.nextInt(absurd ? 4 : 6)) {
            case 0 ->
                users.add(User.ofOneSite(
                        "twin", users.get(0).pilot(), users.get(0).fading(), null));
            case 1 -> users.add(Layouts.imported("silent", 0, new Matrix(antennas, antennas, true)));
            case 2 -> users.add(Setups.user("odd", 0, absurd ? -300 * random.nextDouble() : -140, 90.0));
            default -> {}
        }
        Scheme scheme = Setups.scheme(
                estimatorFor(precoder, random), precoder, pick(OPTIMISING, random), pick(Rules.cancellers(), random));
        scheme = Setups.withSampling(scheme, pick(List.of(Scheme.Normalisation.values()), random), 100);
        if (precoder.equals("zf") && users.size() >= antennas) {
            scheme = Setups.withSampling(scheme, Scheme.Normalisation.PER_BLOCK, 100);
        }
        scheme = random.nextInt(4) == 0 ? Setups.withWeights(scheme, new Scheme.EqualWeights()) : scheme;
        double range = absurd ? 600 : 60;
        Power power = Setups.power(
                20 + range * (random.nextDouble() - 0.5),
                20 + range * (random.nextDouble() - 0.5),
                -94 + (range - 60) * (random.nextDouble() - 0.5));
        return Setups.of(
                antennas,
                Setups.coherence(pick(List.of(6, 200), random), 4),
                power,
                pick(List.of(0.0, 1.0, 10.0, 90.0), random),
                users,
                scheme);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyDesignIsFiniteConsistentAndWithinBudget(boolean absurd) {
        for (int seed = 0; seed < Integer.getInteger("splitlink.cells", 250); seed++) {
            Setup setup = randomSetup(new Random(RandomSource.mix(seed)), absurd);
            String label = "seed " + seed + ", " + setup.power() + ", " + setup.scheme();
            Design design = Setups.design(setup);
            SpanResult result = SpanResult.of(design);
            assertConsistent(design, result, label);
            Samples samples = Samples.of(design, 0, 16);
            for (int block = 0; block < 16; block++) {
                assertThat(Samples.power(samples.gains(), block)).as(label).isFinite();
            }
            SpanResult unsplit = bounds(setup.withScheme(Setups.withSplitting(setup.scheme(), false)));
            String allocation = setup.scheme().allocation();
            assertThat(unsplit.design().commonShare()).as(label).isZero();
            assertThat(result.sum().boundSeWithoutSplitting())
                    .as(label)
                    .isEqualTo(unsplit.sum().boundSe());
            assertThat(Measures.of(allocation, result))
                    .as(label)
                    .isGreaterThanOrEqualTo(Measures.of(allocation, unsplit));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void wmmseIsFiniteAndUsesTheBudgetOfEveryBlock(boolean absurd) {
        for (int seed = 0; seed < Integer.getInteger("splitlink.cells", 250) / 8; seed++) {
            Setup setup = Edits.with(
                    randomSetup(new Random(RandomSource.mix(seed)), absurd),
                    "scheme.precoder",
                    "wmmse",
                    "scheme.bound",
                    Scheme.Bound.ERGODIC,
                    "scheme.momentBlocks",
                    32,
                    "scheme.sic",
                    "mean-gain",
                    "scheme.noma",
                    seed % 3 == 0 ? Grouping.PILOT : null);
            String label = "seed " + seed + ", " + setup.power() + ", " + setup.scheme();
            Design design = Setups.design(setup);
            assertThat(Measures.totalShare(SpanResult.of(design))).as(label).isBetween(1 - 1e-5, 1 + 1e-12);
            assertThat(design.rates().sum()).as(label).isFinite().isNotNegative();
            Setup unsplit = setup.withScheme(Setups.withSplitting(setup.scheme(), false));
            assertThat(design.sumSeWithoutSplitting())
                    .as(label)
                    .isEqualTo(Setups.design(unsplit).rates().sum());
        }
    }

    private static void assertConsistent(Design design, SpanResult result, String label) {
        assertThat(Measures.totalShare(result)).as(label).isBetween(0.0, 1 + 1e-12);
        assertThat(result.design().commonWeights()).as(label).allMatch(weight -> Math.abs(weight) <= 1);
        double common = result.users().stream()
                .mapToDouble(user -> user.commonStream().boundSe())
                .min()
                .orElseThrow();
        double least = Measures.of("max-min", result);
        double portions = 0;
        double totals = 0;
        for (int k = 0; k < result.users().size(); k++) {
            UserResult user = result.users().get(k);
            double[] figures = {
                design.power(k),
                new PaperCell(design).commonSinr(k),
                new PaperCell(design).privateSinr(k),
                new PaperCell(design).commonSinrVariance(k),
                new PaperCell(design).privateSinrVariance(k),
                user.commonPortionSe(),
                new PaperCell(design).estimationError(k)
            };
            assertThat(figures)
                    .as(label)
                    .matches(values -> Arrays.stream(values).allMatch(x -> x >= 0 && Double.isFinite(x)));
            assertThat(user.snrDb()).as(label).isFinite();
            if (user.commonPortionSe() > 0) {
                assertThat(user.boundSe()).as(label).isCloseTo(least, withinPercentage(1e-10));
            }
            if (new PaperCell(design).exact()) {
                // Cauchy–Schwarz: no unit-power precoder has a mean gain above the channel's own power.
                double signal = new PaperCell(design).secondMoment(k, k) - new PaperCell(design).variance(k, k);
                assertThat(signal).as(label).isLessThanOrEqualTo((1 + 1e-4) * new PaperCell(design).channelPower(k));
            }
            portions += user.commonPortionSe();
            totals += user.boundSe();
        }
        assertThat(portions).as(label).isCloseTo(common, within(1e-12 * common));
        assertThat(totals).as(label).isCloseTo(result.sum().boundSe(), within(1e-12 * totals));
    }

    private static Setup closedForm(List<User> users, Power power, Random random) {
        String precoder = pick(List.of("mr", "optimal-bilinear"), random);
        Scheme scheme = Setups.halfCommon(
                estimatorFor(precoder, random), precoder, pick(Rules.cancellers(), random), users.size());
        return Setups.of(6, Setups.coherence(200, 10), power, 10, users, scheme);
    }

    @Test
    void boundsDependOnNeitherTheBasisNorTheOrderOfUsersNorTheUnitOfPower() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(RandomSource.mix(seed));
            List<User> users = Layouts.clustered(4, 1, random.nextBoolean(), random);
            Setup setup = closedForm(users, Setups.power(30, 20, -94), random);
            Design design = Setups.design(setup);
            // Element-wise MMSE is the one rule that is tied to the antennas.
            Matrix rotation = setup.scheme().estimator().equals("ew-mmse")
                    ? Matrix.identity(6)
                    : RowBasis.of(Matrices.random(6, 6, true, random), 0);
            List<User> changed = new ArrayList<>();
            for (int k = 3; k >= 0; k--) {
                Matrix rotated = rotation.times(
                                design.channels().site(0).covariances().atAntennas(k))
                        .times(rotation.adjoint());
                changed.add(Layouts.imported("ue" + k, 5, rotated.scaled(Math.pow(10, -9.4))));
            }
            Design other = Setups.design(
                    Setups.of(6, setup.coherence(), Setups.power(47, 37, -77), 10, changed, setup.scheme()));
            for (int k = 0; k < 4; k++) {
                assertThat(new PaperCell(other).privateSinr(3 - k))
                        .as("seed %d", seed)
                        .isCloseTo(new PaperCell(design).privateSinr(k), withinPercentage(1e-4));
                assertThat(new PaperCell(other).commonSinr(3 - k))
                        .as("seed %d", seed)
                        .isCloseTo(new PaperCell(design).commonSinr(k), withinPercentage(1e-4));
            }
        }
    }

    @Test
    void morePowerNeverLowersASinrAndMmseHasTheLeastError() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(RandomSource.mix(seed));
            List<User> users = Layouts.imported(4, 2, 6, random);
            Scheme scheme = Setups.withWeights(
                    Setups.halfCommon("mmse", "mr", pick(Rules.cancellers(), random), 4), new Scheme.EqualWeights());
            Design weak = Setups.design(Setups.of(6, 20, users, scheme));
            Design strong = Setups.design(Setups.of(6, 21, users, scheme));
            Design cruder = Setups.design(Setups.of(
                    6, 20, users, Setups.scheme(pick(List.of("ls", "ew-mmse"), random), "mr", "equal", "mean-gain")));
            for (int k = 0; k < 4; k++) {
                assertThat(new PaperCell(strong).privateSinr(k)).isGreaterThan(new PaperCell(weak).privateSinr(k));
                assertThat(new PaperCell(strong).commonSinr(k)).isGreaterThan(new PaperCell(weak).commonSinr(k));
                assertThat(new PaperCell(weak).estimationError(k)).isLessThan(new PaperCell(cruder).estimationError(k));
            }
        }
    }
}
