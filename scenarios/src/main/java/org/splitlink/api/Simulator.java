package org.splitlink.api;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.Limits;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.design.Designer;
import org.splitlink.design.OwnRules;
import org.splitlink.design.Rules;
import org.splitlink.design.precoding.BlockwisePrecoder;
import org.splitlink.measure.results.RunResult;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.figures.MissedTargets;
import org.splitlink.report.files.DropExport;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.validate.ValidationPlan;
import org.splitlink.validate.Validator;

/**
 * Computes a scenario's bounds, simulates it or validates figures about it. Each setter changes this object and returns
 * it. One thread may use it at a time, any number of times; no result depends on another simulator.
 */
public final class Simulator {
    /** A loop over powers or allocations finds the covariances and estimators of its last call here, as a sweep does. */
    private static final AtomicReference<@Nullable SoftReference<Designer>> LAST_DESIGNER = new AtomicReference<>();

    private final Scenario scenario;
    private final Controls controls = new Controls();
    private LoadedScenario loaded;

    private Simulator(Scenario scenario, OwnRules own) {
        this.scenario = scenario;
        loaded = load(own);
    }

    private LoadedScenario load(OwnRules own) {
        return InvalidInputException.translating(scenario.source().with(own)::load);
    }

    /**
     * Checks the scenario, and reads the files that it names.
     *
     * @throws InvalidInputException if the command line would refuse it
     */
    public static Simulator of(Scenario scenario) {
        return of(scenario, OwnCode.none());
    }

    /** The same for a scenario that names your own rules. */
    public static Simulator of(Scenario scenario, OwnCode code) {
        return new Simulator(scenario, code.rules);
    }

    /** What the command line would warn about in the scenario, one line each. */
    public List<String> warnings() {
        return Stream.concat(scenario.warnings().stream().map(Controls::bare), loaded.warnings().stream())
                .toList();
    }

    /** One for each core by default. No result depends on it. */
    public Simulator threads(int count) {
        controls.threads(count);
        return this;
    }

    /** Takes the place of {@code scheme.precoder}. */
    public Simulator precoder(Precoder rule) {
        loaded = loaded.with(loaded.own().with(OwnRules.EVERY, new BlockwisePrecoder(new OwnPrecoder(rule))));
        return this;
    }

    /** Takes the place of {@code scheme.allocation}. */
    public Simulator allocation(Allocation rule) {
        loaded = loaded.with(loaded.own().withAllocation(OwnRules.EVERY, new OwnAllocation(rule)));
        return this;
    }

    /** Writes the command line's files. A stopped run leaves only its checkpoint and trace. */
    public Simulator output(Output files) {
        controls.output = files;
        return this;
    }

    public Simulator onProgress(ProgressListener progress) {
        controls.listener = progress;
        return this;
    }

    /** Hears the warnings that come up during the work, one line each. {@link #warnings} has the earlier ones. */
    public Simulator onWarning(Consumer<String> warnings) {
        controls.warnings = warnings;
        return this;
    }

    /** Is asked after each frame, on one of the engine's threads. A stopped run returns what is known so far. */
    public Simulator stopWhen(BooleanSupplier requested) {
        controls.stop = requested;
        return this;
    }

    /**
     * The design and its bounds, with no simulation.
     *
     * @throws InvalidInputException if a rule's answer is unusable, or the work cannot fit the heap
     */
    public Result bounds() {
        return InvalidInputException.translating(() -> {
            Limits.requireFits(loaded.scenario(), controls.threads, false);
            Output output = controls.output;
            try (OutputFolder folder = output == null ? null : output.openOnce(loaded.name(), loaded.inputs())) {
                return saved(folder, new Result(loaded, boundsOfDesigns(), null));
            }
        });
    }

    private RunResult boundsOfDesigns() {
        // Own code may have changed since the last call, and must not be kept alive.
        if (!loaded.ownKeys().isEmpty()) {
            return simulation(loaded).bounds();
        }
        SoftReference<Designer> last = LAST_DESIGNER.getAndSet(null);
        Designer designer = Objects.requireNonNullElseGet(last == null ? null : last.get(), Designer::new);
        RunResult result = simulation(loaded).designer(designer).bounds();
        LAST_DESIGNER.set(new SoftReference<>(designer));
        return result;
    }

    /**
     * Simulates, and returns when all of the engine's work has ended.
     *
     * @throws InvalidInputException if a rule's answer is unusable, or the work cannot fit the heap
     */
    public Result run() {
        return InvalidInputException.translating(() -> {
            try (OutputFolder folder = openForRun(loaded)) {
                RunResult run = simulate(simulation(loaded), loaded, "run");
                MissedTargets.warnings(loaded.scenario().setup().link(), run).forEach(controls.warnings);
                return saved(wasStopped(loaded, run) ? null : folder, new Result(loaded, run, null));
            }
        });
    }

    /**
     * Tests figures against a simulation, which goes on until it can decide unless the scenario sets {@code blocks}. The
     * verdict is that of the result's total, and the details are under {@code validation} in its JSON.
     */
    public Result validate(Claims claims) {
        return InvalidInputException.translating(() -> {
            ValidationPlan plan = new ValidationPlan(scenario.source().with(loaded.own()), claims.request());
            plan.notes().stream()
                    .filter(note -> !note.startsWith("note: "))
                    .map(Controls::bare)
                    .filter(warning -> !loaded.warnings().contains(warning))
                    .forEach(controls.warnings);
            try (OutputFolder folder = openForRun(plan.loaded())) {
                plan.refineMoments();
                Validator validator = plan.newValidator();
                Simulation simulation = simulation(plan.loaded())
                        .observer(validator)
                        .detail(true)
                        .designer(plan.designer());
                RunResult run =
                        simulate(simulation, plan.loaded(), plan.hypothesis().description());
                return saved(
                        wasStopped(plan.loaded(), run) ? null : folder,
                        new Result(plan.reproducing(run), run, validator.result()));
            }
        });
    }

    /** The covariances and moments at block 0, which is what a {@link Claims.Formula} gets. */
    public ExportedDrop export() {
        return InvalidInputException.translating(() -> {
            Limits.requireFits(loaded.scenario(), controls.threads, false);
            Setup setup = loaded.scenario().setup();
            return new ExportedDrop(new DropExport(
                    loaded,
                    loaded.designer()
                            .design(
                                    setup,
                                    Rules.of(setup.scheme()),
                                    loaded.scenario().seed(),
                                    controls.threads,
                                    false)));
        });
    }

    private Simulation simulation(LoadedScenario what) {
        return Simulation.of(what.scenario())
                .threads(controls.threads)
                .designer(what.designer())
                .progress(done ->
                        controls.listener.progressed(done, what.scenario().blocks()))
                .stopWhen(controls.stop);
    }

    private @Nullable OutputFolder openForRun(LoadedScenario what) {
        Limits.requireFits(what.scenario(), controls.threads, true);
        return controls.output == null ? null : controls.output.openForRun(what);
    }

    private RunResult simulate(Simulation simulation, LoadedScenario what, String job) {
        return controls.output == null
                ? simulation.run()
                : controls.output.run(simulation, what, job, controls.warnings);
    }

    private boolean wasStopped(LoadedScenario what, RunResult run) {
        return run.total().blocks() < what.scenario().blocks() && controls.stop.getAsBoolean();
    }

    private Result saved(@Nullable OutputFolder folder, Result result) {
        if (folder != null) {
            result.write(folder.path(), controls.report()).forEach(controls.warnings);
        }
        return result;
    }
}
