package org.splitlink.actors.engine;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.splitlink.actors.radio.Address;
import org.splitlink.actors.radio.Outbox;

/**
 * Carries the messages of one lane, and records each as it is sent. It also counts those on their way, so that a lost
 * message is known at once, with no timeout.
 */
final class Tap {
    record Envelope<M>(String from, Address<M> to, M message) {}

    /** What becomes of a message after it is recorded. Tests lose, delay and change messages here. */
    interface Transport {
        Transport RELIABLE = (envelope, deliver) -> deliver.accept(envelope);

        void carry(Envelope<?> envelope, Consumer<Envelope<?>> deliver);
    }

    private final Transport transport;
    private final Runnable whenQuiet;
    private final Consumer<Envelope<?>> deliver = this::deliver;
    private final Queue<Envelope<?>> sent = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unhandled = new AtomicInteger();

    /** {@code whenQuiet} runs once in each exchange, when its last message has been handled. */
    Tap(Transport transport, Runnable whenQuiet) {
        this.transport = transport;
        this.whenQuiet = whenQuiet;
    }

    Outbox outboxOf(String sender) {
        return new Outbox() {
            @Override
            public <M> void send(Address<M> to, M message) {
                Envelope<M> envelope = new Envelope<>(sender, to, message);
                sent.add(envelope);
                transport.carry(envelope, deliver);
            }
        };
    }

    private <M> void deliver(Envelope<M> envelope) {
        unhandled.incrementAndGet();
        envelope.to().ref().tell(envelope.message());
    }

    /** Forgets the last exchange, and starts one with the messages that {@code opening} sends. */
    void begin(Runnable opening) {
        sent.clear();
        unhandled.incrementAndGet();
        opening.run();
        handled();
    }

    /** To be called after each message has been handled. */
    void handled() {
        if (unhandled.decrementAndGet() == 0) {
            whenQuiet.run();
        }
    }

    List<Envelope<?>> sent() {
        return List.copyOf(sent);
    }
}
