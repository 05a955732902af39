package org.splitlink.validate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.Limits;
import org.splitlink.config.study.Study;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.settings.UnsupportedSetupException;

/** Validates a study case by case. The cases share the risk of a false alarm, so that one verdict holds for all. */
public final class StudyValidator {
    private final Study study;
    private final Request request;
    private final int threads;
    private final Consumer<String> notes;
    private final Map<StudyCase, ClaimSource> cases = new LinkedHashMap<>();

    /**
     * Checks every case and a table's claims, before anything is simulated. A formula is asked later.
     *
     * @param notes hears each warning and each piece of advice once, with its label
     */
    public StudyValidator(Study study, Request request, int threads, Consumer<String> notes) {
        this.study = study;
        this.request = request;
        this.threads = threads;
        Set<String> said = new HashSet<>();
        study.warnings().forEach(warning -> said.add("warning: " + warning));
        this.notes = note -> {
            if (said.add(note)) {
                notes.accept(note);
            }
        };
        List<StudyCase> all = StudyCase.all(study);
        if (request.claims() instanceof ClaimSource.InFile table) {
            cases.putAll(StudyClaims.read(table.file(), study, warning -> this.notes.accept("warning: " + warning)));
            all.stream()
                    .filter(each -> !cases.containsKey(each))
                    .findFirst()
                    .ifPresent(
                            first -> this.notes.accept(Terminal.plain("warning: " + table.file() + " has no claims for "
                                    + (all.size() - cases.size()) + " of the study's " + all.size() + " cases, such as "
                                    + first.describe(study.outline()) + "; the verdict is about the others")));
            cases.forEach((each, claims) -> naming(each, () -> plan(each, claims)));
        } else {
            all.forEach(each -> cases.put(each, request.claims()));
            all.stream()
                    .filter(each -> each.drop() == 0)
                    .forEach(each -> naming(each, () -> plan(each, ClaimSource.BUILT_IN)));
        }
    }

    /** The points times the drops, less those without claims. */
    public int cases() {
        return cases.size();
    }

    /** Once {@code stop} turns true, gives the cases that are done. */
    public StudyValidation run(LongConsumer casesDone, BooleanSupplier stop) {
        List<CaseOutcome> outcomes = new ArrayList<>();
        Validation refuted = null;
        for (Map.Entry<StudyCase, ClaimSource> each : cases.entrySet()) {
            if (stop.getAsBoolean()) {
                break;
            }
            Validation validation = naming(each.getKey(), () -> validate(plan(each.getKey(), each.getValue()), stop));
            if (stop.getAsBoolean()) {
                break;
            }
            outcomes.add(CaseOutcome.of(each.getKey(), validation));
            if (refuted == null && validation.verdict() == Verdict.DISAGREES) {
                refuted = validation;
            }
            casesDone.accept(outcomes.size());
        }
        return new StudyValidation(study.outline(), request, cases.size(), outcomes, refuted);
    }

    private ValidationPlan plan(StudyCase at, ClaimSource claims) {
        ValidationPlan plan = new ValidationPlan(
                at.point().source(study.base(), at.drop()),
                new Request(
                        claims,
                        request.kind(),
                        request.tolerance(),
                        request.maxBlocks(),
                        request.risk().among(cases.size())));
        Limits.requireFits(plan.loaded().scenario(), threads, true);
        // The study has warned of drop 0, and a line for each further drop would bury the verdict.
        if (at.drop() == 0) {
            plan.notes().stream().filter(note -> note.startsWith("note: ")).forEach(notes);
        }
        return plan;
    }

    private Validation validate(ValidationPlan plan, BooleanSupplier stop) {
        plan.refineMoments();
        Validator validator = plan.newValidator();
        Simulation.of(plan.loaded().scenario())
                .threads(threads)
                .designer(plan.designer())
                .observer(validator)
                .detail(true)
                .stopWhen(stop)
                .run();
        return validator.result();
    }

    private <T> T naming(StudyCase at, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException | UnsupportedSetupException refusal) {
            throw new BadInputException(
                    refusal.getMessage() + " (at " + Terminal.plain(at.describe(study.outline())) + ")", refusal);
        }
    }
}
