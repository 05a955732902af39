package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.precoding.Directions;
import org.splitlink.design.precoding.MaximumRatioPrecoder;
import org.splitlink.design.precoding.Precoder;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.User;
import org.splitlink.network.settings.Power;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.UnsupportedSetupException;

class DesignerTest {
    private static final List<User> USERS = Layouts.clustered(3, 1, true, new Random(1));

    private static SpanResult bounds(Designer designer, Setup setup, long seed) {
        return SpanResult.of(designer.design(setup, Rules.of(setup.scheme()), seed));
    }

    private static Setup fixed(boolean splitting, double common, Double... privates) {
        Scheme scheme = Setups.withShares(Setups.scheme(), common, List.of(privates));
        scheme = Edits.with(scheme, "rateSplitting", splitting, "sic", "data-aided", "momentBlocks", 100);
        return Setups.of(8, 30, USERS, scheme);
    }

    /** Each step changes one setting, which is when a remembered part could wrongly be kept. */
    @Test
    void aDesignDoesNotDependOnThoseBeforeIt() {
        Random random = new Random(2);
        Designer designer = new Designer();
        int[] c = new int[13];
        for (int step = 0; step < 200; step++) {
            c[random.nextInt(c.length)] ^= 1;
            Scheme scheme = Setups.withSampling(
                    Setups.scheme(c[0] == 0 ? "mmse" : "ls", c[1] == 0 ? "mr" : "rzf", "equal", "mean-gain"),
                    c[2] == 0 ? Scheme.Normalisation.AVERAGE : Scheme.Normalisation.PER_BLOCK,
                    64 + c[3]);
            List<User> users = List.of(USERS.get(0), Setups.user("ue" + (1 + c[4]), c[5], -110 - c[6], 5.0));
            Setup setup = Setups.of(
                    4 + c[7],
                    Setups.coherence(200, 10),
                    Setups.power(20 + c[8], 20 + c[9], -94 + c[10]),
                    10 + c[11],
                    users,
                    scheme);
            assertThat(bounds(designer, setup, c[12])).isEqualTo(bounds(new Designer(), setup, c[12]));
        }
    }

    @Test
    void aChangeOfPowerOrAllocationKeepsTheMoments() {
        AtomicInteger preparations = new AtomicInteger();
        Precoder counting = new Precoder() {
            @Override
            public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
                preparations.incrementAndGet();
                return new MaximumRatioPrecoder().directions(estimation, served, powerPerUser);
            }

            @Override
            public boolean dependsOnPower() {
                return false;
            }
        };
        Designer designer = new Designer();
        double downlinkDbm = 0;
        for (String allocation : List.of("equal", "ila-wf", "max-min")) {
            Scheme scheme = Setups.scheme("mmse", "mr", allocation, "mean-gain");
            designer.design(
                    Setups.of(8, downlinkDbm, USERS, scheme), Rules.of(scheme).withPrecoder(counting), 1);
            downlinkDbm += 10;
        }
        assertThat(preparations).hasValue(1);
    }

    @Test
    void fixedSharesAreScaledUpWithoutSplitting() {
        SpanResult result = bounds(new Designer(), fixed(false, 0.5, 0.125, 0.125, 0.0), 1);
        assertThat(result.design().privateShares()).containsExactly(0.375, 0.375, 0.0);
        assertThat(result.users().get(2).boundSe()).isZero();
        assertThat(bounds(new Designer(), fixed(true, 0.5, 0.125, 0.125, 0.0), 1)
                        .sum()
                        .boundSeWithoutSplitting())
                .isEqualTo(result.sum().boundSe());
        assertThat(bounds(new Designer(), fixed(false, 0.75, 0.0, 0.0, 0.0), 1)
                        .design()
                        .privateShares())
                .containsExactly(0.25, 0.25, 0.25);
        assertThat(bounds(new Designer(), fixed(true, 0, 0.0, 0.0, 0.0), 1)
                        .sum()
                        .boundSe())
                .isZero();
    }

    @Test
    void aCommonStreamWithNoPowerIsNotCancelled() {
        SpanResult.Sum sum =
                bounds(new Designer(), fixed(true, 0, 0.5, 0.25, 0.25), 1).sum();
        assertThat(sum.boundSe()).isEqualTo(sum.boundSeWithoutSplitting());
    }

    @Test
    void settingsThatMakeNoSenseAreRefusedByTheirKeys() {
        List<User> threePilots = Layouts.clustered(3, 3, true, new Random(1));
        Power power = Setups.power(20, 20, -94);
        Scheme plain = Setups.scheme();
        Rules.of(plain).refuseConflicts(Setups.of(8, 20, threePilots, plain));
        assertRefused(
                Setups.of(8, Setups.coherence(200, 2), power, 10, threePilots, plain), "coherence.pilot_samples (2)");
        assertRefused(
                Setups.of(8, 20, threePilots, Setups.scheme("mmse", "optimal-bilinear", "equal", "mean-gain")),
                "scheme.precoder");
        assertRefused(
                Setups.of(
                        8,
                        Setups.coherence(3, 2),
                        power,
                        10,
                        USERS,
                        Setups.scheme("mmse", "mr", "equal", "data-aided")),
                "scheme.sic");
        assertRefused(
                Setups.of(8, 20, USERS, Setups.withWeights(plain, new Scheme.ListedWeights(List.of(1.0)))),
                "scheme.common_weights");
        assertRefused(
                Setups.of(8, 20, USERS, Setups.withWeights(plain, new Scheme.ListedWeights(List.of(0.0, 0.0, 0.0)))),
                "scheme.common_weights");
        assertRefused(Setups.of(8, 20, USERS, Setups.scheme("best", "mr", "equal", "mean-gain")), "scheme.estimator");
    }

    private static void assertRefused(Setup setup, String key) {
        assertThatThrownBy(() -> Rules.of(setup.scheme()).refuseConflicts(setup))
                .hasMessageContaining(key);
        assertThatThrownBy(() -> Setups.design(setup)).isInstanceOf(UnsupportedSetupException.class);
    }

    @Test
    void sharesBeyondTheBudgetAreRefused() {
        assertThatThrownBy(() -> Setups.design(fixed(true, 0.5, 0.5, 0.5, 0.5)))
                .isInstanceOf(UnsupportedSetupException.class)
                .hasMessageContaining("at most 1");
    }
}
