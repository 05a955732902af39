package org.splitlink.validate;

import com.fasterxml.jackson.databind.node.LongNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.design.Designer;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.statistics.TermMeter;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Timeline;
import org.splitlink.report.files.Figures;

/** Turns a scenario and a request into the simulation that will answer it. */
public final class Plan {
    private static final long DEFAULT_MAX_BLOCKS = 2_000_000;
    private static final long MOST_MOMENT_BLOCKS = 100_000_000;
    private static final String BLOCKS = "blocks";
    private static final String MOMENT_BLOCKS = "scheme.moment_blocks";

    private final Hypothesis question;
    private final int epochs;
    private final List<String> notes = new ArrayList<>();
    private ScenarioSource source;
    private LoadedScenario loaded;

    /** Checks everything that can be checked without a design. */
    public Plan(ScenarioSource written, Request request) {
        source = written;
        loaded = written.load();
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
        List<Claim> claims = request.claimsFile() == null ? List.of() : readClaims(request.claimsFile());
        question = new Hypothesis(claims, request.kind(), request.tolerance(), untilDecided);
        requireHeap();
        if (untilDecided && loaded.scenario().setup().link().symbols() == Link.Symbols.CODED) {
            notes.add("note: the verdict needs no decoding, and comes sooner with --set link.symbols=gaussian");
        }
    }

    private List<Claim> readClaims(Path file) {
        if (epochs > 1) {
            throw new BadInputException(Terminal.plain(file.toString()) + ": claims are about one design, but the"
                    + " scenario's timeline or moving users give it " + Figures.count(epochs, "epoch"));
        }
        ClaimsFile read = ClaimsFile.read(file, loaded.scenario().setup());
        read.warnings().forEach(warning -> notes.add("warning: " + warning));
        return read.claims();
    }

    private void requireHeap() {
        int users = loaded.scenario()
                .setups()
                .mapToInt(setup -> setup.users().size())
                .max()
                .orElseThrow();
        // A checkpoint copies the meters, and the simulation needs room too.
        long needed = 4 * TermMeter.heapBytes(users) + Validator.resultBytes(users) * epochs;
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException("the terms of " + Figures.count(users, "user") + " in "
                    + Figures.count(epochs, "epoch") + " need a Java heap of about " + (needed >> 20)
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
    public Optional<String> refineMoments(Designer designer) {
        Scenario scenario = loaded.scenario();
        int blocks = scenario.setup().scheme().momentBlocks();
        if (!question.builtIn() || source.has(MOMENT_BLOCKS) || scenario.blocks() <= blocks) {
            return Optional.empty();
        }
        long needed = Math.min(
                MomentBudget.needed(scenario, question, designer), Math.min(scenario.blocks(), MOST_MOMENT_BLOCKS));
        if (needed <= blocks) {
            return Optional.empty();
        }
        set(MOMENT_BLOCKS, needed);
        return Optional.of("note: taking Monte Carlo moments from " + Figures.count(needed, "block") + ", since "
                + Figures.count(blocks) + " leave too large an error");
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

    public Hypothesis question() {
        return question;
    }

    public Validator newValidator() {
        return new Validator(question, epochs);
    }
}
