package org.splitlink.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;

/**
 * The figures of a run or of one epoch, under the names of result.json. What is null there is empty here. Immutable.
 * Its parts are classes and not records, so that a later version can add figures.
 */
public final class Span {
    private final SpanResult span;

    Span(SpanResult span) {
        this.span = span;
    }

    public long firstBlock() {
        return span.firstBlock();
    }

    public long blocks() {
        return span.blocks();
    }

    public Design design() {
        return new Design(span.design());
    }

    public List<User> users() {
        return span.users().stream().map(User::new).toList();
    }

    /** The private streams in the order of their users, then the common ones. */
    public List<SentStream> streams() {
        return span.streams().stream().map(SentStream::new).toList();
    }

    public Sum sum() {
        return new Sum(span.sum());
    }

    public Optional<Verdict> verdict() {
        return Optional.ofNullable(span.verdict()).map(verdict -> Verdict.valueOf(verdict.name()));
    }

    @Override
    public String toString() {
        return "Span[firstBlock=" + firstBlock() + ", blocks=" + blocks() + ", sum=" + sum() + ", verdict="
                + verdict().map(Verdict::name).orElse("none") + ", design=" + design() + ", users=" + users() + "]";
    }

    private static String shown(OptionalDouble figure) {
        return figure.isPresent() ? Double.toString(figure.getAsDouble()) : "none";
    }

    private static OptionalDouble figure(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Shares of the downlink power, and the common precoder's weights with the largest scaled to 1. */
    public static final class Design {
        private final SpanResult.PowerSplit split;

        private Design(SpanResult.PowerSplit split) {
            this.split = split;
        }

        public double commonShare() {
            return split.commonShare();
        }

        public List<Double> privateShares() {
            return List.copyOf(split.privateShares());
        }

        /** Empty where streams or sites have different ones. */
        public List<Double> commonWeights() {
            return List.copyOf(Objects.requireNonNullElse(split.commonWeights(), List.of()));
        }

        @Override
        public String toString() {
            return "Design[commonShare=" + commonShare() + ", privateShares=" + privateShares() + ", commonWeights="
                    + commonWeights() + "]";
        }
    }

    /** Sums over the streams. Each counts once, at the least of its receptions. */
    public static final class Sum {
        private final SpanResult.Sum sum;

        private Sum(SpanResult.Sum sum) {
            this.sum = sum;
        }

        public double boundSe() {
            return sum.boundSe();
        }

        /** The same allocation rule with no common stream. */
        public double boundSeWithoutSplitting() {
            return sum.boundSeWithoutSplitting();
        }

        public OptionalDouble measuredSe() {
            return figure(sum.measuredSe());
        }

        public OptionalDouble deliveredSe() {
            return figure(sum.deliveredSe());
        }

        @Override
        public String toString() {
            return "Sum[boundSe=" + boundSe() + ", boundSeWithoutSplitting=" + boundSeWithoutSplitting()
                    + ", measuredSe=" + shown(measuredSe()) + ", deliveredSe=" + shown(deliveredSe()) + "]";
        }
    }

    /** One user's figures. */
    public static final class User {
        private final UserResult user;

        private User(UserResult user) {
            this.user = user;
        }

        public String name() {
            return user.name();
        }

        /** Its private stream at the least of that stream's receptions, plus its portions of the common streams. */
        public double boundSe() {
            return user.boundSe();
        }

        /** Payload bits that arrived intact, per sample. */
        public OptionalDouble deliveredSe() {
            return figure(user.deliveredSe());
        }

        /** The first common stream that it decodes. */
        public Stream commonStream() {
            return new Stream(user.commonStream());
        }

        public Stream privateStream() {
            return new Stream(user.privateStream());
        }

        @Override
        public String toString() {
            return "User[name=" + name() + ", boundSe=" + boundSe() + ", deliveredSe=" + shown(deliveredSe())
                    + ", commonStream=" + commonStream() + ", privateStream=" + privateStream() + "]";
        }
    }

    /** One stream as one user receives it. Over several epochs only SEs have a mean, so the SINRs are empty. */
    public static final class Stream {
        private final ReceptionResult stream;

        Stream(ReceptionResult stream) {
            this.stream = stream;
        }

        /** The name of the user who receives it. */
        public String user() {
            return stream.user();
        }

        public OptionalDouble boundSinr() {
            return figure(stream.boundSinr());
        }

        public double boundSe() {
            return stream.boundSe();
        }

        public OptionalDouble measuredSinr() {
            ReceptionResult.Measured measured = stream.measured();
            return figure(measured == null ? null : measured.sinr());
        }

        public OptionalDouble measuredSe() {
            ReceptionResult.Measured measured = stream.measured();
            return figure(measured == null ? null : measured.se());
        }

        public Optional<Interval> measuredSeCi95() {
            return Optional.ofNullable(stream.measured())
                    .map(measured -> new Interval(
                            measured.seCi95().low(), measured.seCi95().high()))
                    .filter(interval -> Double.isFinite(interval.low() + interval.high()));
        }

        /** The share of first transmissions that this user failed to decode. */
        public OptionalDouble bler() {
            ReceptionResult.Decoding decoding = stream.decoding();
            return figure(decoding == null ? null : decoding.bler());
        }

        @Override
        public String toString() {
            return "Stream[boundSinr=" + shown(boundSinr()) + ", boundSe=" + boundSe() + ", measuredSinr="
                    + shown(measuredSinr()) + ", measuredSe=" + shown(measuredSe()) + ", measuredSeCi95="
                    + measuredSeCi95().map(Interval::toString).orElse("none") + ", bler=" + shown(bler()) + "]";
        }
    }

    /** A closed interval. */
    public record Interval(double low, double high) {}
}
