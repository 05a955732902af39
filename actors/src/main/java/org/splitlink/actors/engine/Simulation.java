package org.splitlink.actors.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.design.Designer;
import org.splitlink.design.Rules;
import org.splitlink.math.signal.KernelWarmUp;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.tally.RunTally;
import org.splitlink.measure.tally.Totals;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Epoch;
import org.splitlink.network.timeline.Timeline;
import org.splitlink.traces.format.BlockRange;

/** Sets up and runs one scenario. Only the scenario and the rules decide the result. */
public final class Simulation {
    private final Scenario scenario;
    private final Timeline timeline;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Function<Scheme, Rules> rules;
    private Designer designer = new Designer();
    private @Nullable UnaryOperator<Setup> trueChannel;
    private boolean detail;
    private @Nullable FrameObserver observer;
    private @Nullable LongConsumer progress;
    private @Nullable BooleanSupplier stop;
    private long mostErrors = Long.MAX_VALUE;
    private @Nullable Tracing tracing;
    private @Nullable Checkpoints checkpoints;
    private @Nullable Snapshot snapshot;
    private Tap.Transport transport = Tap.Transport.RELIABLE;

    private Simulation(Scenario scenario) {
        this.scenario = scenario;
        this.timeline = new Timeline(scenario);
    }

    public static Simulation of(Scenario scenario) {
        return new Simulation(scenario);
    }

    /** Readies Akka and the kernels in the background. Call it once, before reading the scenario of a first run. */
    public static void warmUp() {
        KernelWarmUp.start();
        ActorSystems.rehearse();
    }

    public Simulation threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("threads is " + count + ", but must be at least 1");
        }
        threads = count;
        return this;
    }

    /** Replaces the look-up of estimator, precoder, allocation and canceller by name. */
    public Simulation rules(Function<Scheme, Rules> lookUp) {
        rules = lookUp;
        return this;
    }

    /** Shares a designer, and what it remembers, between runs that take turns. */
    public Simulation designer(Designer shared) {
        designer = shared;
        return this;
    }

    /** Makes the channel differ from the one that the design and the bounds assume. */
    public Simulation trueChannel(UnaryOperator<Setup> change) {
        trueChannel = change;
        return this;
    }

    /** Whether the observer also gets each block's gains, estimation error and noise. */
    public Simulation detail(boolean wanted) {
        detail = wanted;
        return this;
    }

    public Simulation observer(FrameObserver frames) {
        observer = frames;
        return this;
    }

    /** Is told the blocks done after each frame. */
    public Simulation progress(LongConsumer blocksDone) {
        progress = blocksDone;
        return this;
    }

    /** Is asked after each frame. A stopped run returns what is known. */
    public Simulation stopWhen(BooleanSupplier requested) {
        stop = requested;
        return this;
    }

    /** Ends the run with the frame in which so many first transmissions have failed, at any thread count. */
    public Simulation stopAfterErrors(long count) {
        mostErrors = count;
        return this;
    }

    public Simulation record(Tracing trace) {
        tracing = trace;
        return this;
    }

    public Simulation checkpoints(Checkpoints store) {
        checkpoints = store;
        return this;
    }

    /** Continues from a snapshot of this scenario, or of one that differs only in being shorter. */
    public Simulation resume(Snapshot from) {
        if (from.nextBlock() > scenario.blocks()) {
            throw new IllegalArgumentException(
                    "the snapshot is at block " + from.nextBlock() + ", past the end of the run");
        }
        snapshot = from;
        return this;
    }

    Simulation transport(Tap.Transport faulty) {
        transport = faulty;
        return this;
    }

    /** The design and bounds of every epoch, with no simulation. */
    public RunResult bounds() {
        List<SpanResult> epochs = new ArrayList<>();
        long block = 0;
        while (block < scenario.blocks()) {
            Epoch epoch = timeline.epochAt(block);
            epochs.add(SpanResult.of(design(epoch.setup(), false), epoch));
            block = epoch.endBlock();
        }
        return new RunResult(Totals.of(epochs), timeline.changes() ? epochs : List.of(), List.of(), List.of(), null);
    }

    public RunResult run() {
        return run(snapshot == null ? 0 : snapshot.nextBlock(), scenario.blocks());
    }

    /**
     * Simulates no more than it takes to record a range of blocks as the whole run would: the frames that hold them
     * and, with feedback, all before.
     */
    public void replay(Tracing trace) {
        BlockRange range = trace.blocks().intersect(new BlockRange(0, scenario.blocks()));
        if (!range.isEmpty()) {
            tracing = trace;
            run(
                    closedLoop()
                            ? 0
                            : timeline.frameAt(timeline.epochAt(range.from()), range.from())
                                    .firstBlock(),
                    range.to());
        }
    }

    private RunResult run(long startBlock, long endBlock) {
        RunTally tally = snapshot == null ? new RunTally(timeline) : new RunTally(timeline, snapshot.tally());
        FrameObserver frames = observer == null ? (epoch, design, frame) -> true : observer;
        frames.start(tally, snapshot == null ? new byte[0] : snapshot.observer());
        if (startBlock == endBlock) {
            return tally.result();
        }
        RunPlan run = plan(startBlock, endBlock);
        AtomicLong errors = new AtomicLong();
        return Engine.run(
                run,
                threads,
                new Bookkeeper(
                        run,
                        tally,
                        frames,
                        Optional.ofNullable(checkpoints),
                        progress == null ? blocks -> {} : progress,
                        frame -> errors.addAndGet(frame.blockErrors()) >= mostErrors
                                || (stop != null && stop.getAsBoolean())));
    }

    RunPlan plan(long startBlock, long endBlock) {
        return new RunPlan(
                scenario,
                timeline,
                closedLoop() ? 1 : Math.min(threads, lanesThatFit()),
                setup -> design(setup, true),
                trueChannel == null ? UnaryOperator.identity() : trueChannel,
                detail,
                Optional.ofNullable(tracing),
                transport,
                startBlock,
                endBlock,
                snapshot == null ? Snapshot.LinkState.EMPTY : snapshot.link(),
                new CompletableFuture<>());
    }

    /** Each lane holds a frame of every link's channel, estimate and precoder. Together they get half the heap. */
    private int lanesThatFit() {
        Setup setup = scenario.setup();
        long entries =
                3L * setup.sites().size() * setup.users().size() * setup.array().antennas();
        long bytes = 2
                * Float.BYTES
                * entries
                * timeline.frameAt(timeline.epochAt(0), 0).blocks();
        return (int)
                Math.max(1, Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / bytes));
    }

    private boolean closedLoop() {
        return scenario.setup().link().closedLoop();
    }

    private Design design(Setup setup, boolean simulate) {
        return designer.design(
                setup,
                rules == null ? Rules.of(setup.scheme()) : rules.apply(setup.scheme()),
                scenario.seed(),
                threads,
                simulate);
    }
}
