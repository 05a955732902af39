package org.splitlink.sweep.findings;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.splitlink.sweep.Outcome;
import org.splitlink.sweep.Outcome.Done;

/** A figure that a sweep has for each point and drop. */
public enum Metric {
    SUM_BOUND_SE("Sum SE, bound"),
    SUM_MEASURED_SE("Sum SE, measured"),
    SUM_DELIVERED_SE("Sum SE, delivered"),
    MIN_USER_BOUND_SE("Least user SE, bound"),
    MIN_USER_DELIVERED_SE("Least user SE, delivered"),
    COMMON_SHARE("Common streams' share of the power"),
    BLER("BLER");

    private static final String LEAST = "min_user_";

    private final String title;

    Metric(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The title with its unit. */
    String axisLabel() {
        return isSe() ? title + " (bit/s/Hz)" : title;
    }

    boolean isSe() {
        return this != COMMON_SHARE && this != BLER;
    }

    /** Null where the point failed or is not done, or the figure does not apply. */
    @Nullable
    Double of(@Nullable Outcome outcome) {
        if (!(outcome instanceof Done done)) {
            return null;
        }
        return column().startsWith(LEAST)
                ? done.users()
                        .all(column().substring(LEAST.length()))
                        .boxed()
                        .min(Double::compare)
                        .orElse(null)
                : done.figure(column());
    }
}
