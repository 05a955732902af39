package org.splitlink.design.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;
import org.splitlink.design.bounds.StreamRates;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Grouping;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Setup;

class PortionsTest {
    private static StreamLayout crossing(int sites, int users, int pilots, Random random) {
        Setup setup = TestNetworks.grid(sites, users, 1, 4, pilots, Setups.scheme(), random);
        return StreamLayout.of(setup.network(), List.of(Grouping.CELL, Grouping.PILOT), null);
    }

    @Test
    void portionsOfCrossingStreamsAreThoseOfTheLinearProgrammes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            StreamLayout layout = crossing(2 + random.nextInt(4), 5 + random.nextInt(8), 2 + random.nextInt(4), random);
            double[] rates = random.doubles(layout.size(), 0, 2).toArray();
            StreamRates shared = new StreamRates(layout, rates);
            for (int stream = 0; stream < rates.length; stream++) {
                assertThat(RealArrays.min(shared.portions(stream))).isNotNegative();
                assertThat(RealArrays.sum(shared.portions(stream))).isCloseTo(rates[stream], within(1e-12));
            }
            assertThat(shared.totals()).containsExactly(fairTotals(layout, rates), within(1e-8));
        }
    }

    @Test
    void withWeightsACommonStreamGoesToItsHeaviestOwners() {
        Setup setup = TestNetworks.grid(1, 3, 1, 4, 1, Setups.scheme(), new Random(1));
        StreamRates rates = new StreamRates(setup.layout(), new double[] {0, 1, 2, 3}).weighted(new double[] {1, 2, 2});
        assertThat(rates.portions(3)).containsExactly(0, 2, 1);
    }

    /** Raises the users to one level, holds those who can get no more, and goes on with the others. */
    static double[] fairTotals(StreamLayout layout, double[] rates) {
        double[] floors = new double[layout.users()];
        Ids free = Ids.upTo(layout.users());
        while (!free.isEmpty()) {
            double level = highestLevel(layout, rates, floors, free);
            free.stream().forEach(user -> floors[user] = level - 1e-12);
            free = free.filter(user -> highestLevel(layout, rates, floors, Ids.of(user)) > level + 1e-9);
        }
        return floors;
    }

    /** The variables are the level, and then the portions by stream and owner. */
    static double highestLevel(StreamLayout layout, double[] rates, double[] floors, Ids raised) {
        int size = 1
                + layout.streams().stream()
                        .mapToInt(stream -> stream.owners().size())
                        .sum();
        double[][] byUser = new double[layout.users()][size];
        List<LinearConstraint> constraints = new ArrayList<>();
        int variable = 1;
        for (int stream = 0; stream < rates.length; stream++) {
            double[] parts = new double[size];
            for (int owner : layout.stream(stream).owners().toArray()) {
                parts[variable] = 1;
                byUser[owner][variable++] = 1;
            }
            constraints.add(new LinearConstraint(parts, Relationship.LEQ, rates[stream]));
        }
        for (int user = 0; user < floors.length; user++) {
            byUser[user][0] = raised.contains(user) ? -1 : 0;
            constraints.add(
                    new LinearConstraint(byUser[user], Relationship.GEQ, raised.contains(user) ? 0 : floors[user]));
        }
        LinearObjectiveFunction level = new LinearObjectiveFunction(Arrays.copyOf(new double[] {1}, size), 0);
        return new SimplexSolver()
                .optimize(
                        level,
                        new LinearConstraintSet(constraints),
                        GoalType.MAXIMIZE,
                        new NonNegativeConstraint(true),
                        PivotSelectionRule.BLAND)
                .getValue();
    }
}
