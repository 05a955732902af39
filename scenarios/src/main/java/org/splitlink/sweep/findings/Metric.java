package org.splitlink.sweep.findings;

import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.sweep.Outcome;
import org.splitlink.sweep.Outcome.Done;

/** A figure that a sweep has for each point and drop. */
public enum Metric {
    SUM_BOUND_SE("Sum SE, bound", done -> done.sum().boundSe()),
    SUM_MEASURED_SE("Sum SE, measured", done -> done.sum().measuredSe()),
    SUM_DELIVERED_SE("Sum SE, delivered", done -> done.sum().deliveredSe()),
    MIN_USER_BOUND_SE("Least user SE, bound", done -> least(done, Outcome.UserFigures::boundSe)),
    MIN_USER_DELIVERED_SE("Least user SE, delivered", done -> least(done, Outcome.UserFigures::deliveredSe)),
    COMMON_SHARE("Common stream's share of the power", Done::commonShare);

    private interface Figure<T> {
        @Nullable
        Double of(T source);
    }

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
    private final Figure<Done> figure;

    Metric(String title, Figure<Done> figure) {
        this.title = title;
        this.figure = figure;
    }

    String title() {
        return title;
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The title with its unit. */
    String axisLabel() {
        return this == COMMON_SHARE ? title : title + " (bit/s/Hz)";
    }

    /** Null where the point failed or is not done, or the figure does not apply. */
    @Nullable
    Double of(@Nullable Outcome outcome) {
        return outcome instanceof Done done ? figure.of(done) : null;
    }

    private static @Nullable Double least(Done done, Figure<Outcome.UserFigures> figure) {
        return done.users().stream()
                .map(figure::of)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
