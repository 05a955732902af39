package org.splitlink.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.util.function.Function;

/** An actor of a run. One that fails fails the run: a restart would corrupt the statistics, and waiting would hang. */
abstract class Participant<M> {
    final Run run;

    Participant(Run run) {
        this.run = run;
    }

    abstract void receive(M message);

    /** Errors are caught too, since running out of memory must reach the user like any other cause. */
    static <M> Behavior<M> behavior(Run run, Function<ActorContext<M>, Participant<M>> factory) {
        return Behaviors.setup(context -> {
            try {
                return factory.apply(context).receiving();
            } catch (RuntimeException | Error failure) {
                return fail(run, failure);
            }
        });
    }

    private Behavior<M> receiving() {
        return Behaviors.receiveMessage(message -> {
            try {
                if (!run.outcome().isDone()) {
                    receive(message);
                }
                return Behaviors.same();
            } catch (RuntimeException | Error failure) {
                return fail(run, failure);
            }
        });
    }

    private static <M> Behavior<M> fail(Run run, Throwable failure) {
        run.outcome().completeExceptionally(failure);
        return Behaviors.ignore();
    }
}
