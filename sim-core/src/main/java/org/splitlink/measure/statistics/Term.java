package org.splitlink.measure.statistics;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.Design;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Reception;
import org.splitlink.network.Stream;

/**
 * A part of an SINR, with its prediction from the design and its measurement from the samples. A new term is one more
 * constant here. g is the gain of a stream at a user, ρ is the stream's power, and the noise power is 1.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum Term {
    /** E‖h‖² of the link to the user's cell. */
    CHANNEL_POWER(
            "channel power",
            Scope.USER,
            (design, user, none) -> design.channels().site(cell(design, user)).channelPower(user),
            new BlockMean((blocks, none) -> blocks.channelPower())),
    /** E|ℓᴴh|²/‖ℓ‖² for the ray ℓ of that link: the ray's power, and the scattering from its direction. */
    LINE_OF_SIGHT(
            "power along the line of sight",
            Scope.USER_WITH_RAY,
            (design, user, none) -> design.channels().site(cell(design, user)).powerAlongRay(user),
            new BlockMean((blocks, none) -> blocks.alongRay())),
    /** E‖h′ − h‖² of that link, from the pilot to the data. */
    AGING(
            "change by aging",
            Scope.USER_WHO_AGES,
            (design, user, none) -> design.channels().site(cell(design, user)).agingPower(user),
            new BlockMean((blocks, none) -> blocks.aging())),
    /** E‖h − ĥ‖² of that link, as the pilot saw it. */
    ESTIMATION_ERROR(
            "estimation error",
            Scope.USER,
            (design, user, none) -> design.estimation(cell(design, user)).errorPower(user),
            new BlockMean((blocks, none) -> blocks.estimationError())),
    /** |E g|/√ρ. */
    MEAN_GAIN(
            "%s mean gain",
            Scope.DECODED,
            (design, user, stream) -> Math.sqrt(meanPower(design, user, stream) / design.power(stream)),
            new OfGain(GainMeter::unitMean)),
    /** Var g/ρ. */
    GAIN_VARIANCE(
            "%s gain variance",
            Scope.DECODED,
            (design, user, stream) -> variance(design, user, stream) / design.power(stream),
            new OfGain(GainMeter::unitVariance)),
    SIGNAL("%s signal", Scope.DECODED, Term::meanPower, new OfGain(GainMeter::meanPower)),
    /** What a user who knows only the mean gain takes as noise. */
    SELF_INTERFERENCE("%s self-interference", Scope.DECODED, Term::variance, new OfGain(GainMeter::variance)),
    COHERENT_INTERFERENCE(
            "coherent interference from %s", Scope.UNDECODED, Term::meanPower, new OfGain(GainMeter::meanPower)),
    NONCOHERENT_INTERFERENCE(
            "non-coherent interference from %s", Scope.UNDECODED, Term::variance, new OfGain(GainMeter::variance)),
    /** Σ E|g|² of the undecoded streams whose owners are all in the user's cell. */
    INTRA_CELL_INTERFERENCE(
            "intra-cell interference",
            Scope.USER_AMONG_SITES,
            (design, user, none) -> power(design, user, interferers(design, user, true)),
            new BlockMean((blocks, none) -> blocks.power(interferers(blocks.design(), blocks.user(), true)))),
    /** Σ E|g|² of the other undecoded streams. */
    INTER_CELL_INTERFERENCE(
            "inter-cell interference",
            Scope.USER_AMONG_SITES,
            (design, user, none) -> power(design, user, interferers(design, user, false)),
            new BlockMean((blocks, none) -> blocks.power(interferers(blocks.design(), blocks.user(), false)))),
    /**
     * The power that is left once a stream and those before it are cancelled, less that of the other streams, the
     * distortion and the noise. Negative if SIC takes some of theirs.
     */
    SIC_RESIDUAL(
            "residual after cancelling %s",
            Scope.CANCELLED,
            Term::residual,
            new BlockMean((blocks, stream) -> blocks.residual(next(blocks.design(), blocks.user(), stream)), true)),
    /** Of the sites' transmitters and the user's receiver. That of the pilots is part of the estimation error. */
    DISTORTION(
            "hardware distortion",
            Scope.USER_WITH_DISTORTION,
            (design, user, none) -> design.gains(user).distortion(),
            new BlockMean((blocks, none) -> blocks.distortion())),
    NOISE("noise", Scope.USER, (design, user, none) -> 1, new BlockMean((blocks, none) -> blocks.noise()));

    /** In place of the stream, for a term that belongs to the user alone. */
    public static final int NO_STREAM = -1;

    /** For which streams a user has a term. Streams with no power have none. */
    public enum Scope {
        USER,
        /** As {@link #USER}, but only if there are several sites. */
        USER_AMONG_SITES,
        USER_WITH_RAY,
        USER_WHO_AGES,
        USER_WITH_DISTORTION,
        DECODED,
        UNDECODED,
        /** Those that the user decodes before another. */
        CANCELLED;

        int[] streams(Design design, int user) {
            Ids decoded = decoded(design, user);
            SiteStatistics site = design.channels().site(cell(design, user));
            return switch (this) {
                case USER -> onceIf(true);
                case USER_AMONG_SITES -> onceIf(design.setup().sites().size() > 1);
                case USER_WITH_RAY -> onceIf(site.rays().has(user));
                case USER_WHO_AGES -> onceIf(site.correlation(user) != 1);
                case USER_WITH_DISTORTION -> onceIf(site.hardware().distortsData());
                case DECODED -> decoded.toArray();
                case UNDECODED ->
                    design.powered().filter(stream -> !decoded.contains(stream)).toArray();
                case CANCELLED -> decoded.first(Math.max(0, decoded.size() - 1)).toArray();
            };
        }

        private static int[] onceIf(boolean applies) {
            return applies ? new int[] {NO_STREAM} : new int[0];
        }
    }

    interface Prediction {
        double of(Design design, int user, int stream);
    }

    sealed interface Measurement {}

    /** A statistic of one stream's gains. */
    record OfGain(Function<GainMeter, Estimate> statistic) implements Measurement {}

    /** The mean of a value that each block has, given the stream. */
    record BlockMean(BiFunction<UserBlocks, Integer, double[]> values, boolean signed) implements Measurement {
        BlockMean(BiFunction<UserBlocks, Integer, double[]> values) {
            this(values, false);
        }
    }

    private final String title;
    private final Scope scope;
    private final Prediction prediction;
    final Measurement measurement;

    Term(String title, Scope scope, Prediction prediction, Measurement measurement) {
        this.title = title;
        this.scope = scope;
        this.prediction = prediction;
        this.measurement = measurement;
    }

    /** The word in result files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** For people to read, given the name of its stream. */
    public String title(String stream) {
        return title.replace("%s", stream);
    }

    public Scope scope() {
        return scope;
    }

    public double predict(Design design, int user, int stream) {
        return prediction.of(design, user, stream);
    }

    private static double meanPower(Design design, int user, int stream) {
        return design.gains(user).meanPower(stream);
    }

    private static double variance(Design design, int user, int stream) {
        return design.gains(user).variance()[stream];
    }

    private static double power(Design design, int user, Ids streams) {
        return streams.stream().mapToDouble(design.gains(user)::power).sum();
    }

    private static double residual(Design design, int user, int stream) {
        if (design.setup().scheme().ergodic()) {
            return 0;
        }
        Reception next = next(design, user, stream);
        Ids others = design.powered().filter(other -> !next.earlier().contains(other));
        return design.terms(next).powerAfterCancelling()
                - power(design, user, others)
                - design.gains(user).distortion()
                - 1;
    }

    private static int cell(Design design, int user) {
        return design.setup().users().get(user).cell();
    }

    private static Ids decoded(Design design, int user) {
        return design.layout().decodingOrder(user).filter(design.powered()::contains);
    }

    /** The reception whose samples are what cancelling a stream leaves. */
    private static Reception next(Design design, int user, int cancelled) {
        Ids decoded = decoded(design, user);
        return design.layout().reception(user, decoded.get(decoded.indexOf(cancelled) + 1));
    }

    private static Ids interferers(Design design, int user, boolean ownCell) {

        return design.powered().filter(index -> {
            Stream stream = design.layout().stream(index);
            return !stream.decoders().contains(user)
                    && stream.owners().stream().allMatch(owner -> cell(design, owner) == cell(design, user)) == ownCell;
        });
    }
}
