package org.splitlink.sweep.cluster;

import akka.actor.typed.ActorRef;
import java.util.List;

/**
 * What a worker asks and the coordinator answers. Akka may lose a message, so the worker repeats a request until it
 * is answered, and every request is safe to repeat.
 */
final class Protocol {
    /** A chunk and its message must fit Akka's frame of 256 KiB. */
    static final int CHUNK_BYTES = 128 * 1024;

    private Protocol() {}

    /** All that the coordinator reacts to. */
    sealed interface Event {}

    /** @param worker the name of the cluster member that asks */
    record Call(ActorRef<Reply> replyTo, String worker, Request request) implements Event {}

    /** From the cluster's membership, never from the network. */
    record Joined(String worker) implements Event {}

    record Gone(String worker) implements Event {}

    sealed interface Request {}

    /** Sent until the worker is let in, and then every so often. */
    record Hello(String version, int threads) implements Request {}

    /** Asks for the job of one of the worker's threads. It stays the same until its result is in. */
    record Claim(int lane) implements Request {}

    record Fetch(int lane, int chunk) implements Request {}

    /** One chunk of a result. */
    record Deliver(int lane, int job, int offset, byte[] bytes, boolean last) implements Request {}

    record Goodbye() implements Request {}

    sealed interface Reply {}

    record Accepted() implements Reply {}

    /** @param chunks equal numbers stand for equal bytes, which a worker need not fetch again */
    record Assigned(int job, List<Long> chunks) implements Reply {}

    record Bytes(byte[] bytes) implements Reply {}

    /** Every job that is left is in other hands, from which it may yet come back. */
    record Idle() implements Reply {}

    record Finished() implements Reply {}

    /** The worker is not a member yet, or has been given up for lost. */
    record Stranger() implements Reply {}

    record OtherVersion(String version) implements Reply {}
}
