package org.splitlink.sweep.cluster;

import akka.actor.BootstrapSetup;
import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.cluster.UniqueAddress;
import akka.remote.RemoteTransportException;
import akka.remote.artery.tcp.SSLEngineProvider;
import akka.remote.artery.tcp.SSLEngineProviderSetup;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.net.InetSocketAddress;
import java.util.Map;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import scala.Option;

/** Starts and ends the actor system of one member of the cluster. */
final class ClusterNode {
    static final String SYSTEM = "splitlink";

    private ClusterNode() {}

    /** Listens at the address, on any free port if its port is 0. */
    static <T> ActorSystem<T> start(Behavior<T> guardian, InetSocketAddress address, @Nullable Credentials tls) {
        Endpoint own = Endpoint.of(address);
        // System properties are left out, so that nothing but the command line decides what listens, and how.
        Config config = ConfigFactory.parseMap(Map.of(
                        "akka.remote.artery.canonical.hostname", own.host(),
                        "akka.remote.artery.canonical.port", own.port(),
                        "akka.remote.artery.transport", tls == null ? "tcp" : "tls-tcp"))
                .withFallback(ConfigFactory.parseResources(ClusterNode.class, "cluster.conf"))
                .withFallback(ConfigFactory.parseResources("reference.conf"))
                .resolve();
        ActorSystemSetup setup = ActorSystemSetup.create(BootstrapSetup.create(config));
        if (tls != null) {
            setup = setup.and(SSLEngineProviderSetup.create(system -> new Engines(tls)));
        }
        try {
            return ActorSystem.create(guardian, SYSTEM, setup);
        } catch (RemoteTransportException failure) {
            throw new BadInputException(
                    "cannot listen on " + own
                            + ": the port is in use or reserved, or the address is not this machine's",
                    failure);
        }
    }

    static void stop(ActorSystem<?> system) {
        system.terminate();
        system.getWhenTerminated().toCompletableFuture().join();
    }

    /** Tells a member from an earlier one at the same address. */
    static String name(UniqueAddress member) {
        return endpoint(member) + "#" + Long.toHexString(member.longUid());
    }

    static Endpoint endpoint(UniqueAddress member) {
        return new Endpoint(
                member.address().getHost().orElseThrow(),
                member.address().getPort().orElseThrow());
    }

    private record Engines(Credentials tls) implements SSLEngineProvider {
        @Override
        public SSLEngine createServerSSLEngine(String host, int port) {
            return tls.engine(false);
        }

        @Override
        public SSLEngine createClientSSLEngine(String host, int port) {
            return tls.engine(true);
        }

        @Override
        public Option<Throwable> verifyClientSession(String host, SSLSession session) {
            return Option.empty();
        }

        @Override
        public Option<Throwable> verifyServerSession(String host, SSLSession session) {
            return Option.empty();
        }
    }
}
