package org.splitlink.actors.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.splitlink.measure.results.RunResult;

/** Runs the actors of one run in a local actor system of their own, which opens no port. */
final class Engine {
    private Engine() {}

    private static Behavior<Clock.Message> clock(RunPlan run, Bookkeeper bookkeeper) {
        return Behaviors.setup(context -> {
            ActorRef<Statistics.Message> statistics =
                    context.spawn(Statistics.create(run, context.getSelf(), bookkeeper), "statistics");
            List<ActorRef<Lane.Message>> lanes = new ArrayList<>();
            for (int number = 0; number < run.lanes(); number++) {
                lanes.add(context.spawn(
                        Lane.create(run, number, statistics), "lane-" + number, Dispatchers.forLane(run, number)));
            }
            return Clock.start(run, lanes);
        });
    }

    static RunResult run(RunPlan run, int threads, Bookkeeper bookkeeper) {
        CompletableFuture<Boolean> stopped = new CompletableFuture<>();
        Behavior<Void> guardian = Behaviors.setup(context -> {
            context.spawn(Guard.around(clock(run, bookkeeper), Clock.Message.class, "clock", run.outcome()), "clock");
            return Behaviors.receive(Void.class)
                    .onSignal(PostStop.class, signal -> {
                        stopped.complete(true);
                        return Behaviors.same();
                    })
                    .build();
        });
        ActorSystem<Void> system = ActorSystems.start(guardian, Dispatchers.of(run.lanes(), threads));
        system.getWhenTerminated().thenRun(() -> {
            stopped.complete(true);
            run.outcome().completeExceptionally(new IllegalStateException("the actors stopped before the run ended"));
        });
        try {
            return run.outcome().get();
        } catch (InterruptedException e) {
            run.outcome().cancel(false);
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the run was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } finally {
            // No actor may touch the caller's trace, designer or precoder once this returns.
            system.terminate();
            stopped.join();
        }
    }
}
