package org.splitlink.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.config.study.Drops;
import org.splitlink.config.study.Point;
import org.splitlink.design.Designer;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.RunResult;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.UnsupportedSetupException;
import org.splitlink.report.figures.ErrorCount;

/** Works through jobs, reusing what one point's design has in common with the next. One thread at a time. */
public final class JobRunner {
    private final UnaryOperator<Simulation> configuration;
    private Designer designer = new Designer();

    public JobRunner() {
        this(simulation -> simulation.threads(1));
    }

    JobRunner(UnaryOperator<Simulation> configuration) {
        this.configuration = configuration;
    }

    /** A point that fails is part of the result, and costs the others nothing. */
    public JobResult run(Job job) {
        return run(job, () -> false);
    }

    /** Once {@code stop} turns true, gives the points that are done and leaves out the rest. */
    public JobResult run(Job job, BooleanSupplier stop) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Point point : job.points()) {
            if (!stop.getAsBoolean()) {
                run(job, point, stop).ifPresent(outcomes::add);
            }
        }
        return new JobResult(outcomes);
    }

    private Optional<Outcome> run(Job job, Point point, BooleanSupplier stop) {
        long seed = Drops.seed(point.seed(), job.drop());
        try {
            LoadedScenario loaded = point.source(job.base(), job.drop()).load();
            Scenario scenario = loaded.scenario();
            designer = designer.own().equals(loaded.own()) ? designer : loaded.designer();
            Simulation simulation = configuration.apply(Simulation.of(scenario)
                    .designer(designer)
                    .stopWhen(stop)
                    .stopAfterErrors(job.effort().stopAfterErrors()));
            RunResult result = job.effort().simulate() ? simulation.run() : simulation.bounds();
            ErrorCount count = ErrorCount.of(result.total());
            return result.total().blocks() < scenario.blocks()
                            && (count == null || count.errors() < job.effort().stopAfterErrors())
                    ? Optional.empty()
                    : Optional.of(Outcome.Done.of(point.index(), job.drop(), seed, result));
        } catch (RuntimeException | OutOfMemoryError failure) {
            // What the designer remembers may be half made, or be what fills the heap.
            designer = new Designer();
            return stop.getAsBoolean()
                    ? Optional.empty()
                    : Optional.of(new Outcome.Failed(point.index(), job.drop(), seed, reason(failure)));
        }
    }

    private static String reason(Throwable failure) {
        boolean forUsers = failure instanceof BadInputException || failure instanceof UnsupportedSetupException;
        return Terminal.plain(forUsers ? String.valueOf(failure.getMessage()) : failure.toString());
    }
}
