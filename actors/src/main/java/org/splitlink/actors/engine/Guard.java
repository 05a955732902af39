package org.splitlink.actors.engine;

import akka.actor.typed.Behavior;
import akka.actor.typed.BehaviorInterceptor;
import akka.actor.typed.TypedActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.util.concurrent.CompletableFuture;

/**
 * Fails the run when its actor throws, or gets a message that its state does not expect. A restart would corrupt the
 * statistics. Errors are caught too, since running out of memory must reach the user like any other cause.
 */
final class Guard<M> extends BehaviorInterceptor<M, M> {
    private final String name;
    private final CompletableFuture<?> outcome;
    private final Runnable afterEach;

    private Guard(Class<M> messages, String name, CompletableFuture<?> outcome, Runnable afterEach) {
        super(messages);
        this.name = name;
        this.outcome = outcome;
        this.afterEach = afterEach;
    }

    static <M> Behavior<M> around(
            Behavior<M> actor, Class<M> messages, String name, CompletableFuture<?> outcome, Runnable afterEach) {
        return Behaviors.intercept(() -> new Guard<>(messages, name, outcome, afterEach), actor);
    }

    static <M> Behavior<M> around(Behavior<M> actor, Class<M> messages, String name, CompletableFuture<?> outcome) {
        return around(actor, messages, name, outcome, () -> {});
    }

    @Override
    public Behavior<M> aroundStart(TypedActorContext<M> context, PreStartTarget<M> actor) {
        try {
            return actor.start(context);
        } catch (RuntimeException | Error failure) {
            return fail(failure);
        }
    }

    @Override
    public Behavior<M> aroundReceive(TypedActorContext<M> context, M message, ReceiveTarget<M> actor) {
        if (outcome.isDone()) {
            return Behaviors.same();
        }
        try {
            Behavior<M> next = actor.apply(context, message);
            if (Behavior.isUnhandled(next)) {
                return fail(new IllegalStateException(name + " did not expect the message "
                        + message.getClass().getSimpleName()));
            }
            afterEach.run();
            return next;
        } catch (RuntimeException | Error failure) {
            return fail(failure);
        }
    }

    private Behavior<M> fail(Throwable failure) {
        outcome.completeExceptionally(failure);
        return Behaviors.ignore();
    }
}
