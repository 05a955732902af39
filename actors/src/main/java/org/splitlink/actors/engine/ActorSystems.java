package org.splitlink.actors.engine;

import akka.actor.BootstrapSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.splitlink.math.Background;

/** Starts the local actor systems of runs. They open no port. */
final class ActorSystems {
    private static final String NAME = "splitlink";

    private static volatile CompletableFuture<?> rehearsal = CompletableFuture.completedFuture(null);

    /** Read when first needed, which may be on the rehearsal's thread. */
    private static final class Settings {
        static final ClassLoader LOADER = new LocalAkka();

        // No actor has a timer, so the scheduler seldom needs to wake.
        static final Config DEFAULTS =
                ConfigFactory.parseString("""
                akka {
                  loglevel = OFF
                  stdout-loglevel = OFF
                  use-slf4j = off
                  log-dead-letters = off
                  daemonic = on
                  jvm-exit-on-fatal-error = off
                  jvm-shutdown-hooks = off
                  coordinated-shutdown.run-by-actor-system-terminate = off
                  library-extensions = []
                  actor.typed.library-extensions = []
                  scheduler.tick-duration = 50ms
                }
                """).withFallback(ConfigFactory.defaultReference(LOADER));
    }

    /**
     * Finds resources only in the two jars of local actors. Akka parses every reference.conf that its loader shows it,
     * and those of the cluster are two thirds of the text.
     */
    private static final class LocalAkka extends URLClassLoader {
        LocalAkka() {
            super(jars(), ActorSystems.class.getClassLoader());
        }

        private static URL[] jars() {
            List<URL> jars = new ArrayList<>();
            for (Class<?> type : List.of(akka.actor.ActorSystem.class, ActorSystem.class)) {
                CodeSource source = type.getProtectionDomain().getCodeSource();
                if (source == null || source.getLocation() == null) {
                    return new URL[0];
                }
                jars.add(source.getLocation());
            }
            return jars.toArray(new URL[0]);
        }

        /** A container may load Akka from a place that no URL opens. Then all its resources count. */
        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return findResource("reference.conf") == null ? super.getResources(name) : findResources(name);
        }
    }

    private ActorSystems() {}

    /** Starts and stops an empty system in the background, so that the first real one starts at once. */
    static void rehearse() {
        rehearsal = Background.start(
                "akka-warm-up",
                () -> create(Behaviors.empty(), Dispatchers.of(1, 1)).terminate());
    }

    static ActorSystem<Void> start(Behavior<Void> guardian, Config dispatchers) {
        // Scala's classes initialise each other in cycles, in which two threads could deadlock.
        rehearsal.join();
        return create(guardian, dispatchers);
    }

    private static ActorSystem<Void> create(Behavior<Void> guardian, Config dispatchers) {
        Config config = dispatchers.withFallback(Settings.DEFAULTS);
        return ActorSystem.create(guardian, NAME, BootstrapSetup.create(config).withClassloader(Settings.LOADER));
    }
}
