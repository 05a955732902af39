package org.splitlink.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.statistics.Term;
import org.splitlink.network.User;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Setup;

/**
 * All that a validation keeps of an epoch's design: what each measurement should show.
 *
 * @param powers of the private streams and then the common one, in mW
 */
record Expectation(
        int epoch,
        long firstBlock,
        Coherence coherence,
        List<String> users,
        List<Double> snrsDb,
        double[] powers,
        boolean exactMoments,
        int momentBlocks,
        List<OfStream> streams,
        List<OfTerm> terms) {

    /**
     * One stream at one user.
     *
     * @param claimedSinr null if nothing is claimed
     * @param diagnosis what to say if the claim turns out wrong
     */
    record OfStream(
            int user,
            StreamKind kind,
            double power,
            double boundSinr,
            @Nullable Double hardening,
            @Nullable Double claimedSinr,
            double claimVariance,
            @Nullable String diagnosis) {}

    /** One term at one user, where {@code stream} is {@link #NO_STREAM} if it belongs to none. */
    record OfTerm(int user, Term term, int stream, double closedForm) {}

    static final int NO_STREAM = -1;

    private static final List<Term> OF_DECODED_STREAM =
            List.of(Term.MEAN_GAIN, Term.GAIN_VARIANCE, Term.SIGNAL, Term.SELF_INTERFERENCE);
    private static final List<Term> OF_OTHER_STREAM =
            List.of(Term.COHERENT_INTERFERENCE, Term.NONCOHERENT_INTERFERENCE);

    static Expectation of(int epoch, long firstBlock, Design design, Hypothesis question) {
        List<String> users = design.setup().users().stream().map(User::name).toList();
        double[] powers = new double[users.size() + 1];
        Arrays.setAll(powers, design::power);
        List<OfStream> streams = new ArrayList<>();
        List<OfTerm> terms = new ArrayList<>();
        for (int user = 0; user < users.size(); user++) {
            ClosedForms forms = new ClosedForms(design, user);
            for (StreamKind kind : StreamKind.values()) {
                streams.add(stream(forms, users.get(user), kind, question));
            }
            addTerms(forms, terms);
        }
        Setup setup = design.setup();
        return new Expectation(
                epoch,
                firstBlock,
                setup.coherence(),
                users,
                SpanResult.of(design).users().stream().map(UserResult::snrDb).toList(),
                powers,
                design.moments().exact(),
                setup.scheme().momentBlocks(),
                streams,
                terms);
    }

    private static OfStream stream(ClosedForms forms, String name, StreamKind kind, Hypothesis question) {
        int stream = kind.index(forms.user(), forms.users());
        double power = forms.design().power(stream);
        double bound = forms.bound(kind);
        Double hardening = power > 0 ? forms.hardening(stream) : null;
        if (question.builtIn()) {
            return new OfStream(forms.user(), kind, power, bound, hardening, bound, forms.boundVariance(kind), null);
        }
        Double claimed = question.claims().stream()
                .filter(claim -> claim.user().equals(name) && claim.stream() == kind)
                .map(Claim::sinr)
                .findFirst()
                .orElse(null);
        String diagnosis = claimed == null ? null : Diagnosis.of(forms, kind, claimed);
        return new OfStream(forms.user(), kind, power, bound, hardening, claimed, 0, diagnosis);
    }

    private static void addTerms(ClosedForms forms, List<OfTerm> terms) {
        int user = forms.user();
        int common = forms.users();
        ObjIntConsumer<Term> add =
                (term, stream) -> terms.add(new OfTerm(user, term, stream, forms.value(term, stream)));
        add.accept(Term.CHANNEL_POWER, NO_STREAM);
        add.accept(Term.ESTIMATION_ERROR, NO_STREAM);
        for (int stream : new int[] {common, user}) {
            if (forms.design().power(stream) > 0) {
                OF_DECODED_STREAM.forEach(term -> add.accept(term, stream));
            }
        }
        for (int stream = 0; stream < common; stream++) {
            if (stream != user && forms.design().power(stream) > 0) {
                for (Term term : OF_OTHER_STREAM) {
                    add.accept(term, stream);
                }
            }
        }
        if (forms.cancels() && forms.design().power(user) > 0) {
            add.accept(Term.SIC_RESIDUAL, common);
        }
        add.accept(Term.NOISE, NO_STREAM);
    }
}
