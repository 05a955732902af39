package org.splitlink.validate;

import com.fasterxml.jackson.databind.node.LongNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.design.Designer;
import org.splitlink.design.Rules;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Digits;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.statistics.TermMeter;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Timeline;
import org.splitlink.report.files.DropExport;

/** Turns a scenario and a request into the simulation that will answer it. */
public final class ValidationPlan {
    private static final long DEFAULT_MAX_BLOCKS = 2_000_000;
    private static final long MOST_MOMENT_BLOCKS = 100_000_000;
    private static final String BLOCKS = "blocks";
    private static final String MOMENT_BLOCKS = "scheme.moment_blocks";

    /** About the heap that a term takes until it is saved, as a record and as JSON. */
    private static final int TERM_BYTES = 1500;

    private final Designer designer;
    private final Hypothesis hypothesis;
    private final int epochs;
    private final List<String> notes = new ArrayList<>();
    private ScenarioSource source;
    private LoadedScenario loaded;

    /** Checks everything that can be checked without a design, and makes one only if the claims ask for it. */
    public ValidationPlan(ScenarioSource written, Request request) {
        source = written;
        loaded = written.load();
        designer = loaded.designer();
        // Moving users start a new epoch all the time, so more blocks would not bring a verdict any closer.
        boolean untilDecided =
                !written.has(BLOCKS) && loaded.scenario().setups().noneMatch(Setup::hasMovingUser);
        if (untilDecided) {
            set(BLOCKS, request.maxBlocks() == null ? DEFAULT_MAX_BLOCKS : request.maxBlocks());
        } else if (request.maxBlocks() != null) {
            throw new BadInputException(
                    written.has(BLOCKS)
                            ? "--max-blocks is for a scenario without blocks; remove that key with --set blocks=null"
                            : "--max-blocks does not apply to moving users; give the run's length with --set blocks=N");
        }
        loaded.warnings().forEach(warning -> notes.add("warning: " + warning));
        epochs = new Timeline(loaded.scenario()).epochCount();
        requireHeap();
        hypothesis = new Hypothesis(
                claims(request.claims()), request.kind(), request.tolerance(), request.risk(), untilDecided);
        if (untilDecided && loaded.scenario().setup().link().symbols() == Link.Symbols.CODED) {
            notes.add("note: the verdict needs no decoding, and comes sooner with --set link.symbols=gaussian");
        }
    }

    private List<Claim> claims(ClaimSource claims) {
        if (epochs > 1 && !claims.equals(ClaimSource.BUILT_IN)) {
            throw new BadInputException(
                    "claims are about one design, but the scenario's timeline or moving users give it "
                            + Digits.count(epochs, "epoch"));
        }
        // A change at block 0 makes no second epoch, but it does change the setup.
        Setup setup = new Timeline(loaded.scenario()).epochAt(0).setup();
        return claims.claims(
                setup,
                () -> new DropExport(
                        loaded,
                        designer.design(
                                setup,
                                Rules.of(setup.scheme()),
                                loaded.scenario().seed())),
                warning -> notes.add("warning: " + warning));
    }

    private void requireHeap() {
        StreamLayout largest = loaded.scenario()
                .setups()
                .map(Setup::layout)
                .max(Comparator.comparingLong(TermMeter::heapBytes))
                .orElseThrow();
        int users = largest.users();
        long terms =
                2L * users * (largest.size() + 1) + 4L * largest.receptions().size();
        // A checkpoint copies the meter, and the simulation needs room too.
        long needed = 4 * TermMeter.heapBytes(largest) + terms * TERM_BYTES * epochs;
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException("the terms of " + Digits.count(users, "user") + " in "
                    + Digits.count(epochs, "epoch") + " need a Java heap of about " + (needed >> 20)
                    + " MiB; raise it with JAVA_OPTS=-Xmx" + (needed >> 19) + "m, or use splitlink run");
        }
    }

    private void set(String key, long value) {
        source = source.with(key, LongNode.valueOf(value));
        loaded = source.load();
    }

    /**
     * Gives Monte Carlo moments more blocks if their error would prevent a verdict, but no more than the run may have.
     * It leaves them alone if the scenario sets them, and for claims, which are about the design as it stands.
     *
     * @return what to tell the user, if anything changed
     */
    public Optional<String> refineMoments() {
        Scenario scenario = loaded.scenario();
        int blocks = scenario.setup().scheme().momentBlocks();
        if (!hypothesis.builtIn() || source.has(MOMENT_BLOCKS) || scenario.blocks() <= blocks) {
            return Optional.empty();
        }
        long needed = Math.min(
                MomentBudget.needed(scenario, hypothesis, designer), Math.min(scenario.blocks(), MOST_MOMENT_BLOCKS));
        if (needed <= blocks) {
            return Optional.empty();
        }
        set(MOMENT_BLOCKS, needed);
        return Optional.of("note: taking Monte Carlo moments from " + Digits.count(needed, "block") + ", since "
                + Digits.count(blocks) + " leave too large an error");
    }

    /** Warnings and advice, one line each. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The scenario to simulate. If the run may end early, its blocks are the cap. */
    public LoadedScenario loaded() {
        return loaded;
    }

    /** The scenario that gives this result when it is run again. */
    public LoadedScenario reproducing(RunResult result) {
        return source.with(BLOCKS, LongNode.valueOf(result.total().blocks())).load();
    }

    public Hypothesis hypothesis() {
        return hypothesis;
    }

    /** For the simulation to use, since it remembers the designs made so far. */
    public Designer designer() {
        return designer;
    }

    public Validator newValidator() {
        return new Validator(hypothesis, epochs);
    }
}
