package org.splitlink.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.Limits;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.design.Rules;
import org.splitlink.design.precoding.BlockwisePrecoder;
import org.splitlink.network.settings.Scheme;

/**
 * Computes a scenario's bounds, or simulates it. Each setter changes this object and returns it. One thread may use it
 * at a time, any number of times; separate simulators share nothing.
 */
public final class Simulator {
    private final LoadedScenario loaded;
    private int threads = Math.min(Limits.THREADS, Runtime.getRuntime().availableProcessors());
    private @Nullable BlockwisePrecoder precoder;
    private @Nullable OwnAllocation allocation;
    private ProgressListener listener = (blocksDone, blocks) -> {};
    private BooleanSupplier stop = () -> false;

    private Simulator(LoadedScenario loaded) {
        this.loaded = loaded;
    }

    /**
     * Checks the scenario, and reads the files that it names.
     *
     * @throws InvalidInputException if the command line would refuse it
     */
    public static Simulator of(Scenario scenario) {
        return new Simulator(scenario.load());
    }

    /** What the command line would warn about in the scenario, one line each. */
    public List<String> warnings() {
        return loaded.warnings();
    }

    /** One for each core by default. No result depends on it. */
    public Simulator threads(int count) {
        if (count < 1 || count > Limits.THREADS) {
            throw new InvalidInputException("threads is " + count + ", but must be from 1 to " + Limits.THREADS);
        }
        threads = count;
        return this;
    }

    /** Takes the place of {@code scheme.precoder}. */
    public Simulator precoder(Precoder rule) {
        precoder = new BlockwisePrecoder(new OwnPrecoder(rule));
        return this;
    }

    /** Takes the place of {@code scheme.allocation}. */
    public Simulator allocation(Allocation rule) {
        allocation = new OwnAllocation(rule);
        return this;
    }

    public Simulator onProgress(ProgressListener progress) {
        listener = progress;
        return this;
    }

    /** Is asked after each frame, on one of the engine's threads. A stopped run returns what is known so far. */
    public Simulator stopWhen(BooleanSupplier requested) {
        stop = requested;
        return this;
    }

    /**
     * The design and its bounds, with no simulation.
     *
     * @throws InvalidInputException if a rule's answer is unusable, or the work cannot fit the heap
     */
    public Result bounds() {
        return compute(false);
    }

    /**
     * Simulates, and returns when all of the engine's work has ended.
     *
     * @throws InvalidInputException if a rule's answer is unusable, or the work cannot fit the heap
     */
    public Result run() {
        return compute(true);
    }

    private Result compute(boolean simulate) {
        return InvalidInputException.translating(() -> {
            Limits.requireFits(loaded.scenario(), threads, simulate);
            Simulation simulation = Simulation.of(loaded.scenario())
                    .threads(threads)
                    .rules(this::rules)
                    .progress(
                            done -> listener.progressed(done, loaded.scenario().blocks()))
                    .stopWhen(stop);
            return new Result(loaded, simulate ? simulation.run() : simulation.bounds(), replacedKeys());
        });
    }

    private Rules rules(Scheme scheme) {
        Rules rules = Rules.of(scheme);
        if (precoder != null) {
            rules = rules.withPrecoder(precoder);
        }
        return allocation == null ? rules : rules.withAllocation(allocation);
    }

    private List<String> replacedKeys() {
        List<String> keys = new ArrayList<>();
        if (precoder != null) {
            keys.add("scheme.precoder");
        }
        if (allocation != null) {
            keys.add("scheme.allocation");
        }
        return keys;
    }
}
