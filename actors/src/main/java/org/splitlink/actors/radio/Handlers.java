package org.splitlink.actors.radio;

import akka.actor.typed.Behavior;
import akka.actor.typed.ExtensibleBehavior;
import akka.actor.typed.Signal;
import akka.actor.typed.TypedActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A state of an actor: the messages that it expects, and what each leads to. Akka's builder does the same with
 * serialisable lambdas, which no class-data archive can hold: a run would generate 40 classes for them as it starts.
 */
public final class Handlers<M> {
    private record Handler<M, T extends M>(Class<T> type, Predicate<T> expected, Function<T, Behavior<M>> next) {
        boolean takes(M message) {
            return type.isInstance(message) && expected.test(type.cast(message));
        }

        Behavior<M> handle(M message) {
            return next.apply(type.cast(message));
        }
    }

    private final List<Handler<M, ?>> handlers = new ArrayList<>();

    public <T extends M> Handlers<M> onMessage(Class<T> type, Function<T, Behavior<M>> next) {
        return onMessage(type, message -> true, next);
    }

    public <T extends M> Handlers<M> onMessage(Class<T> type, Predicate<T> expected, Function<T, Behavior<M>> next) {
        handlers.add(new Handler<>(type, expected, next));
        return this;
    }

    /** A message goes to the first handler that takes it, and is unhandled if none does. */
    public Behavior<M> build() {
        return new ExtensibleBehavior<>() {
            @Override
            public Behavior<M> receive(TypedActorContext<M> context, M message) {
                for (Handler<M, ?> handler : handlers) {
                    if (handler.takes(message)) {
                        return handler.handle(message);
                    }
                }
                return Behaviors.unhandled();
            }

            @Override
            public Behavior<M> receiveSignal(TypedActorContext<M> context, Signal signal) {
                return Behaviors.unhandled();
            }
        };
    }
}
