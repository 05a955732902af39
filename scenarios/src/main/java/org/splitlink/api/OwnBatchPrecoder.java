package org.splitlink.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.precoding.Directions;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.settings.Setup;

/** A caller's {@link BatchPrecoder} as one of the engine's. */
record OwnBatchPrecoder(BatchPrecoder rule, Map<String, Double> budgetsMw)
        implements org.splitlink.design.precoding.Precoder {

    @Override
    public OwnBatchPrecoder in(Setup setup) {
        Map<String, Double> budgets = new HashMap<>();
        for (int site = 0; site < setup.sites().size(); site++) {
            budgets.put(setup.sites().get(site).name(), setup.budgetMw(site));
        }
        return new OwnBatchPrecoder(rule, budgets);
    }

    @Override
    public boolean usesAllEstimates() {
        return true;
    }

    @Override
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        SiteStatistics site = estimation.site();
        double budget = Objects.requireNonNull(budgetsMw.get(site.key().site().name()));
        SiteContext context = new SiteContext(estimation, served, budget, powerPerUser);
        AtomicReference<double[]> factors = new AtomicReference<>();
        return () -> {
            BatchBuffer given = new BatchBuffer(site, site.users());
            BatchBuffer answer = new BatchBuffer(site, site.users());
            return (observations, estimates, beams) -> {
                rule.directions(given.filledFrom(estimates), context, answer.array(estimates.blocks()));
                answer.copyTo(
                        beams,
                        served,
                        factors.updateAndGet(known -> known == null ? factors(answer, served) : known),
                        user -> "the precoder's direction for "
                                + context.users().get(user) + " at " + context.site());
            };
        };
    }

    /**
     * Brings any scale within single precision. The first blocks behind the moments fix it for the whole design, and a
     * power of two changes no bit of the normalised precoder.
     */
    private static double[] factors(BatchBuffer answer, Ids served) {
        return served.stream()
                .mapToDouble(answer::largest)
                .map(largest ->
                        largest > 0 && Double.isFinite(largest) ? Math.scalb(1.0, -Math.getExponent(largest)) : 1)
                .toArray();
    }
}
