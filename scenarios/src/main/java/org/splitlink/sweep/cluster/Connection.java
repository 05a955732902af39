package org.splitlink.sweep.cluster;

import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Adapter;
import akka.actor.typed.javadsl.AskPattern;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Join;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.splitlink.sweep.cluster.Protocol.Call;
import org.splitlink.sweep.cluster.Protocol.Goodbye;
import org.splitlink.sweep.cluster.Protocol.Reply;
import org.splitlink.sweep.cluster.Protocol.Request;

/** A worker's membership of the cluster, through which any thread can call the coordinator. */
final class Connection implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(3);

    private final ActorSystem<Void> system;
    private final String name;
    private final Address coordinator;

    /** One incarnation: a coordinator that was started again never gets the results of the last one's jobs. */
    private volatile @Nullable ActorRef<Call> gateway;

    Connection(InetSocketAddress own, Endpoint target, @Nullable Credentials tls) {
        system = ClusterNode.start(Behaviors.empty(), own, tls);
        Cluster cluster = Cluster.get(system);
        name = ClusterNode.name(cluster.selfMember().uniqueAddress());
        coordinator = new Address("akka", ClusterNode.SYSTEM, target.host(), target.port());
        cluster.manager().tell(Join.create(coordinator));
    }

    /** Tries once, and gives nothing if no answer comes in time. */
    Optional<Reply> call(Request request) {
        try {
            return Optional.of(AskPattern.<Call, Reply>ask(
                            gateway(), replyTo -> new Call(replyTo, name, request), TIMEOUT, system.scheduler())
                    .toCompletableFuture()
                    .join());
        } catch (CompletionException silence) {
            return Optional.empty();
        }
    }

    private ActorRef<Call> gateway() {
        ActorRef<Call> found = gateway;
        if (found == null) {
            found = Adapter.toTyped(Adapter.toClassic(system)
                    .actorSelection(coordinator + "/user")
                    .resolveOne(TIMEOUT)
                    .toCompletableFuture()
                    .join());
            gateway = found;
        }
        return found;
    }

    /** Says goodbye, so that the coordinator need not wait for the failure detector. */
    @Override
    public void close() {
        if (gateway != null) {
            call(new Goodbye());
        }
        ClusterNode.stop(system);
    }
}
