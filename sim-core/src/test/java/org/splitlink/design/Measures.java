package org.splitlink.design;

import java.util.Arrays;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;

/** What the allocations aim at, worked out from a result. */
final class Measures {
    private Measures() {}

    /** The least SE, the geometric mean of the SEs, or their sum. */
    static double of(String allocation, SpanResult result) {
        double[] totals =
                result.users().stream().mapToDouble(UserResult::boundSe).toArray();
        return switch (allocation) {
            case "max-min" -> Arrays.stream(totals).min().orElseThrow();
            case "proportional-fair" ->
                Math.exp(Arrays.stream(totals).map(Math::log).average().orElseThrow());
            default -> result.sum().boundSe();
        };
    }

    static double totalShare(SpanResult result) {
        return result.design().commonShare()
                + result.design().privateShares().stream().mapToDouble(x -> x).sum();
    }
}
